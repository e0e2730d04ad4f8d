package io.roundwise.internal.problems.weighted;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.measured;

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
import java.util.List;

/** The entry of {@code weighted-matching}: its algorithms, and what {@code auto} picks. */
public final class WeightedMatchingProblem {

  public static final Problem<Graph<WeightedEdge>, WeightedEdge> WEIGHTED_MATCHING = weighted();

  private WeightedMatchingProblem() {}

  private static Problem<Graph<WeightedEdge>, WeightedEdge> weighted() {
    GraphShape<WeightedEdge> shape = GraphShape.WEIGHTED.edgesOnly();
    return new Problem<>(
        "weighted-matching",
        "Finds a heavy matching.",
        "u, v, weight",
        "testdata/roads.csv out",
        "Weight of the matching",
        Objective.LARGEST,
        new GraphDomain<>(
            shape,
            AnswerFormat.weightedEdges(),
            new WeightedMatchingCheck(),
            Marks.EDGES,
            Alone.of(
                "locally-heaviest", "match greedily", WeightedEdge.TYPE, HeaviestFirst::solve)),
        Auto.always(
            "at least 49% of the maximum",
            "locally-heaviest", measured(knobs -> new LocallyHeaviestMatching()::match)),
        List.of(
            new Algorithm<>(
                "weight-classes",
                ANY_SPACE,
                "O(log n) phases per improvement",
                NEARLY_TWO,
                "Onak 2018; Lotker, Patt-Shamir and Pettie 2015",
                measured(knobs -> new WeightClassMatching(knobs.epsilon())::match))));
  }
}
