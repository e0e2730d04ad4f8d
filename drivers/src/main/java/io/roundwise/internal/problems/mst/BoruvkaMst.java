package io.roundwise.internal.problems.mst;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PointerJumping;
import org.jspecify.annotations.Nullable;

/**
 * Boruvka's algorithm at any S. Each vertex takes its lightest edge, and the trees that those form
 * are contracted by pointer jumping. A phase at least halves the vertices, so there are O(log n).
 */
public final class BoruvkaMst {
  /**
   * The input's edge from u to v, which now leads from a to b. Links order by a, then by weight.
   */
  record Link(long a, double weight, long u, long v, long b) {
    @Nullable Link between(@Nullable Pointer rootOfA, @Nullable Pointer rootOfB) {
      long from = requireNonNull(rootOfA).target();
      long to = requireNonNull(rootOfB).target();
      return from == to ? null : new Link(from, weight, u, v, to);
    }
  }

  public Ending<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph) {
    mpc.requireSpace(Space.FLOOR, "boruvka");
    Feed<Link> links =
        Feed.of(graph.edges())
            .map(Link.class, e -> new Link(e.u(), e.weight(), e.u(), e.v(), e.v()));
    Dataset<Link> lightest = lightest(mpc, links);
    Dataset<Link> taken = lightest;
    Loop loop = mpc.loop("vertices left", lightest.count());
    while (loop.isAbove(0)) {
      links = contract(mpc, links, lightest);
      lightest = lightest(mpc, links);
      taken = taken.union(lightest);
      loop.next(lightest.count(), links.store(mpc, "contract"), taken);
    }
    Feed<WeightedEdge> forest =
        Feed.of(taken).map(WeightedEdge.class, l -> new WeightedEdge(l.weight, l.u, l.v));
    return Ending.by(() -> Aggregate.distinct(mpc, forest)); // Both ends may have taken an edge.
  }

  static Dataset<Link> lightest(Mpc mpc, Feed<Link> links) {
    Feed<Link> bothWays = links.andAlso(l -> new Link(l.b, l.weight, l.u, l.v, l.a));
    return Aggregate.least(mpc, "take lightest edges", bothWays);
  }

  static Feed<Link> contract(Mpc mpc, Feed<Link> links, Dataset<Link> lightest) {
    Feed<Pointer> hooks = Feed.of(lightest).map(Pointer.class, l -> new Pointer(l.a, l.b));
    Feed<Pointer> roots = Feed.of(PointerJumping.roots(mpc, hooks));
    return links.lookUp(mpc, "contract", roots, Link::a, Link::b, Link.class, Link::between);
  }
}
