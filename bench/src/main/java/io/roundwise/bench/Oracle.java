package io.roundwise.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Checks the answer of a run, and throws if it is wrong. */
@FunctionalInterface
interface Oracle {
  void check(Path graph, Workbench.Run run) throws IOException, InterruptedException;

  /** The answer must be, line for line, what a baseline writes. */
  static Oracle sameAs(Workbench bench, Class<?> baseline) {
    return (graph, run) -> {
      Path expected = bench.file("baseline.tsv");
      bench.java(baseline, graph, expected);
      run.expectLines(expected);
    };
  }

  /**
   * With equal weights, any forest is minimum that has the graph's components and no edge to spare.
   */
  static Oracle spanningForest(Workbench bench) {
    return (graph, run) -> {
      Pairs forest = Pairs.read(run.parts());
      require(Pairs.read(List.of(graph)).containsAll(forest), "a line is no edge");
      Path labels = bench.file("baseline.tsv");
      bench.java(OneThreadComponents.class, graph, labels);
      int[] parent = IntStream.range(0, Pairs.read(List.of(labels)).firsts().length()).toArray();
      forest.forEach(
          (u, v) -> {
            require(
                OneThreadComponents.root(parent, u) != OneThreadComponents.root(parent, v),
                "the edges hold a cycle");
            parent[OneThreadComponents.root(parent, u)] = OneThreadComponents.root(parent, v);
          });
      Pairs.read(List.of(labels))
          .forEach(
              (v, label) ->
                  require(
                      OneThreadComponents.root(parent, v)
                          == OneThreadComponents.root(parent, label),
                      "the forest does not span"));
    };
  }

  /** Checks an answer that is not unique, on a graph whose vertices are small numbers. */
  static Oracle of(String command, boolean maximal) {
    return (graph, run) -> {
      Pairs edges = Pairs.read(List.of(graph));
      Pairs answer = Pairs.read(run.parts());
      switch (command) {
        case "matching", "weighted-matching" -> checkMatching(edges, answer, maximal);
        case "vertex-cover" -> require(edges.allTouch(answer.firsts()), "an edge is uncovered");
        case "mis" -> checkIndependentSet(edges, answer.firsts());
        case "orient" -> requireEachOnce(edges, answer);
        case "color" -> checkColors(edges, answer);
        case "edge-color" -> {
          requireEachOnce(edges, answer);
          require(
              Pairs.read(run.parts(), 0, 2).areAllDistinctWith(Pairs.read(run.parts(), 1, 2)),
              "edges that touch share a colour");
        }
        case "min-cut" -> {
          BitSet side = answer.firsts();
          long size =
              Arrays.stream(edges.edges())
                  .distinct()
                  .filter(e -> side.get((int) (e >> 32)) != side.get((int) e))
                  .count();
          require(
              size == Inputs.PLANTED_CUT && size == run.record().get("value").asLong(),
              "not the planted cut");
        }
        default -> throw new IllegalArgumentException("no check for " + command);
      }
    };
  }

  private static void checkMatching(Pairs edges, Pairs matching, boolean maximal) {
    BitSet matched = new BitSet();
    matching.forEach(
        (u, v) -> {
          require(u != v && !matched.get(u) && !matched.get(v), "a vertex is matched twice");
          matched.set(u);
          matched.set(v);
        });
    require(edges.containsAll(matching), "a matched pair is no edge");
    require(!maximal || edges.allTouch(matched), "the matching is not maximal");
  }

  private static void checkIndependentSet(Pairs edges, BitSet set) {
    BitSet reached = (BitSet) set.clone();
    edges.forEach(
        (u, v) -> {
          require(u == v || !set.get(u) || !set.get(v), "the set is not independent");
          if (set.get(u) || set.get(v)) {
            reached.set(u);
            reached.set(v);
          }
        });
    edges.forEach((u, v) -> require(reached.get(u) && reached.get(v), "the set is not maximal"));
  }

  private static void checkColors(Pairs edges, Pairs answer) {
    int[] colors = new int[answer.firsts().length()];
    answer.forEach((vertex, color) -> colors[vertex] = color + 1);
    edges.forEach(
        (u, v) ->
            require(
                colors[u] > 0 && colors[v] > 0 && (u == v || colors[u] != colors[v]),
                "not a proper colouring"));
  }

  private static void requireEachOnce(Pairs edges, Pairs answer) {
    require(
        Arrays.equals(answer.edges(), Arrays.stream(edges.edges()).distinct().toArray()),
        "not each edge once");
  }

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalStateException(complaint);
    }
  }
}
