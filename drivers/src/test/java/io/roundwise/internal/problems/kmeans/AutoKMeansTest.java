package io.roundwise.internal.problems.kmeans;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.LedgerEntry;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutoKMeansTest extends KMeansSuite {
  AutoKMeansTest() {
    super("auto");
  }

  /** Only one point in 30,000 lies far out, and the seeds come from a sample that may lack it. */
  @Thorough
  @Test
  void pointsBeyondTheSampleStillGetTheirCentres() {
    String text = "0 0\n".repeat(29_999) + "5 5\n";
    for (long seed = 1; seed <= 8; seed++) {
      TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1_000_000).withSeed(seed));
      Problem.Order order = new Problem.Order("auto", Knobs.DEFAULT.withK(2), /* verify= */ false);

      Solution solution =
          KMeansProblem.K_MEANS.solve(
              cluster.mpc(), List.of(cluster.file("p", text)), ReadOptions.DETECT, order);

      assertThat(solution.answer().value()).isZero();
      assertThat(cluster.rounds()).containsExactly("cluster");
    }
  }

  @Test
  void fewPointsTakeOneRound() {
    assertThat(solve(random(1, 500), 10_000).run().ledger())
        .extracting(LedgerEntry::name)
        .containsExactly("cluster");
  }
}
