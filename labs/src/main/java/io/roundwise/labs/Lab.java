package io.roundwise.labs;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * What a lab asks for.
 *
 * @param starter the name of its class in labs/starters
 * @param barred the library's classes that would do the student's work
 */
record Lab(
    String title,
    String starter,
    Oracle oracle,
    List<String> barred,
    boolean onCluster,
    List<Case> cases) {
  /**
   * One graded run.
   *
   * @param name of the input file, which cases may share
   * @param mostRounds reading and writing included
   * @param mostCopies how many times the input's words all machines may receive in all rounds
   * @param aside something to compare the measurements with, or empty
   */
  record Case(
      String name,
      Supplier<TestGraph> graph,
      long space,
      int mostRounds,
      int mostCopies,
      String aside) {
    Case(String name, Supplier<TestGraph> graph, long space, int mostRounds, int mostCopies) {
      this(name, graph, space, mostRounds, mostCopies, "");
    }
  }

  private static final int CYCLE_VERTICES = 4096;

  /** Returns the labs in the order of their numbers, from 1. */
  static List<Lab> all() {
    return List.of(
        local(
            "a first round, and the S limit",
            "CountDegrees",
            Oracle::degrees,
            List.of("Solver", "Degrees", "Aggregate"),
            new Case("small", () -> TestGraph.random(30, 60), 1000, 3, 2),
            new Case("large", () -> TestGraph.random(5000, 20_000), 1000, 3, 2)),
        local(
            "filtering",
            "Filtering",
            Oracle::maximalMatching,
            List.of("Solver"),
            new Case("dense", () -> TestGraph.random(500, 60_000), 2000, 10, 1),
            new Case("sparse", () -> TestGraph.random(4000, 40_000), 12_000, 10, 1)),
        local(
            "sorting and hubs",
            "SortEdges",
            Oracle::sortedEdges,
            List.of("Solver", "Sort", "TopK"),
            new Case("uniform", () -> TestGraph.random(5000, 20_000), 2000, 5, 2),
            new Case("hub", () -> TestGraph.random(5000, 15_000).withHub(), 2000, 5, 2)),
        local(
            "sketches",
            "Sketches",
            Oracle::components,
            List.of("Solver", "Contraction", "PointerJumping"),
            new Case("paths", () -> TestGraph.paths(200, 5), 100_000, 4, 250),
            new Case("cliques", () -> TestGraph.cliques(700, 10), 650_000, 4, 3)),
        local(
            "one cycle or two",
            "CountCycles",
            Oracle::oneVertexOfEachCycle,
            List.of("Solver", "Contraction", "PointerJumping"),
            cycles(1, 8192),
            cycles(2, 2048),
            cycles(1, 512),
            cycles(2, 128)),
        local(
            "round compression",
            "Diffusion",
            Oracle::diffusion,
            List.of("Solver", "RoundCompression"),
            new Case("paths", () -> TestGraph.paths(2000, 40), 1000, 8, 500),
            new Case("cycle", () -> TestGraph.cycles(3000, 1), 1000, 8, 500)),
        new Lab(
            "a run on the pseudo-cluster",
            "BusyVertices",
            Oracle::degreesAboveTheMean,
            List.of("Solver"),
            /* onCluster= */ true,
            List.of(new Case("hub", () -> TestGraph.random(5000, 15_000).withHub(), 2000, 5, 3))));
  }

  private static Lab local(
      String title, String starter, Oracle oracle, List<String> barred, Case... cases) {
    return new Lab(title, starter, oracle, barred, /* onCluster= */ false, List.of(cases));
  }

  /**
   * A round that removes a third of the paths needs 1.7 rounds to halve them, and 2 are allowed.
   */
  private static Case cycles(int count, long space) {
    int halvings = LongMath.log2(2 * CYCLE_VERTICES / space, RoundingMode.CEILING);
    return new Case(
        count == 1 ? "one-cycle" : "two-cycles",
        () -> TestGraph.cycles(CYCLE_VERTICES, count),
        space,
        5 + 2 * halvings,
        5,
        String.format(
            Locale.ROOT,
            "log_S n = %.2f, and log_2(words / S) = %d",
            Math.log(CYCLE_VERTICES) / Math.log((double) space),
            halvings));
  }
}
