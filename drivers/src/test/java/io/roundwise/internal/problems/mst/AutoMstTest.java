package io.roundwise.internal.problems.mst;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.suite.TestGraph;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AutoMstTest extends MstSuite {
  AutoMstTest() {
    super("auto");
  }

  /**
   * The graphs have ties and repeats, which machines that see different copies must settle alike.
   */
  @Property(seed = "5", tries = 25)
  void eliminationFindsTheOneForest(
      @ForAll long seed,
      @ForAll @IntRange(min = 300, max = 4000) int vertices,
      @ForAll @IntRange(min = 300, max = 4000) int space) {
    solve(
        TestGraph.random(seed, vertices, 8000),
        TestCluster.inProcess(Setup.withSpace(space).withSeed(seed)));
  }

  @Test
  void aGridOfTwentyMachinesTakesFewJobsAndTheLastWritesTheAnswer() {
    List<String> jobs =
        solve(TestGraph.grid(100), 5000).ledger().stream().map(LedgerEntry::name).toList();
    assertThat(jobs).hasSizeLessThan(16).containsOnly("read edges", "eliminate vertices");
  }

  @Test
  void boruvkaTakesOverWhereTheMachinesAreTooManyForAHub() {
    assertThat(solve(TestGraph.hubs(1, 4000, 3), 100).ledger())
        .anyMatch(round -> round.name().equals("take lightest edges"));
  }

  @Test
  void boruvkaAddsToTheForestThatEliminationBegan() {
    assertThat(solve(TestGraph.random(1, 1000, 1500), 100).ledger())
        .filteredOn(round -> !round.overflowed())
        .extracting(LedgerEntry::name)
        .containsSubsequence("eliminate vertices", "take lightest edges");
  }
}
