package io.roundwise.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.registry.Knobs;
import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WeightClassMatchingTest extends WeightedMatchingSuite {
  WeightClassMatchingTest() {
    super("weight-classes");
  }

  @Override
  protected String tightSpace() {
    return "400";
  }

  @Override
  protected double ratio() {
    return 2 + knobs().epsilon();
  }

  @Test
  void classesThinTheEdgesOutAndImprovementsRaiseTheWeight() {
    TestGraph graph = TestGraph.hubs(1, 2000, 50);
    Run run = solve(graph, new Knobs(0.01, Map.of()), 40_000);
    assertThat(run.series("keep matched", "records").get(0)).isBetween(2000L, 70_000L);
    List<Long> gaining = run.series("find gains", "records");
    assertThat(gaining).hasSizeGreaterThan(1);
    assertThat(gaining.get(1)).isLessThan(gaining.get(0) / 2);
    assertThat(run.answer().value().doubleValue()).isGreaterThan(0.9 * greedy(graph));
  }
}
