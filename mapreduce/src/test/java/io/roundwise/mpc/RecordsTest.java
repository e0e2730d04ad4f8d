package io.roundwise.mpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RecordsTest {
  record Fixed(double weight, long u, long v) {}

  record Varying(String name, long number) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Adjacency(long vertex, long[] neighbours, double weight) {}

  private static List<Fixed> fixed(long seed, int count, int bits) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                new Fixed(
                    (double) (random.nextLong() >> bits) / 4,
                    random.nextLong() >> bits,
                    random.nextLong() << bits))
        .limit(count)
        .toList();
  }

  @Property(seed = "1", tries = 100)
  void fixedRecordsSortByComponents(
      @ForAll long seed,
      @ForAll @IntRange(max = 5000) int count,
      @ForAll @IntRange(max = 63) int bits) {
    List<Fixed> list = fixed(seed, count, bits);

    assertThat(Lists.newArrayList(Records.copyOf(RecordType.of(Fixed.class), list).sort()))
        .isEqualTo(
            list.stream()
                .sorted(
                    Comparator.comparing(Fixed::weight)
                        .thenComparing(Fixed::u)
                        .thenComparing(Fixed::v))
                .toList());
  }

  @Property(seed = "2", tries = 100)
  void recordsSurviveStorage(
      @ForAll long seed,
      @ForAll @IntRange(max = 9000) int count,
      @ForAll @IntRange(max = 63) int bits) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<Fixed> list = fixed(seed, count, bits);

    assertThat(cluster.records(cluster.dataset(RecordType.of(Fixed.class), list))).isEqualTo(list);
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.strings().withChars("\0ab\u007fé\uffee").ofMaxLength(20).list();
  }

  @Property(seed = "3", tries = 200)
  void stringsSortByTheirUtf8AndTakeOneWordMoreThanTheyFill(@ForAll("names") List<String> names) {
    List<Varying> list = names.stream().map(name -> new Varying(name, -name.length())).toList();
    Records<Varying> records = Records.copyOf(RecordType.of(Varying.class), list).sort();

    assertThat(Lists.newArrayList(records))
        .isEqualTo(
            list.stream()
                .sorted(
                    Comparator.comparing(
                        each -> each.name().getBytes(UTF_8), Arrays::compareUnsigned))
                .toList());
    assertThat(records.words())
        .isEqualTo(
            names.stream().mapToInt(name -> 2 + (name.getBytes(UTF_8).length + 7) / 8).sum());
  }

  @Test
  void aRecordLargerThanABlockSurvivesStorage() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<Adjacency> lists =
        List.of(
            new Adjacency(1, new long[0], -0.5),
            new Adjacency(2, new Random(1).longs(20_000).toArray(), 7));
    Dataset<Adjacency> stored = cluster.dataset(RecordType.of(Adjacency.class), lists);

    assertThat(cluster.records(stored)).usingRecursiveComparison().isEqualTo(lists);
    assertThat(stored.widest()).isEqualTo(20_003);
  }

  @Test
  void otherComponentTypesAreRefused() {
    record Narrow(int id) {}

    assertThatThrownBy(() -> RecordType.of(Narrow.class))
        .hasMessageContaining("Narrow.id must be a long");
  }
}
