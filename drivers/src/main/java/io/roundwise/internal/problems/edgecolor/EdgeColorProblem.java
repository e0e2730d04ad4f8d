package io.roundwise.internal.problems.edgecolor;

import static io.roundwise.internal.spec.Algorithm.NOTES;
import static io.roundwise.internal.spec.Algorithm.OFTEN_LESS;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import java.util.List;

/** The entry of {@code edge-color}: its algorithms, and what {@code auto} picks. */
public final class EdgeColorProblem {

  public static final Problem<Graph<Edge>, ColoredEdge> EDGE_COLOR = edgeColor();

  private EdgeColorProblem() {}

  private static Problem<Graph<Edge>, ColoredEdge> edgeColor() {
    GraphShape<Edge> shape = GraphShape.UNWEIGHTED.edgesOnly();
    return new Problem<>(
        "edge-color",
        "Colours the edges so that those at a vertex differ.",
        "u, v, colour from 0",
        "testdata/petersen.txt out",
        "Colours",
        Objective.SMALLEST,
        new GraphDomain<>(
            shape,
            AnswerFormat.colouring(2),
            new EdgeColorCheck(),
            Marks.EDGE_GROUPS,
            Alone.of("fans-or-bids", "colour by fans", ColoredEdge.TYPE, MisraGries::solve)
                .onlyIf((edges, words, space, knobs) -> ColoredEdge.TYPE.width() * edges <= space)),
        new Auto<>(
            "D + 1 colours on one machine, and otherwise 2D - 1",
            (mpc, graph, given) ->
                new Auto.Choice<>(
                    "fans-or-bids",
                    measured(knobs -> new AnySpaceEdgeColor()::color),
                    "it works at any S, and best if the edges fit one machine")),
        List.of(
            new Algorithm<>(
                "partition",
                Regime.NEAR_LINEAR.from("10n ln n / e^2").and(OFTEN_LESS),
                "O(1) rounds",
                "at most (1+e) D + 1 colours",
                NOTES + "3.2",
                measured(knobs -> new PartitionEdgeColor(knobs.epsilon())::color))));
  }
}
