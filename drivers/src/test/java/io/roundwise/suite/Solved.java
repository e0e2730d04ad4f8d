package io.roundwise.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.TestCluster;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An answer as the user gets it: its lines, sorted, its value, and the run's bound if it has one.
 */
public record Solved(List<String> lines, BigDecimal value, BigDecimal bound) {
  /** Reads the graph as text, runs the algorithm, and reads the written answer back. */
  public static Solved by(
      Problem<?, ?> problem, Problem.Order order, TestGraph graph, TestCluster on) {
    List<InputFile> files = List.of(on.file("graph.txt", graph.text()));
    Solution solution = problem.solve(on.mpc(), files, ReadOptions.DETECT, order);
    return new Solved(
        on.lines(solution.answer().directory()).stream().sorted().toList(),
        solution.answer().value(),
        solution.quality() == null ? null : solution.quality().bound());
  }

  public List<List<String>> rows() {
    return lines.stream().map(Splitter.on('\t')::splitToList).toList();
  }

  /** Returns the vertices of an answer that lists each once, and whose value is their number. */
  public Set<Long> vertices() {
    Set<Long> vertices = lines.stream().map(Long::valueOf).collect(Collectors.toSet());
    assertThat(vertices).hasSize(lines.size()).hasSize(value.intValueExact());
    return vertices;
  }
}
