package io.roundwise.internal.problems.mst;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;

/**
 * Boruvka's algorithm at any S. Each vertex takes its lightest edge, and the trees that those form
 * are contracted by pointer jumping. A phase at least halves the vertices, so there are O(log n).
 */
public final class BoruvkaMst implements MstAlgorithm {
  @Override
  public Dataset<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph) {
    mpc.requireSpace(Space.FLOOR, "boruvka");
    Feed<Link> links = Link.of(graph.edges());
    Dataset<Choice> taken = mpc.empty(Choice.TYPE);
    Loop loop = mpc.loop("edges left", links.count());
    while (loop.isAbove(0)) {
      Dataset<Choice> lightest = Choice.lightest(mpc, links);
      taken = taken.union(lightest);
      Dataset<Link> rest = Choice.contract(mpc, links, lightest);
      links = Feed.of(rest);
      loop.next(rest.count(), rest, taken);
    }
    return Aggregate.distinct(mpc, Choice.edges(taken)); // Both ends may have taken an edge.
  }
}
