package io.roundwise.internal.problems.edgecolor;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class PartitionEdgeColorTest extends EdgeColorSuite {
  PartitionEdgeColorTest() {
    super("partition");
  }

  @Override
  protected String tightSpace(TestGraph graph) {
    return "80n";
  }

  @Override
  protected Knobs knobs() {
    return Knobs.DEFAULT.withEpsilon(0.3);
  }

  @Override
  protected double palette(int largestDegree) {
    return 1.3 * largestDegree + 1;
  }

  @Thorough
  @Test
  void severalMachinesEachColourAShareOfTheDegree() {
    Run run = solve(TestGraph.cliques(1, 450), 200_000);
    assertThat(run.ledger())
        .hasSize(5)
        .anyMatch(round -> round.name().equals("colour parts") && round.machines() == 3);
    assertThat(run.series("colour parts", "largest degree").get(0)).isLessThan(200);
  }

  @Test
  void tooSmallASpaceNamesOneThatWorks() {
    assertNamesASpaceThatWorks(TestGraph.random(1, 300, 5000), 400);
  }
}
