package io.roundwise.internal.problems.cover;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.problems.matching.MatchingProblem;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.primitives.RoundCompression;
import java.util.ArrayList;
import java.util.List;

/** The entry of {@code vertex-cover}: its algorithms, and what {@code auto} picks. */
public final class CoverProblem {

  public static final Problem<Graph<Edge>, Vertex> VERTEX_COVER = cover();

  private CoverProblem() {}

  private static Problem<Graph<Edge>, Vertex> cover() {
    List<Algorithm<Graph<Edge>, Vertex>> all = new ArrayList<>();
    all.add(
        new Algorithm<>(
            "maximal-matching",
            ANY_SPACE,
            "the rounds of filtering or luby",
            "within 2",
            "Gavril 1974",
            measured(knobs -> new MaximalMatchingCover()::cover)));
    all.addAll(MatchingProblem.primalDual(method -> method::cover));
    all.add(
        new Algorithm<>(
            "bounded-degree",
            ANY_SPACE,
            "O(D^2) steps, " + Algorithm.COMPRESSED,
            "within 2",
            "Astrand et al. 2009; Onak 2018",
            measured(knobs -> new BoundedDegreeCover(RoundCompression.FULL)::cover)));
    return new Problem<>(
        "vertex-cover",
        "Finds a small vertex cover.",
        "vertex",
        "testdata/petersen.txt out --algorithm dual-ascent --epsilon 0.5",
        "Vertices in the cover",
        Objective.SMALLEST,
        new GraphDomain<Edge, Vertex>(
                GraphShape.UNWEIGHTED,
                new AnswerFormat<>(0, 1, vertex -> 1),
                new CoverCheck(),
                Marks.VERTICES,
                Alone.of("low-degree", "cover greedily", Vertex.TYPE, LowDegreeCover::solve))
            .withShortcut(GraphShape.UNWEIGHTED.edgesOnly()),
        Auto.always("within 2", "low-degree", measured(knobs -> new LowDegreeCover()::cover)),
        all);
  }
}
