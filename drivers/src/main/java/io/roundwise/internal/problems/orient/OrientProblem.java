package io.roundwise.internal.problems.orient;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.COMPRESSED;
import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.NOTES;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.RoundCompression;
import java.util.List;

/** The entry of {@code orient}: its algorithms, and what {@code auto} picks. */
public final class OrientProblem {
  private static final String ON_ONE_MACHINE = "smallest-last";
  private static final String PEEL = "peel vertices";
  private static final Constant LAYERS =
      Constant.count("layers", 0, 1, 500, "the most layers that one job peels");

  public static final Problem<Graph<Edge>, Pointer> ORIENT = orient();

  private OrientProblem() {}

  private static Problem<Graph<Edge>, Pointer> orient() {
    GraphShape<Edge> shape = GraphShape.UNWEIGHTED.edgesOnly();
    return new Problem<>(
        "orient",
        "Directs the edges so that few leave each vertex.",
        "from, to",
        "testdata/clique.txt out",
        "Largest out-degree",
        Objective.SMALLEST,
        new GraphDomain<>(
                shape,
                new AnswerFormat<>(0, 2, arc -> 0),
                new OrientCheck(),
                Marks.ARCS,
                Alone.of(ON_ONE_MACHINE, PEEL, Pointer.TYPE, SmallestLastOrientation::solve))
            .withColumns("source", "target"),
        new Auto<>(NEARLY_TWO, OrientProblem::choose),
        List.of(
            new Algorithm<>(
                "peeling",
                ANY_SPACE,
                "O(log n / e) steps",
                NEARLY_TWO,
                "Barenboim and Elkin 2008",
                measured(
                    knobs ->
                        new PeelingOrientation(knobs.epsilon(), RoundCompression.NONE)::orient)),
            new Algorithm<Graph<Edge>, Pointer>(
                    "compressed-peeling",
                    ANY_SPACE,
                    "the steps of peeling, " + COMPRESSED,
                    NEARLY_TWO,
                    NOTES + "2.3",
                    measured(
                        knobs ->
                            new PeelingOrientation(
                                    knobs.epsilon(),
                                    RoundCompression.FULL.upTo(knobs.count(LAYERS)))
                                ::orient))
                .inThePaper("about sqrt(log n) rounds")
                .with(LAYERS)));
  }

  private static Auto.Choice<Graph<Edge>, Pointer> choose(Mpc mpc, Graph<Edge> graph, Knobs knobs) {
    if (mpc.fits(graph.edges())) {
      return onOneMachine(graph.edges());
    }
    Remaining simple = Remaining.simple(mpc, Feed.of(graph.edges()));
    return mpc.fits(simple.edges())
        ? onOneMachine(simple.edges())
        : new Auto.Choice<>(
            "compressed-peeling",
            (on, asRead, given) ->
                new PeelingOrientation(knobs.epsilon(), RoundCompression.FULL)
                    .orientDistinct(on, simple),
            "the graph does not fit on one machine");
  }

  private static Auto.Choice<Graph<Edge>, Pointer> onOneMachine(Dataset<Edge> edges) {
    return new Auto.Choice<>(
        ON_ONE_MACHINE,
        (mpc, asRead, knobs) ->
            OneMachine.solve(
                    mpc, PEEL, Feed.of(edges), Pointer.TYPE, SmallestLastOrientation::solve)
                .bounded(),
        Auto.FITS);
  }
}
