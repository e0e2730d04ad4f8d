package io.roundwise.internal.problems.mis;

import io.roundwise.suite.SparseLemmas;
import org.junit.jupiter.api.Test;

class DegreeReductionMisTest extends MisSuite {
  DegreeReductionMisTest() {
    super("degree-reduction");
  }

  @Test
  void aPhaseReducesTheDegreePolynomially() {
    SparseLemmas.assertThatThePhaseReducedTheDegree(
        solve(SparseLemmas.graph(), SparseLemmas.SPACE), "compare ranks");
  }

  @Test
  void aDenseGraphIsSolvedAndTheSummarySaysWhatCouldNotHelp() {
    SparseLemmas.assertThatItCouldNotHelp(solve(SparseLemmas.dense(), 4000));
  }
}
