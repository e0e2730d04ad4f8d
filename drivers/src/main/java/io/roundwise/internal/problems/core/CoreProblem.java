package io.roundwise.internal.problems.core;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.EXACT;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.shared.Fits;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.RoundCompression;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The entry of {@code k-core}, without and with a k: its algorithms, and what {@code auto} picks.
 */
public final class CoreProblem {
  private static final String COMMAND = "k-core";
  private static final String PURPOSE = "Finds each vertex's core number, or with -k the k-core.";
  private static final String LINES = "vertex, core number; with -k, a vertex of the k-core";
  private static final String EXAMPLE = "testdata/roads.csv out";
  private static final String ON_ONE_MACHINE = "smallest-last";
  private static final String STEP = "peel vertices";

  public static final Problem<Graph<Edge>, Vertex> K_CORE =
      new Problem<>(
          COMMAND,
          PURPOSE,
          LINES,
          EXAMPLE,
          "Vertices in the core",
          Objective.LARGEST,
          new GraphDomain<>(
              GraphShape.UNWEIGHTED,
              new AnswerFormat<>(0, 1, vertex -> 1),
              new CoreCheck(0),
              Marks.VERTICES,
              Alone.tuned(
                  ON_ONE_MACHINE, STEP, Vertex.TYPE, (mpc, knobs) -> SmallestLast.core(knobs.k()))),
          auto(
              (mpc, edges, knobs) ->
                  OneMachine.solve(mpc, STEP, edges, Vertex.TYPE, SmallestLast.core(knobs.k())),
              CoreProblem::core),
          algorithms(CoreProblem::core),
          Set.of(Knobs.K));

  public static final Problem<Graph<Edge>, Degree> CORE_NUMBERS =
      new Problem<>(
          COMMAND,
          PURPOSE,
          LINES,
          EXAMPLE,
          "Largest core number",
          Objective.LARGEST,
          new GraphDomain<>(
              GraphShape.UNWEIGHTED,
              new AnswerFormat<>(0, 1, AnswerFormat.Label.QUANTITY, vertex -> 0),
              new CoreCheck(0),
              Marks.VERTEX_GROUPS,
              Alone.of(ON_ONE_MACHINE, STEP, Degree.TYPE, SmallestLast::numbers)),
          auto(
              (mpc, edges, knobs) ->
                  OneMachine.solve(mpc, STEP, edges, Degree.TYPE, SmallestLast::numbers),
              CoreProblem::numbers),
          algorithms(CoreProblem::numbers),
          Set.of(),
          K_CORE);

  private CoreProblem() {}

  private static Algorithm.Method<Remaining, Vertex> core(RoundCompression compression) {
    return (mpc, graph, knobs) -> CorePeeling.core(mpc, graph, knobs.k(), compression);
  }

  private static Algorithm.Method<Remaining, Degree> numbers(RoundCompression compression) {
    return (mpc, graph, knobs) -> CoreBounds.numbers(mpc, graph, compression);
  }

  private static <A> Auto<Graph<Edge>, A> auto(
      Algorithm.Method<Feed<Edge>, A> alone,
      Function<RoundCompression, Algorithm.Method<Remaining, A>> peeling) {
    return new Auto<>(
        EXACT,
        (mpc, graph, given) -> {
          if (Fits.labels(mpc, graph)) {
            Feed<Edge> all = Feed.of(graph.edges().union(graph.loops()));
            return new Auto.Choice<>(
                ON_ONE_MACHINE, (on, asRead, knobs) -> alone.solve(on, all, knobs), Auto.FITS);
          }
          Remaining simple = simple(mpc, graph);
          return Fits.labels(mpc, simple, graph)
              ? new Auto.Choice<>(
                  ON_ONE_MACHINE,
                  (on, asRead, knobs) -> alone.solve(on, simple.withLoneVertices(), knobs),
                  Auto.FITS)
              : new Auto.Choice<>(
                  "compressed-peeling",
                  (on, asRead, knobs) ->
                      peeling.apply(RoundCompression.FULL).solve(on, simple, knobs),
                  "the graph does not fit on one machine");
        });
  }

  private static <A> List<Algorithm<Graph<Edge>, A>> algorithms(
      Function<RoundCompression, Algorithm.Method<Remaining, A>> peeling) {
    return List.of(
        new Algorithm<>(
            "peeling",
            ANY_SPACE,
            "a step for each link in the longest cascade, which is n / 2 on a path",
            EXACT,
            "Montresor, De Pellegrini and Miorandi 2011",
            (mpc, graph, knobs) ->
                peeling.apply(RoundCompression.NONE).solve(mpc, simple(mpc, graph), knobs)),
        new Algorithm<>(
            "compressed-peeling",
            ANY_SPACE,
            "the steps of peeling, " + Algorithm.COMPRESSED,
            EXACT,
            "Onak 2018",
            (mpc, graph, knobs) ->
                peeling.apply(RoundCompression.FULL).solve(mpc, simple(mpc, graph), knobs)));
  }

  private static Remaining simple(Mpc mpc, Graph<Edge> graph) {
    return Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops());
  }
}
