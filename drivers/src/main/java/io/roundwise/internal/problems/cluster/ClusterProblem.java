package io.roundwise.internal.problems.cluster;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.problems.mis.GreedyMis;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;

/** The entry of {@code cluster}: its algorithms, and what {@code auto} picks. */
public final class ClusterProblem {
  private static final int SWEEPS = 4;

  private static final Alone<Edge, Label> SEARCH =
      new Alone<>(
          "local-moves",
          "search locally",
          edge -> Label.TYPE,
          (mpc, knobs) -> new LocalSearch(mpc.random(GreedyMis.ORDER)));

  public static final Problem<Graph<Edge>, Label> CLUSTER =
      Entry.command(
              "cluster", "Finds clusters with few edges between them, and few missing within.")
          .writing("vertex, smallest vertex of its cluster")
          .example("testdata/pairs.csv out --threshold 0.5")
          .minimising("Disagreements")
          .on(
              new GraphDomain<Edge, Label>(
                      GraphShape.UNWEIGHTED, new AnswerFormat<>(0, 2, row -> 0), new ClusterCheck())
                  .withColumns("vertex", "cluster", Marks.VERTEX_GROUPS)
                  .whereOrder(GraphDomain.Order.CHOOSES_FOR_ALL))
          .lists(
              named("pivot", "Ailon, Charikar and Newman 2005")
                  .takes("O(log n) phases")
                  .gives("within 3 in expectation")
                  .by(
                      knobs ->
                          (mpc, graph) ->
                              new PivotClustering(0).cluster(mpc, distinct(mpc, graph).input())))
          .listsWhatAutoRuns(
              named("local-moves", "after Ailon, Charikar and Newman 2005")
                  .takes("1 round, or else the phases of pivot and up to 4 sweeps of O(1) rounds")
                  .gives("within 3 in expectation, and never worse than pivot"))
          .ifItFits(SEARCH, Intake::labels)
          .orWithoutRepeats(ClusterProblem::distinct, Auto.FITS)
          .otherwise(
              "local-moves",
              "sweeps of moves improve on pivot at any S",
              (mpc, graph, simple, knobs) -> new PivotClustering(SWEEPS).cluster(mpc, simple));

  private ClusterProblem() {}

  private static Intake.Distinct<Graph<Edge>, Edge> distinct(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "cluster");
    Dataset<Edge> edges = Aggregate.distinct(mpc, graph.edges());
    // Each edge below a threshold leaves two loops, and they may be all that does not fit.
    boolean loopsAreInTheWay = mpc.fits(edges) && graph.loops().count() > graph.mostVertices();
    Dataset<Edge> loops = loopsAreInTheWay ? Aggregate.distinct(mpc, graph.loops()) : graph.loops();
    Graph<Edge> simple = new Graph<>(edges, loops, graph.vertices());
    return new Intake.Distinct<>(simple, Intake.labels(simple));
  }
}
