package io.roundwise.internal.problems.mis;

import io.roundwise.suite.SparseLemmas;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class DeterministicMisTest extends MisSuite {
  DeterministicMisTest() {
    super("deterministic");
  }

  @Test
  void everyHashMeetsItsExpectation() {
    SparseLemmas.assertThatEveryHashMetItsExpectation(
        solve(SparseLemmas.graph(), SparseLemmas.SPACE));
  }

  @Test
  void theSeedDoesNotMatter() {
    assertThatTheSeedDoesNotMatter(TestGraph.hubs(2, 600, 2));
  }

  @Test
  void aDenseGraphIsSolvedAndTheSummarySaysWhatCouldNotHelp() {
    SparseLemmas.assertThatItCouldNotHelp(solve(SparseLemmas.dense(), 4000));
  }
}
