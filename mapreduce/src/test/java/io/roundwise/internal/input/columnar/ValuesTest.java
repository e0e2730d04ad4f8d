package io.roundwise.internal.input.columnar;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @Property(seed = "1", tries = 20_000)
  void aFloatWidensToAShortNumberThatStandsForIt(@ForAll long seed) {
    Random random = new Random(seed);
    float any = Float.intBitsToFloat(random.nextInt());
    BigDecimal typed = BigDecimal.valueOf(random.nextInt(1_000_000), random.nextInt(30));

    assertThat(Float.compare((float) Values.widen(any), any)).isZero();
    assertThat(Values.widen(Float.parseFloat(typed.toString())))
        .isEqualTo(Double.parseDouble(typed.toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "0x3C00, 1",
    "0xC100, -2.5",
    "0x7BFF, 65504",
    "0x0001, 5.9604645E-8",
    "0x7C00, Infinity"
  })
  void halfFloats(int bits, float value) {
    assertThat((float) Halves.exact(bits)).isEqualTo(value);
  }

  /** Half a unit of the eleventh bit is less than that of the third digit. */
  @Test
  void aHalfFloatPrintsAsTheThreeDigitsThatItWasMadeFrom() {
    for (int thousandths = 1; thousandths < 10_000; thousandths += thousandths < 1000 ? 1 : 10) {
      double typed = thousandths / 1000.0;
      int exponent = Math.getExponent(typed);
      int bits = ((exponent + 14) << 10) + (int) Math.rint(Math.scalb(typed, 10 - exponent));

      assertThat(Halves.printed(bits)).isEqualTo(typed);
      assertThat(Halves.printed(bits | 0x8000)).isEqualTo(-typed);
    }
  }
}
