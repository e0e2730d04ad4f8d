package io.roundwise.internal.problems.mst;

import static io.roundwise.internal.problems.components.ComponentsProblem.SKETCH_SPACE;
import static io.roundwise.internal.problems.components.ComponentsProblem.TOO_FEW_WORDS;
import static io.roundwise.internal.problems.components.ComponentsProblem.byFiltering;
import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.FILTERING;
import static io.roundwise.internal.spec.Algorithm.FILTERING_ROUNDS;
import static io.roundwise.internal.spec.Algorithm.NOTES;
import static io.roundwise.internal.spec.Algorithm.plain;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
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
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;

/** The entry of {@code mst}: its algorithms, and what {@code auto} picks. */
public final class MstProblem {

  public static final Problem<Graph<WeightedEdge>, WeightedEdge> MST = mst();

  private MstProblem() {}

  private static Problem<Graph<WeightedEdge>, WeightedEdge> mst() {
    Algorithm<Graph<WeightedEdge>, WeightedEdge> filtering =
        new Algorithm<>(
            "filtering",
            Regime.SUPERLINEAR.from("4.5n"),
            FILTERING_ROUNDS,
            EXACT,
            FILTERING,
            plain(new FilteringMst()::forest));

    return new Problem<>(
        "mst",
        "Finds the minimum spanning forest.",
        "u, v, weight",
        "testdata/clique.txt out --algorithm filtering --space 300",
        "Weight of the minimum spanning forest",
        Objective.SMALLEST,
        new GraphDomain<WeightedEdge, WeightedEdge>(
                GraphShape.WEIGHTED.edgesOnly(),
                AnswerFormat.weightedEdges(),
                new MstCheck(),
                Marks.EDGES,
                Alone.of(
                    "filtering",
                    "solve forest",
                    WeightedEdge.TYPE,
                    Sequential.plain(Kruskal::forest)))
            .withShortcut(GraphShape.WEIGHTED.edgesOnly().combinedBy(LightForest::new))
            .whereOrder(GraphDomain.Order.DEFINES),
        new Auto<>(
            EXACT,
            (mpc, graph, given) ->
                FilteringMst.spaceNeeded(graph) <= mpc.space()
                    ? byFiltering(filtering, mpc, graph)
                    : new Auto.Choice<>(
                        "elimination", plain(new EliminationMst()::forest), TOO_FEW_WORDS)),
        List.of(
            filtering,
            new Algorithm<>(
                "chunked",
                SKETCH_SPACE,
                "O(1) rounds",
                EXACT,
                NOTES + "3.1",
                plain(new ChunkedMst()::forest)),
            new Algorithm<>(
                "boruvka",
                ANY_SPACE,
                "O(log n) phases",
                EXACT,
                "Boruvka 1926",
                plain(new BoruvkaMst()::forest))));
  }
}
