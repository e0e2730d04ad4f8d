package io.roundwise.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreesTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
  private final Mpc mpc = cluster.mpc();

  @ParameterizedTest
  @CsvSource({"1, 0", "50, 0", "51, 1", "2500, 1", "9000, 2"})
  void broadcastMakesEveryCopyInFewRounds(long copies, int rounds) {
    Feed<Record> made = Trees.broadcast(mpc, Feed.of(mpc.range(2)), copies);
    assertThat(cluster.rounds()).hasSize(rounds);

    Feed<Index> coded =
        made.mapRows(
            Index.TYPE, (row, position, to) -> to.putLong(2 * row.word(0) + row.word(1)).keep());
    assertThat(
            cluster.records(coded.store(mpc, "code")).stream().map(Index::value).sorted().toList())
        .isEqualTo(LongStream.range(0, 2 * copies).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource({"100, 1", "10000, 2", "10001, 3"})
  void convergeCastSumsInFewRounds(long count, int rounds) {
    Dataset<Index> sum =
        Trees.convergeCast(
            mpc,
            "sum",
            mpc.range(count),
            (part, out) ->
                out.add(
                    new Index(
                        IntStream.range(0, part.size()).mapToLong(i -> part.word(i, 0)).sum())));

    assertThat(cluster.records(sum)).containsExactly(new Index(count * (count - 1) / 2));
    assertThat(cluster.rounds()).hasSize(rounds);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "99, 1", "100, 3", "9801, 3", "30000, 5"})
  void prefixSumsRunInOrder(int count, int rounds) {
    Random random = new Random(count);
    List<Index> terms =
        Stream.generate(() -> new Index(random.nextInt(50) == 0 ? random.nextInt() : 0))
            .limit(count)
            .toList();
    List<Index> expected = new ArrayList<>();
    long sum = 0;
    for (Index term : terms) {
      expected.add(new Index(sum));
      sum += term.value();
    }

    assertThat(
            cluster.records(
                PrefixSums.before(mpc, cluster.dataset(Index.TYPE, terms), row -> row.word(0))))
        .isEqualTo(expected);
    assertThat(cluster.rounds()).hasSize(rounds);
  }
}
