package io.roundwise.internal.problems.components;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.FILTERING;
import static io.roundwise.internal.spec.Algorithm.FILTERING_ROUNDS;
import static io.roundwise.internal.spec.Algorithm.NOTES;
import static io.roundwise.internal.spec.Algorithm.OFTEN_LESS;
import static io.roundwise.internal.spec.Algorithm.plain;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.shared.Labellings;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Mpc;
import java.util.List;
import java.util.Set;

/** The entry of {@code components}: its algorithms, and what {@code auto} picks. */
public final class ComponentsProblem {
  public static final Regime.Needs SKETCH_SPACE =
      Regime.NEAR_LINEAR.from("5n (log n + 2)^2").and(OFTEN_LESS);
  public static final String TOO_FEW_WORDS = "a machine cannot hold a few words per vertex";

  public static final Problem<Graph<Edge>, Label> COMPONENTS = components();

  private ComponentsProblem() {}

  private static Problem<Graph<Edge>, Label> components() {
    Algorithm<Graph<Edge>, Label> filtering =
        new Algorithm<>(
            "filtering",
            Regime.SUPERLINEAR.from("3n"),
            FILTERING_ROUNDS,
            EXACT,
            FILTERING,
            Algorithm.measured(knobs -> new FilteringComponents()::label));
    return new Problem<>(
        "components",
        "Finds the connected components.",
        "vertex, smallest vertex of its component",
        "testdata/islands.txt out --space 8n",
        "Components",
        Objective.SMALLEST,
        new GraphDomain<Edge, Label>(
                GraphShape.UNWEIGHTED,
                AnswerFormat.labels(),
                new ComponentsCheck(),
                Marks.VERTEX_GROUPS,
                Alone.of(
                    "filtering",
                    "label components",
                    Label.TYPE,
                    Labellings.measured(Components::label)))
            .withShortcut(GraphShape.UNWEIGHTED.combinedBy(StarForest::new))
            .withColumns("vertex", "component")
            .whereOrder(GraphDomain.Order.LABELS),
        new Auto<>(
            EXACT,
            (mpc, graph, given) ->
                FilteringComponents.fits(mpc, graph)
                    ? byFiltering(filtering, mpc, graph)
                    : new Auto.Choice<>(
                        "elimination",
                        Algorithm.measured(
                            knobs -> new EliminationComponents(/* mayBeStars= */ true)::find),
                        TOO_FEW_WORDS)),
        List.of(
            filtering,
            new Algorithm<>(
                "sketch",
                SKETCH_SPACE,
                "O(1) rounds",
                EXACT,
                "Ahn, Guha and McGregor 2012",
                plain(new SketchComponents()::label)),
            new Algorithm<>(
                "contraction",
                ANY_SPACE,
                "O(log n) phases",
                EXACT,
                NOTES + "3.3.2",
                plain(new ContractionComponents()::label)),
            new Algorithm<>(
                "log-diameter",
                ANY_SPACE,
                "O(log(diameter) log log n) doublings in expectation, where S is a power of n",
                EXACT,
                "Andoni, Song, Stein, Wang and Zhong 2018",
                plain(new LogDiameterComponents()::label))),
        Set.of(Knobs.DUPLICATES));
  }

  public static <E, A> Auto.Choice<Graph<E>, A> byFiltering(
      Algorithm<Graph<E>, A> filtering, Mpc mpc, Graph<E> graph) {
    return new Auto.Choice<>(
        filtering,
        mpc.fits(graph.edges())
            ? "the edges left after reading fit on one machine"
            : "one machine holds a few words per vertex");
  }
}
