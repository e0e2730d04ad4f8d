package io.roundwise.internal.problems.core;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.RoundCompression;

/**
 * The entry of {@code k-core}, without and with a k: its algorithms, and what {@code auto} picks.
 */
public final class CoreProblem {
  private static final String STEP = "peel vertices";

  public static final Problem<Graph<Edge>, Vertex> K_CORE =
      solving(
          heading().maximising("Vertices in the core").taking(Knobs.K),
          GraphDomain.ofVertexSets(demands -> new CoreCheck(demands.k())),
          new Alone<>(
              "smallest-last",
              STEP,
              edge -> Vertex.TYPE,
              (mpc, knobs) -> SmallestLast.core(knobs.k())),
          CorePeeling::core);

  public static final Problem<Graph<Edge>, Degree> CORE_NUMBERS =
      solving(
          heading().maximising("Largest core number").withVariant(K_CORE),
          new GraphDomain<>(
              GraphShape.UNWEIGHTED,
              new AnswerFormat<>(0, 1, AnswerFormat.Label.QUANTITY, vertex -> 0),
              demands -> new CoreCheck(demands.k())),
          Alone.of("smallest-last", STEP, Degree.TYPE, SmallestLast::numbers),
          (mpc, graph, k, compression) -> CoreBounds.numbers(mpc, graph, compression));

  private CoreProblem() {}

  private interface Peeling<A> {
    Ending<A> peel(Mpc mpc, Remaining graph, long k, RoundCompression compression);

    default Algorithm.Method<Graph<Edge>, A> with(RoundCompression compression) {
      return knobs ->
          (mpc, graph) ->
              peel(mpc, Intake.distinctLabels(mpc, graph).input(), knobs.k(), compression);
    }
  }

  private static Entry.Heading heading() {
    return Entry.command("k-core", "Finds each vertex's core number, or with -k the k-core.")
        .writing("vertex, core number; with -k, a vertex of the k-core")
        .example("testdata/roads.csv out");
  }

  private static <A> Problem<Graph<Edge>, A> solving(
      Entry.Heading heading,
      GraphDomain<Edge, A> domain,
      Alone<Edge, A> alone,
      Peeling<A> peeling) {
    return heading
        .on(domain)
        .lists(
            named("peeling", "Montresor, De Pellegrini and Miorandi 2011")
                .takes("a step for each link in the longest cascade, which is n / 2 on a path")
                .gives(EXACT)
                .by(peeling.with(RoundCompression.NONE)),
            named("compressed-peeling", "Onak 2018")
                .takes("the steps of peeling, " + Algorithm.COMPRESSED)
                .gives(EXACT)
                .by(peeling.with(RoundCompression.FULL)),
            named("smallest-last", Papers.MATULA)
                .onOneMachineOf("2m + 2n")
                .gives(EXACT)
                .by(alone.after(Intake::distinctLabels)))
        .ifItFits(alone, Intake::labels)
        .orWithoutRepeats(Intake::distinctLabels, Auto.FITS)
        .otherwise(
            "compressed-peeling",
            Auto.TOO_LARGE,
            (mpc, graph, simple, knobs) ->
                peeling.peel(mpc, simple, knobs.k(), RoundCompression.FULL));
  }
}
