package io.roundwise.internal.problems.cluster;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.problems.mis.GreedyMis;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;

/** The entry of {@code cluster}: its algorithms, and what {@code auto} picks. */
public final class ClusterProblem {
  private static final int SWEEPS = 4;
  private static final String MOVES = "local-moves";

  public static final Problem<Graph<Edge>, Label> CLUSTER =
      new Problem<>(
          "cluster",
          "Finds clusters with few edges between them, and few missing within.",
          "vertex, smallest vertex of its cluster",
          "testdata/pairs.csv out --threshold 0.5",
          "Disagreements",
          Objective.SMALLEST,
          new GraphDomain<Edge, Label>(
                  GraphShape.UNWEIGHTED,
                  new AnswerFormat<>(0, 2, row -> 0),
                  new ClusterCheck(),
                  Marks.VERTEX_GROUPS,
                  Alone.tuned(MOVES, "search locally", Label.TYPE, (mpc, knobs) -> search(mpc)))
              .withColumns("vertex", "cluster")
              .whereOrder(GraphDomain.Order.CHOOSES_FOR_ALL),
          new Auto<>("within 3 in expectation, and never worse than pivot", ClusterProblem::choose),
          List.of(
              new Algorithm<>(
                  "pivot",
                  Algorithm.ANY_SPACE,
                  "O(log n) phases",
                  "within 3 in expectation",
                  "Ailon, Charikar and Newman 2005",
                  (mpc, graph, knobs) -> new PivotClustering(0).cluster(mpc, simple(mpc, graph)))));

  private ClusterProblem() {}

  private static Auto.Choice<Graph<Edge>, Label> choose(Mpc mpc, Graph<Edge> read, Knobs knobs) {
    Graph<Edge> graph = fits(mpc, read) ? read : simple(mpc, read);
    return fits(mpc, graph)
        ? new Auto.Choice<>(
            MOVES,
            (on, input, given) ->
                OneMachine.solve(
                    on,
                    "search locally",
                    Feed.of(graph.edges().union(graph.loops())),
                    Label.TYPE,
                    search(on)),
            Auto.FITS)
        : new Auto.Choice<>(
            MOVES,
            (on, input, given) -> new PivotClustering(SWEEPS).cluster(on, graph),
            "sweeps of moves improve on pivot at any S");
  }

  private static boolean fits(Mpc mpc, Graph<Edge> graph) {
    return mpc.fits(graph.edges().union(graph.loops()))
        && Label.TYPE.width() * graph.mostVertices() <= mpc.space();
  }

  private static Graph<Edge> simple(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "cluster");
    Dataset<Edge> edges = Aggregate.distinct(mpc, graph.edges());
    // Each edge below a threshold leaves two loops, and they may be all that does not fit.
    boolean loopsAreInTheWay = mpc.fits(edges) && graph.loops().count() > graph.mostVertices();
    return new Graph<>(
        edges,
        loopsAreInTheWay ? Aggregate.distinct(mpc, graph.loops()) : graph.loops(),
        graph.vertices());
  }

  private static Sequential<Edge, Label> search(Mpc mpc) {
    return new LocalSearch(mpc.random(GreedyMis.ORDER));
  }
}
