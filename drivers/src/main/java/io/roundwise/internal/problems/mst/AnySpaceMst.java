package io.roundwise.internal.problems.mst;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.mst.BoruvkaMst.Link;
import io.roundwise.internal.shared.Filtering;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;

/**
 * What {@code auto} runs when S is too small even for elimination: Boruvka's phases, which drop the
 * edges that one machine can rule out, until few enough vertices are left for filtering.
 */
final class AnySpaceMst {
  private AnySpaceMst() {}

  /** A link in the order that Kruskal's algorithm takes. */
  private record ByWeight(double weight, long u, long v, long a, long b) {
    static final RecordType<ByWeight> TYPE = RecordType.of(ByWeight.class);
    static final int A = 3;
  }

  static Ending<WeightedEdge> forest(Mpc mpc, Feed<EliminationMst.Moved> edges) {
    Feed<Link> links =
        edges.map(Link.TYPE, e -> new Link(e.child(), e.weight(), e.u(), e.v(), e.root()));
    Dataset<Link> taken = mpc.empty(Link.TYPE);
    Loop loop = mpc.loop("edges left", links.count());
    while (loop.isAbove(mpc.space() / links.widest())) {
      Dataset<Link> lightest = BoruvkaMst.lightest(mpc, links);
      if (2 * lightest.words() <= mpc.space()) {
        break;
      }
      taken = taken.union(lightest);
      Dataset<Link> rest = BoruvkaMst.contract(mpc, links, lightest).store(mpc, "contract");
      if (rest.count() > lightest.count()) {
        rest = Filtering.once(mpc, rest, AnySpaceMst::keepForest);
      }
      links = Feed.of(rest);
      loop.next(rest.count(), rest, taken);
    }
    if (links.count() > 0) {
      Feed<Link> rest =
          Filtering.shrink(mpc, links.store(mpc, "link edges"), AnySpaceMst::keepForest);
      taken =
          taken.union(
              OneMachine.run(mpc, "keep forests", rest, Link.TYPE, AnySpaceMst::keepForest));
    }
    Feed<WeightedEdge> forest =
        Feed.of(taken).map(WeightedEdge.TYPE, l -> new WeightedEdge(l.weight(), l.u(), l.v()));
    return Ending.by(() -> Aggregate.distinct(mpc, forest)); // Both ends may have taken an edge.
  }

  private static void keepForest(Records<Link> links, Sink<Link> forest) {
    Records<ByWeight> all = new Records<>(ByWeight.TYPE);
    links.forEach(l -> all.add(new ByWeight(l.weight(), l.u(), l.v(), l.a(), l.b())));
    Records<ByWeight> kept = new Records<>(ByWeight.TYPE);
    Kruskal.extend(new UnionFind(), all, ByWeight.A, kept);
    kept.forEach(l -> forest.add(new Link(l.a, l.weight, l.u, l.v, l.b)));
  }
}
