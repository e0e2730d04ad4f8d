package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalLong;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static OptionalLong integer(String text) {
    byte[] bytes = ("9" + text + "99999999").getBytes(ISO_8859_1);
    Numbers numbers = new Numbers();
    return numbers.isPlainInteger(bytes, 1, 1 + text.length())
        ? OptionalLong.of(numbers.integer())
        : OptionalLong.empty();
  }

  private static double real(String text) {
    return Numbers.parseReal(text.getBytes(ISO_8859_1), 0, text.length());
  }

  @Property(seed = "1")
  void readsEveryLong(@ForAll long value, @ForAll @IntRange(max = 63) int shift) {
    assertThat(integer(Long.toString(value >> shift))).hasValue(value >> shift);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        "-0",
        "00",
        "007",
        "+7",
        "1.0",
        "1e3",
        "12:",
        "/1",
        "1\u00b9",
        "\u00ff",
        "000000000",
        "9223372036854775808",
        "-9223372036854775809",
        "18446744073709551616",
        "9999999999999999999"
      })
  void otherSpellingsAreNotPlainIntegers(String text) {
    assertThat(integer(text)).isEmpty();
  }

  @Property(seed = "2")
  void readsDecimalsAsJavaDoes(
      @ForAll long digits,
      @ForAll @IntRange(max = 63) int shift,
      @ForAll @IntRange(max = 20) int scale) {
    String text = BigDecimal.valueOf(digits >> shift, scale).toPlainString();

    assertThat(real(text)).isEqualTo(Double.parseDouble(text));
  }

  @Property(seed = "3")
  void whatItPrintsReadsBack(@ForAll long bits) {
    double value =
        Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) : 1;

    assertThat(real(Numbers.format(value))).isEqualTo(value + 0.0);
  }

  @ParameterizedTest
  @CsvSource({"-.5, -0.5", "5., 5", "+2E3, 2000", "-0, 0", "-0e1, 0"})
  void readsLooseDecimals(String text, double value) {
    assertThat(Double.doubleToLongBits(real(text))).isEqualTo(Double.doubleToLongBits(value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "-", "NaN", "Infinity", "inf", "1e999", "1f", "0x10", "1.2.3"})
  void refusesWhatIsNotAFiniteNumber(String text) {
    assertThat(real(text)).isNaN();
  }

  @Property(seed = "7")
  void readsDigitsUpToWhateverFollows(
      @ForAll @LongRange(max = 99_999_999_999_999_999L) long value, @ForAll byte after) {
    Assume.that(after < '0' || after > '9');
    byte[] digits = Long.toString(value).getBytes(US_ASCII);
    byte[] line = Arrays.copyOf(digits, digits.length + Long.BYTES);
    line[digits.length] = after;
    Numbers numbers = new Numbers();

    assertThat(numbers.readDigits(line, 0)).isEqualTo(digits.length <= 15 ? digits.length : -1);
    if (digits.length <= 15) {
      assertThat(numbers.integer()).isEqualTo(value);
    }
  }
}
