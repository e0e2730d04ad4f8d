package io.roundwise.internal.problems.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.Solved;
import io.roundwise.suite.TestGraph;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AutoMatchingTest extends MatchingSuite {
  AutoMatchingTest() {
    super("auto");
  }

  /** Sparse random graphs are full of blossoms. */
  @Property(seed = "3", tries = 150)
  void oneMachineFindsAMaximumMatchingAndProvesIt(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 400) int vertices) {
    TestGraph graph = TestGraph.random(seed, vertices, vertices * 3 / 2 + (int) (seed & 63));
    Solved answer = solve(graph, 10_000).answer();
    assertThat(answer.lines()).hasSize(graph.maximumMatching());
    assertThat(answer.bound()).isEqualByComparingTo(answer.value());
  }

  @Thorough
  @Test
  void smallMachinesComeCloseOnAGraphWithHubs() {
    TestGraph graph = TestGraph.hubs(1, 10_000, 3);
    assertThat((double) solve(graph, 1000).answer().lines().size())
        .isGreaterThan(0.93 * graph.maximumMatching());
    Solved answer = solve(graph, Knobs.DEFAULT.withEpsilon(0.05), 1000).answer();
    assertThat((double) answer.lines().size()).isGreaterThan(0.95 * graph.maximumMatching());
    assertThat(answer.value().doubleValue()).isGreaterThan(0.8 * answer.bound().doubleValue());
  }

  @Thorough
  @Test
  void aSmallerEpsilonBuysALargerMatchingAndTheSummarySaysSo() {
    TestGraph graph = TestGraph.cycle(3000);
    Run quick = solve(graph, 1000);
    Run careful = solve(graph, Knobs.DEFAULT.withEpsilon(0.02), 1000);
    assertThat(quick.notes()).anyMatch(note -> note.contains("--epsilon"));
    assertThat(quick.answer().lines().size()).isLessThan(1380);
    assertThat(careful.answer().lines().size()).isGreaterThan(1450);
    assertThat(quick.ledger()).hasSizeLessThan(12);
  }

  @Property(seed = "5", tries = 8)
  void aDenseGraphIsThinnedFirstAtAnySpace(@ForAll long seed, @ForAll boolean hubs) {
    TestGraph graph = hubs ? TestGraph.hubs(seed, 2000, 14) : TestGraph.random(seed, 1000, 30_000);
    Run run = solve(graph, 2000);
    assertThat(run.ledger())
        .hasSizeLessThan(26)
        .anyMatch(round -> round.name().equals("keep a few edges"));
    assertThat((double) run.answer().lines().size()).isGreaterThan(0.9 * graph.maximumMatching());
    assertThat(solve(graph.reordered(seed), 2000).answer()).isEqualTo(run.answer());
  }

  @Property(seed = "4", tries = 8)
  void aFewWordsPerVertexTakeFewJobsAndComeClose(@ForAll long seed, @ForAll boolean hubs) {
    TestGraph graph = hubs ? TestGraph.hubs(seed, 2000, 14) : TestGraph.random(seed, 1000, 30_000);
    Run run = solve(graph, 8000);

    assertThat(run.ledger())
        .hasSizeLessThan(20)
        .anyMatch(round -> round.name().equals("match sparse sample"));
    assertThat((double) run.answer().lines().size()).isGreaterThan(0.93 * graph.maximumMatching());
    assertThat(solve(graph.reordered(seed), 8000).answer()).isEqualTo(run.answer());
  }
}
