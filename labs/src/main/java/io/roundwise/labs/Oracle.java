package io.roundwise.labs;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Judges the lines of an answer by a sequential computation. */
@FunctionalInterface
interface Oracle {
  /** Returns the first thing that is wrong, if anything is. */
  Optional<String> flaw(TestGraph graph, List<String> lines);

  static Optional<String> degrees(TestGraph graph, List<String> lines) {
    return table(graph.degrees(), degree -> true, lines);
  }

  static Optional<String> degreesAboveTheMean(TestGraph graph, List<String> lines) {
    return table(graph.degrees(), degree -> (long) degree * graph.vertices > graph.words(), lines);
  }

  static Optional<String> components(TestGraph graph, List<String> lines) {
    return table(graph.components(), label -> true, lines);
  }

  static Optional<String> diffusion(TestGraph graph, List<String> lines) {
    int[] values = IntStream.range(0, graph.vertices).toArray();
    for (int step = 0; step < 16; step++) {
      int[] before = values.clone();
      for (TestGraph.Edge edge : graph.edges()) {
        values[edge.u()] = (values[edge.u()] + before[edge.v()]) % 1009;
        values[edge.v()] = (values[edge.v()] + before[edge.u()]) % 1009;
      }
    }
    return table(values, value -> true, lines);
  }

  static Optional<String> sortedEdges(TestGraph graph, List<String> lines) {
    List<String> sorted =
        graph.edges().stream().sorted(TestGraph.Edge.ORDER).map(TestGraph.Edge::line).toList();
    return sameLines(sorted, lines)
        .or(
            () ->
                IntStream.range(0, sorted.size())
                    .filter(i -> !sorted.get(i).equals(lines.get(i)))
                    .mapToObj(
                        i ->
                            "line %s is %s, and should be %s"
                                .formatted(i + 1, shown(lines.get(i)), shown(sorted.get(i))))
                    .findFirst());
  }

  static Optional<String> maximalMatching(TestGraph graph, List<String> lines) {
    Map<String, TestGraph.Edge> edges = new HashMap<>();
    for (TestGraph.Edge edge : graph.edges()) {
      edges.put(edge.line(), edge);
      edges.put(edge.v() + "\t" + edge.u(), edge);
    }
    Set<Integer> matched = new HashSet<>();
    for (String line : lines) {
      TestGraph.Edge edge = edges.get(line);
      if (edge == null || !matched.add(edge.u()) || !matched.add(edge.v())) {
        return Optional.of(
            shown(line)
                + (edge == null ? " is not an edge" : " shares a vertex with an earlier line"));
      }
    }
    return graph.edges().stream()
        .filter(edge -> !matched.contains(edge.u()) && !matched.contains(edge.v()))
        .findFirst()
        .map(edge -> "the matching is not maximal: " + shown(edge.line()) + " could be added");
  }

  static Optional<String> oneVertexOfEachCycle(TestGraph graph, List<String> lines) {
    int[] cycleOf = graph.components();
    Set<Integer> named = new HashSet<>();
    for (String line : lines) {
      Integer vertex = Ints.tryParse(line);
      if (vertex == null || vertex < 0 || vertex >= graph.vertices) {
        return Optional.of(shown(line) + " is not a vertex");
      }
      if (!named.add(cycleOf[vertex])) {
        return Optional.of(shown(line) + " is on the same cycle as an earlier line");
      }
    }
    return Arrays.stream(cycleOf)
        .filter(cycle -> !named.contains(cycle))
        .mapToObj(cycle -> "no line is on the cycle through " + cycle)
        .findFirst();
  }

  /** Expects each vertex with its value, where that is wanted, in any order. */
  private static Optional<String> table(int[] values, IntPredicate wanted, List<String> lines) {
    Map<String, String> expected = new LinkedHashMap<>();
    IntStream.range(0, values.length)
        .filter(v -> wanted.test(values[v]))
        .forEach(v -> expected.put(Integer.toString(v), v + "\t" + values[v]));
    for (String line : lines) {
      String right = expected.getOrDefault(line.split("\t", 2)[0], line);
      if (!right.equals(line)) {
        return Optional.of("the line " + shown(line) + " should be " + shown(right));
      }
    }
    return sameLines(List.copyOf(expected.values()), lines);
  }

  private static Optional<String> sameLines(List<String> expected, List<String> lines) {
    Set<String> missing = new LinkedHashSet<>(expected);
    for (String line : lines) {
      if (!missing.remove(line)) {
        return Optional.of(
            "the line "
                + shown(line)
                + (expected.contains(line) ? " is there twice" : " should not be there"));
      }
    }
    return missing.stream().findFirst().map(line -> "the line " + shown(line) + " is missing");
  }

  private static String shown(String line) {
    return "'" + line.replace('\t', ' ') + "'";
  }
}
