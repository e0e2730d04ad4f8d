package io.roundwise.internal.problems.orient;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class CompressedOrientationTest extends OrientSuite {
  CompressedOrientationTest() {
    super("compressed-peeling");
  }

  @Test
  void aBatchPeelsSeveralLayersInsideBalls() {
    TestGraph graph = TestGraph.hubs(1, 33_000, 3);
    Run run = solve(graph, 10_000);
    var oracle = graph.oracle();
    long firstLayer = oracle.vertexSet().stream().filter(v -> oracle.degreeOf(v) <= 6).count();
    assertThat(run.series("simulate steps", "steps").get(0)).isGreaterThanOrEqualTo(2);
    assertThat(run.series("list layers", "records").get(0)).isGreaterThan(firstLayer + 2000);
  }
}
