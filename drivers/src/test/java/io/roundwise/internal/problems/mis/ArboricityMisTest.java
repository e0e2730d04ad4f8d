package io.roundwise.internal.problems.mis;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArboricityMisTest extends MisSuite {
  ArboricityMisTest() {
    super("arboricity");
  }

  /** The lemma: a phase removes all but one in γ of the vertices. */
  @Test
  void theLowPartRunsInsideBallsAndFewVerticesOutliveAPhase() {
    Run run = solve(TestGraph.hubs(1, 30_000, 3), 10_000);
    List<Long> low = run.series("find low degrees", "records");
    assertThat(low.get(0)).isGreaterThan(15_000);
    assertThat(run.series("simulate steps", "steps").get(0)).isGreaterThanOrEqualTo(2);
    assertThat(run.series("remove vertices", "records").get(0)).isLessThan(5000);
  }

  @Test
  void aDenseGraphIsSolvedAndTheSummarySaysWhatCouldNotHelp() {
    assertThat(solve(TestGraph.random(1, 100, 3000), 1000).notes())
        .anyMatch(note -> note.startsWith("Round compression could not help"));
  }
}
