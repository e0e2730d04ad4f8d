package io.roundwise.internal.problems.orient;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.suite.ProblemSuite;
import io.roundwise.suite.Solved;
import io.roundwise.suite.TestGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The suite of every orientation. JGraphT's cores give the degeneracy. */
abstract class OrientSuite extends ProblemSuite {
  OrientSuite(String algorithm) {
    super(OrientProblem.ORIENT, algorithm);
  }

  @Override
  protected final void check(TestGraph graph, Solved answer) {
    var unlisted = graph.oracle();
    Map<Long, Integer> outDegrees = new HashMap<>();
    for (List<String> row : answer.rows()) {
      assertThat(unlisted.removeEdge(Long.valueOf(row.get(0)), Long.valueOf(row.get(1))))
          .as("%s", row)
          .isNotNull();
      outDegrees.merge(Long.valueOf(row.get(0)), 1, Integer::sum);
    }
    assertThat(unlisted.edgeSet()).isEmpty();
    assertThat(answer.value().intValueExact())
        .isEqualTo(outDegrees.values().stream().reduce(0, Math::max));
    assertThat(answer.bound().intValueExact()).isLessThanOrEqualTo(graph.degeneracy());
    assertThat(answer.value().doubleValue())
        .isLessThanOrEqualTo((2 + knobs().epsilon()) * answer.bound().doubleValue());
  }

  @Test
  void aSmallDenseCoreRaisesTheGuessJustEnough() {
    List<TestGraph.Line> lines = new ArrayList<>(TestGraph.cycle(3000).lines());
    lines.addAll(
        TestGraph.generate("clique", 21 * 21, i -> new TestGraph.Line(i / 21, i % 21, 1)).lines());
    TestGraph graph = new TestGraph("cycle and clique", lines);
    long space = Math.max(4000, Long.parseLong(tightSpace(graph)));
    assertThat(solve(graph, space).answer().bound().intValue()).isBetween(9, 10);
  }
}
