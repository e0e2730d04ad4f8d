package io.roundwise.internal.problems.color;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.FGG;
import static io.roundwise.internal.spec.Algorithm.NOTES;
import static io.roundwise.internal.spec.Algorithm.OFTEN_LESS;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.shared.Fits;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.List;

/** The entry of {@code color}: its algorithms, and what {@code auto} picks. */
public final class ColorProblem {
  private static final Constant LIST =
      Constant.count("list", 0, 1, 1000, "the colours that a vertex samples");
  private static final Constant SLACK =
      Constant.real(
          "slack",
          LayeredColor.DEFAULT_SLACK,
          2.1,
          1000,
          "the layers' out-degree over the density");

  public static final Problem<Graph<Edge>, Colored> COLOR = color();

  private ColorProblem() {}

  private static Problem<Graph<Edge>, Colored> color() {
    Algorithm<Graph<Edge>, Colored> layered =
        new Algorithm<Graph<Edge>, Colored>(
                "layered",
                ANY_SPACE,
                "O(log n) layers, and steps of picking with no proved bound",
                "at most 2.4 times the degeneracy, + 1, colours",
                FGG,
                measured(knobs -> new LayeredColor(knobs.real(SLACK))::color))
            .with(SLACK);
    return new Problem<>(
        "color",
        "Colours the vertices so that neighbours differ.",
        "vertex, colour from 0",
        "testdata/petersen.txt out",
        "Colours",
        Objective.SMALLEST,
        new GraphDomain<>(
            GraphShape.UNWEIGHTED,
            AnswerFormat.colouring(1),
            new ColorCheck(),
            Marks.VERTEX_GROUPS,
            Alone.of("greedy", "colour greedily", Colored.TYPE, GreedyColor::solve)),
        new Auto<>(
            "at most 2.4 times the degeneracy, + 1, colours",
            (mpc, graph, given) -> greedyIfItFits(mpc, graph)),
        List.of(
            new Algorithm<Graph<Edge>, Colored>(
                    "palette",
                    Regime.NEAR_LINEAR.from("5n (ln n + 2)^2").and(OFTEN_LESS),
                    "O(1) rounds for each draw of the lists",
                    "at most D + 1 colours",
                    "Assadi, Chen and Khanna 2019",
                    measured(knobs -> new PaletteColor(knobs.count(LIST))::color))
                .inThePaper("one draw, with high probability")
                .with(LIST),
            new Algorithm<Graph<Edge>, Colored>(
                    "arboricity",
                    Regime.NEAR_LINEAR.from("3n"),
                    "O(1) rounds for each layer and batch of hashes",
                    "at most the degeneracy + 1 colours for each part",
                    FGG,
                    measured(knobs -> new ArboricityColor()::color))
                .inThePaper("O(arboricity) colours in O(1) rounds"),
            layered,
            new Algorithm<Graph<Edge>, Colored>(
                    "tree",
                    ANY_SPACE.and("for a forest"),
                    "O(log n) steps",
                    "3 colours",
                    NOTES + "2.3",
                    measured(knobs -> new TreeColor()::color))
                .inThePaper("about sqrt(log n) rounds")));
  }

  private static Auto.Choice<Graph<Edge>, Colored> greedyIfItFits(Mpc mpc, Graph<Edge> graph) {
    if (Fits.labels(mpc, graph)) {
      return greedy(Feed.of(graph.edges().union(graph.loops())));
    }
    Remaining simple = Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops());
    if (Fits.labels(mpc, simple, graph)) {
      return greedy(simple.withLoneVertices());
    }
    return new Auto.Choice<>(
        "layered",
        (on, asRead, knobs) -> new LayeredColor(knobs.real(SLACK)).color(on, simple.network(on)),
        "the graph does not fit on one machine");
  }

  private static Auto.Choice<Graph<Edge>, Colored> greedy(Feed<Edge> edges) {
    return new Auto.Choice<>(
        "greedy", (on, asRead, knobs) -> GreedyColor.run(on, edges), Auto.FITS);
  }
}
