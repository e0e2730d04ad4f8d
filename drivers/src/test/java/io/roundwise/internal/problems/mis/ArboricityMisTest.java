package io.roundwise.internal.problems.mis;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import io.roundwise.suite.Twins;
import org.junit.jupiter.api.Test;

class ArboricityMisTest extends MisSuite {
  ArboricityMisTest() {
    super("arboricity");
  }

  /** The lemma: a phase removes all but one in γ of the vertices. */
  @Thorough
  @Test
  void theLowPartRunsInsideBallsAndFewVerticesOutliveAPhase() {
    Run run = solve(TestGraph.hubs(1, 30_000, 3), 10_000);
    assertThat(run.series("greet neighbours", "vertices").get(0))
        .as("of low degree")
        .isGreaterThan(15_000);
    assertThat(run.steps()).anyMatch(steps -> steps >= 4);
    assertThat(run.stored("remove vertices").get(0)).isLessThan(5000);
  }

  @Thorough
  @Test
  void compressionFindsTheSameSet() {
    Twins.assertSameInFewerJobs(
        TestGraph.grid(60),
        4000,
        (mpc, graph, compression) ->
            new ArboricityMis(2, compression).select(mpc, graph).run().answer());
  }

  @Test
  void aDenseGraphIsSolvedAndTheSummarySaysWhatCouldNotHelp() {
    assertThat(solve(TestGraph.random(1, 100, 3000), 1000).notes())
        .anyMatch(note -> note.startsWith("Round compression was held back"));
  }
}
