package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.components.EliminationComponents;
import io.roundwise.internal.problems.components.FilteringComponents;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Subgraphs;
import io.roundwise.primitives.Totals;
import java.util.List;
import java.util.Optional;

/**
 * Finds the fewest edges whose removal disconnects a graph. This interface does what all methods
 * share: it answers 0 for a graph that is disconnected already, and gives the others the lowest
 * degree to beat.
 */
interface MinCutAlgorithm {
  String UNWEIGHTED = "Counted edges, and ignored any weights.";

  /** Returns a cut whose size has been counted on the graph's own edges. */
  Ending<Vertex> search(Mpc mpc, Connected graph);

  /**
   * Returns the smaller side of a cut, and the number of edges that cross it.
   *
   * @throws InputException if there are fewer than two vertices
   */
  default Ending<Vertex> cut(Mpc mpc, Graph<Edge> graph) {
    return cutDistinct(
        mpc, cuttable(graph), Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops()));
  }

  default Ending<Vertex> cutDistinct(Mpc mpc, Graph<Edge> graph, Remaining simple) {
    mpc.explain(UNWEIGHTED);
    Degrees degrees = simple.degrees();
    return firstOfSeveralComponents(mpc, graph.withEdges(simple.edges()))
        .map(first -> first.then(side -> Cut.recount(mpc, simple.edges(), side.answer()).minimum()))
        .orElseGet(
            () -> search(mpc, new Connected(simple.edges(), degrees, lightest(mpc, degrees))))
        .then(
            cut ->
                2 * cut.answer().count() <= degrees.all().count()
                    ? cut
                    : otherSide(mpc, degrees, cut));
  }

  private static Ending<Vertex> otherSide(Mpc mpc, Degrees degrees, Found<Vertex> cut) {
    return Ending.by(
        () -> Subgraphs.others(mpc, Feed.of(degrees.all()), cut.answer()),
        side -> {
          Found<Vertex> sized = Found.of(side).withValue(cut.value().orElseThrow());
          return cut.bound().map(sized::withBound).orElse(sized);
        });
  }

  static Graph<Edge> cuttable(Graph<Edge> graph) {
    if (graph.vertices() < 2) {
      throw new InputException("a cut needs two vertices, but the graph has " + graph.vertices());
    }
    return graph;
  }

  private static Optional<Ending<Vertex>> firstOfSeveralComponents(Mpc mpc, Graph<Edge> graph) {
    Feed<Label> labels =
        Feed.of(
            (FilteringComponents.fits(mpc, graph)
                    ? new FilteringComponents().label(mpc, graph)
                    : new EliminationComponents(/* mayBeStars= */ false).find(mpc, graph))
                .run()
                .answer());
    Dataset<Vertex> roots =
        labels
            .map(Vertex.class, v -> v.vertex() == v.component() ? new Vertex(v.vertex()) : null)
            .store(mpc, "list components");
    if (roots.count() == 1) {
      return Optional.empty();
    }
    mpc.explain("The graph is not connected.");
    long first = Totals.least(mpc, "find first vertex", Feed.of(roots)).id();
    return Optional.of(
        Ending.storing(
            mpc,
            "list its component",
            labels.map(Vertex.class, v -> v.component() == first ? new Vertex(v.vertex()) : null)));
  }

  record ByDegree(long degree, long vertex) {}

  private static Cut lightest(Mpc mpc, Degrees degrees) {
    ByDegree lowest =
        Totals.least(
            mpc,
            "find lowest degree",
            Feed.of(degrees.all()).map(ByDegree.class, v -> new ByDegree(v.degree(), v.vertex())));
    return new Cut(
        mpc.distribute(Records.copyOf(Vertex.TYPE, List.of(new Vertex(lowest.vertex)))),
        lowest.degree);
  }
}
