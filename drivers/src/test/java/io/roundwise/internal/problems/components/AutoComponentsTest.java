package io.roundwise.internal.problems.components;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.suite.TestGraph;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AutoComponentsTest extends ComponentsSuite {
  AutoComponentsTest() {
    super("auto");
  }

  @Test
  void aHubAboveSAndALongCycleTakeFewRounds() {
    for (TestGraph graph :
        List.of(
            TestGraph.generate("star", 20_000, i -> new TestGraph.Line(777, i, 1)),
            TestGraph.cycle(20_000))) {
      TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
      solve(graph.reordered(1), cluster);

      assertThat(cluster.rounds())
          .contains("eliminate vertices")
          .doesNotContain("hook vertices")
          .hasSizeLessThan(25);
    }
  }

  @Thorough
  @Test
  void hubsThatAreOnEveryMachineWasteNoJob() {
    for (long seed = 1; seed <= 3; seed++) {
      TestCluster cluster = TestCluster.inProcess(Setup.withSpace(2000).withSeed(seed));
      solve(TestGraph.hubs(seed, 50_000, 3), cluster);

      assertThat(cluster.loads()).noneMatch(LedgerEntry::overflowed).hasSizeLessThanOrEqualTo(12);
      assertThat(cluster.rounds()).doesNotContain("measure clusters");
    }
  }

  /** Many components, of which some are complete early and some are far larger than a machine. */
  @Property(seed = "5", tries = 25)
  void eliminationLabelsComponentsOfEverySize(
      @ForAll long seed,
      @ForAll @IntRange(min = 1000, max = 12_000) int edges,
      @ForAll @IntRange(min = 100, max = 4000) int space,
      @ForAll @IntRange(min = 2000, max = 100_000) int splitBytes) {
    TestCluster cluster =
        TestCluster.inProcess(Setup.withSpace(space).withSeed(seed).withTasks(splitBytes, 3));
    solve(TestGraph.random(seed, 8000, edges), cluster);
  }

  @Test
  void aPathNumberedInOrderTakesNoLongerThanAnother() {
    assertThat(
            solve(TestGraph.generate("path", 20_000, i -> new TestGraph.Line(i, i + 1, 1)), 2000)
                .ledger())
        .hasSizeLessThan(20);
  }

  @Test
  void hookingTakesOverWhereTheMachinesAreTooManyForAHub() {
    assertThat(solve(TestGraph.hubs(1, 8000, 3), 100).ledger())
        .anyMatch(round -> round.name().equals("hook vertices"))
        .noneMatch(round -> round.name().equals("write answer"));
  }

  @Test
  void hookingLabelsTheRidersOfThoseThatLeftBeforeIt() {
    assertThat(solve(TestGraph.random(1, 1500, 1700), 100).ledger())
        .filteredOn(round -> !round.overflowed())
        .extracting(LedgerEntry::name)
        .containsSubsequence("eliminate vertices", "hook vertices", "follow pointers");
  }

  @Test
  void eachSplitIsReducedToAForestAsItIsRead() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace("8n"));
    solve(TestGraph.random(1, 400, 20_000), cluster);

    assertThat(cluster.rounds()).containsExactly("read edges", "label components");
  }
}
