package io.roundwise.internal.problems.cover;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.model.Steps;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.suite.TestGraph;
import io.roundwise.suite.Twins;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundedDegreeCoverTest extends CoverSuite {
  BoundedDegreeCoverTest() {
    super("bounded-degree");
  }

  /** The lemma: each repetition lowers the largest degree, so a grid takes four at most. */
  @Test
  void eachRepetitionLowersTheDegree() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(4000));
    new BoundedDegreeCover(RoundCompression.NONE)
        .cover(cluster.mpc(), TestGraph.grid(100).on(cluster));

    List<Long> degrees = new ArrayList<>();
    List<LedgerEntry> ledger = cluster.loads();
    for (int i = 1; i < ledger.size(); i++) {
      if (Steps.of(ledger.get(i)) > 0
          && (Steps.of(ledger.get(i - 1)) == 0
              || ledger.get(i - 1).counts().get("unsettled") == 0)) {
        degrees.add(ledger.get(i).counts().get("largest degree"));
      }
    }
    assertThat(degrees)
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Thorough
  @Test
  void compressionFindsTheSameCover() {
    Twins.assertSameInFewerJobs(
        TestGraph.grid(60),
        4000,
        (mpc, graph, compression) ->
            new BoundedDegreeCover(compression).cover(mpc, graph).run().answer());
  }

  @Test
  void theSeedDoesNotMatter() {
    assertThatTheSeedDoesNotMatter(TestGraph.random(4, 200, 400));
  }
}
