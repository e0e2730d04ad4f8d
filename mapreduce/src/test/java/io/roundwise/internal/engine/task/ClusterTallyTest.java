package io.roundwise.internal.engine.task;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterTallyTest {
  private static final int CLUSTERS = 60;

  private record Named(String name) {}

  private static String nameOf(int size) {
    return size + "é\ud83d\ude00".repeat(3 * size);
  }

  /** Deals the clusters of sizes 1 to 60 in each column to some tasks, and merges their states. */
  private static ClusterTally merged(long space, int columns, int tasks) {
    ClusterTally driver = new ClusterTally(space);
    RowBuilder<Named> row = RecordType.of(Named.class).newRow();
    for (int task = 0; task < tasks; task++) {
      ClusterTally own = new ClusterTally(space);
      own.shareAmong(columns);
      for (int column = 0; column < columns; column++) {
        for (int size = 1 + task; size <= CLUSTERS; size += tasks) {
          own.add(column, size, row.set(new Named(nameOf(size))), 0);
        }
      }
      driver.merge(own.state());
    }
    return driver;
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 10", "100, 4, 8", "100, 32, 1", "700, 2, 10", "100000, 3, 10"})
  void theListedClustersFitSWhateverTheTasks(long space, int columns, int listed) {
    ClusterTally tally = merged(space, columns, 7);

    long counters = 1 + columns * (Long.SIZE + 1L);
    assertThat(tally.state().length - counters).isLessThanOrEqualTo(space);
    assertThat(tally.sizes()).hasSize(columns).isEqualTo(merged(space, columns, 1).sizes());
    for (ClusterSizes sizes : tally.sizes()) {
      assertThat(sizes.count()).isEqualTo(CLUSTERS);
      assertThat(sizes.largest()).hasSize(listed);
      for (int rank = 0; rank < listed; rank++) {
        ClusterSizes.Cluster cluster = sizes.largest().get(rank);
        assertThat(cluster.size()).isEqualTo(CLUSTERS - rank);
        assertThat(nameOf(CLUSTERS - rank)).startsWith(cluster.name().replace("...", ""));
        assertThat(cluster.name().endsWith("...")).isEqualTo(space < 1000);
      }
    }
  }
}
