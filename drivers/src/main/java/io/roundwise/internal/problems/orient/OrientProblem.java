package io.roundwise.internal.problems.orient;

import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.RoundCompression;

/** The entry of {@code orient}: its algorithms, and what {@code auto} picks. */
public final class OrientProblem {
  private static final Constant LAYERS =
      Constant.count("layers", 0, 1, 500, "the most layers that one job peels");

  private static final Alone<Edge, Pointer> SMALLEST_LAST =
      Alone.of("smallest-last", "peel vertices", Pointer.TYPE, SmallestLastOrientation::solve)
          .bounded();

  public static final Problem<Graph<Edge>, Pointer> ORIENT =
      Entry.command("orient", "Directs the edges so that few leave each vertex.")
          .writing("from, to")
          .example("testdata/clique.txt out")
          .minimising("Largest out-degree")
          .on(
              new GraphDomain<Edge, Pointer>(
                      GraphShape.UNWEIGHTED.edgesOnly(),
                      new AnswerFormat<>(0, 2, arc -> 0),
                      new OrientCheck())
                  .withColumns("source", "target", Marks.ARCS))
          .lists(
              named("peeling", "Barenboim and Elkin 2008")
                  .takes("O(log n / e) steps")
                  .gives(NEARLY_TWO)
                  .by(
                      knobs ->
                          new PeelingOrientation(knobs.epsilon(), RoundCompression.NONE)::orient),
              named("compressed-peeling", Papers.NOTES + "2.3")
                  .takes("the steps of peeling, " + Algorithm.COMPRESSED)
                  .gives(NEARLY_TWO)
                  .inThePaper("about sqrt(log n) rounds")
                  .with(LAYERS)
                  .by(knobs -> compressed(knobs)::orient),
              named("smallest-last", Papers.MATULA)
                  .onOneMachineOf("2m")
                  .gives("the degeneracy, so within 2")
                  .by(SMALLEST_LAST.after(Intake::distinctEdges)))
          .ifItFits(SMALLEST_LAST, Intake::edges)
          .orWithoutRepeats(Intake::distinctEdges, Auto.FITS)
          .otherwise(
              "compressed-peeling",
              Auto.TOO_LARGE,
              (mpc, graph, simple, knobs) -> compressed(knobs).orientDistinct(mpc, simple));

  private OrientProblem() {}

  private static PeelingOrientation compressed(Knobs knobs) {
    return new PeelingOrientation(knobs.epsilon(), RoundCompression.FULL.upTo(knobs.count(LAYERS)));
  }
}
