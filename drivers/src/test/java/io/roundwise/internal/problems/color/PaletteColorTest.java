package io.roundwise.internal.problems.color;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class PaletteColorTest extends ColorSuite {
  PaletteColorTest() {
    super("palette");
  }

  @Override
  protected String tightSpace(TestGraph graph) {
    return "50n";
  }

  @Override
  protected double palette(TestGraph graph) {
    return graph.largestDegree() + 1;
  }

  @Test
  void cliquesAreColouredFromLessThanHalfOfTheirEdges() {
    TestGraph graph = TestGraph.cliques(1, 450);
    Run run = solve(graph, graph.lines().size());
    assertThat(run.answer().value()).isEqualByComparingTo("450");
    assertThat(run.ledger()).hasSize(5);
  }

  @Test
  void saysSoIfOneMachineGetsNearlyEveryEdge() {
    assertThat(solve(TestGraph.grid(30), 10_000).notes())
        .anyMatch(
            note ->
                note.contains("1,740 edges whose lists meet, which is 100% of all. Lists thin"));
  }

  @Test
  void listsThatAreTooShortGrow() {
    Run run = solve(TestGraph.cliques(2, 30), Knobs.DEFAULT.withConstant("list", 1.0), 10_000);
    assertThat(run.series("colour from lists", "coloured")).startsWith(0L).endsWith(60L);
  }

  @Test
  void tooSmallASpaceNamesOneThatWorks() {
    assertNamesASpaceThatWorks(TestGraph.random(1, 300, 5000), 400);
  }
}
