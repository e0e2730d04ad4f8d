package io.roundwise.internal.problems.edgecolor;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;

/** The entry of {@code edge-color}: its algorithms, and what {@code auto} picks. */
public final class EdgeColorProblem {
  private static final String ANY_SPACE =
      "it works at any S, and best if the edges fit one machine";

  private static final Alone<Edge, ColoredEdge> FANS =
      Alone.of("fans-or-bids", "colour by fans", ColoredEdge.TYPE, MisraGries::solve)
          .needing((edges, words) -> ColoredEdge.TYPE.width() * edges)
          .bounded();

  public static final Problem<Graph<Edge>, ColoredEdge> EDGE_COLOR =
      Entry.command("edge-color", "Colours the edges so that those at a vertex differ.")
          .writing("u, v, colour from 0")
          .example("testdata/petersen.txt out")
          .minimising("Colours")
          .on(
              new GraphDomain<Edge, ColoredEdge>(
                  GraphShape.UNWEIGHTED.edgesOnly(),
                  AnswerFormat.colouring(2),
                  new EdgeColorCheck()))
          .lists(
              named("partition", Papers.NOTES + "3.2")
                  .needing(Regime.NEAR_LINEAR.from("10n ln n / e^2").oftenLess())
                  .takes("O(1) rounds")
                  .gives("at most (1+e) D + 1 colours")
                  .by(knobs -> new PartitionEdgeColor(knobs.epsilon())::color))
          .listsWhatAutoRuns(
              named("fans-or-bids", "random bids; the fans are from Misra and Gries 1992")
                  .takes(
                      "1 round of fans, or else 2 or more for each phase of bids, with no proved bound")
                  .gives("D + 1 colours on one machine, and otherwise 2D - 1"))
          .ifItFits(FANS, Intake::edges, ANY_SPACE)
          .orWithoutRepeats(Intake::distinctEdges, ANY_SPACE)
          .otherwise(
              "fans-or-bids",
              ANY_SPACE,
              (mpc, graph, simple, knobs) -> AnySpaceEdgeColor.color(mpc, simple));

  private EdgeColorProblem() {}
}
