package io.roundwise.bench;

import static io.roundwise.bench.Oracle.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks answers about points, sets and intervals. */
final class TableOracle {
  private TableOracle() {}

  /** Throws unless the answer is valid and has the value that the run states, which it returns. */
  static double check(String command, Path input, Workbench.Run run) throws IOException {
    double[][] rows = Tables.read(List.of(input));
    double[][] answer = Tables.read(run.parts());
    double value =
        switch (command) {
          case "k-means" -> squaredDistances(rows, answer, run).sum();
          case "k-center" -> Math.sqrt(squaredDistances(rows, answer, run).max().orElse(0));
          case "euclidean-mst" -> treeLength(rows, answer);
          case "max-cover" ->
              (double)
                  Arrays.stream(answer)
                      .flatMapToDouble(set -> Arrays.stream(rows[(int) set[0] - 1]))
                      .distinct()
                      .count();
          case "intervals" -> weight(rows, answer);
          default -> throw new IllegalArgumentException("no check for " + command);
        };
    require(
        Math.abs(value - run.record().get("value").asDouble()) <= 1e-9 * value,
        "the value is misstated");
    return value;
  }

  /** Returns the cost of a clustering that has no record of its run. */
  static double kMeansCost(Path input, Workbench.Run run) throws IOException {
    return squaredDistances(Tables.read(List.of(input)), Tables.read(run.parts()), run).sum();
  }

  /** Returns how many items sequential greedy covers. */
  static int greedyCoverage(Path input, int k) throws IOException {
    List<int[]> sets =
        Arrays.stream(Tables.read(List.of(input)))
            .map(set -> Arrays.stream(set).mapToInt(item -> (int) item).distinct().toArray())
            .toList();
    BitSet covered = new BitSet();
    for (int i = 0; i < k; i++) {
      Arrays.stream(
              Collections.max(
                  sets,
                  Comparator.comparingLong(
                      set -> Arrays.stream(set).filter(item -> !covered.get(item)).count())))
          .forEach(covered::set);
    }
    return covered.cardinality();
  }

  private static DoubleStream squaredDistances(
      double[][] points, double[][] answer, Workbench.Run run) throws IOException {
    double[][] centres = Tables.read(List.of(run.result().resolve("_centers.tsv")));
    require(
        Arrays.stream(answer).mapToDouble(line -> line[0]).distinct().count() == points.length,
        "not every point once");
    return Arrays.stream(answer)
        .mapToDouble(
            line -> {
              double[] point = points[(int) line[0] - 1];
              double own = OneThreadLloyd.squared(point, centres[(int) line[1]]);
              require(
                  own
                      <= (1 + 1e-9)
                          * OneThreadLloyd.squared(
                              point, centres[OneThreadLloyd.nearest(point, centres)]),
                  "a point has a nearer centre");
              return own;
            });
  }

  private static double treeLength(double[][] points, double[][] edges) {
    require(edges.length == points.length - 1, "not n - 1 edges");
    int[] parent = IntStream.range(0, points.length).toArray();
    double length = 0;
    for (double[] edge : edges) {
      int a = (int) edge[0] - 1;
      int b = (int) edge[1] - 1;
      int tree = OneThreadComponents.root(parent, a);
      require(tree != OneThreadComponents.root(parent, b), "the edges hold a cycle");
      parent[tree] = OneThreadComponents.root(parent, b);
      length += Math.sqrt(OneThreadLloyd.squared(points[a], points[b]));
    }
    return length;
  }

  private static double weight(double[][] intervals, double[][] chosen) {
    Arrays.sort(intervals, Arrays::compare);
    Arrays.sort(chosen, Arrays::compare);
    for (int i = 0; i < chosen.length; i++) {
      require(
          Arrays.binarySearch(intervals, chosen[i], Arrays::compare) >= 0,
          "an interval is not the input's");
      require(i == 0 || chosen[i - 1][1] <= chosen[i][0], "intervals overlap");
    }
    return Arrays.stream(chosen).mapToDouble(interval -> interval[2]).sum();
  }
}
