package io.roundwise.internal.problems.mst;

import com.google.common.collect.Ordering;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.mst.BoruvkaMst.Link;
import io.roundwise.internal.shared.Filtering;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OnEachPart;
import io.roundwise.primitives.OneMachine;
import java.util.Comparator;

/**
 * What {@code auto} runs when S is too small even for elimination: Boruvka's phases, which drop the
 * edges that one machine can rule out, until few enough vertices are left for filtering.
 */
final class AnySpaceMst {
  private AnySpaceMst() {}

  static Ending<WeightedEdge> forest(Mpc mpc, Feed<EliminationMst.Moved> edges) {
    Feed<Link> links =
        edges.map(Link.class, e -> new Link(e.child(), e.weight(), e.u(), e.v(), e.root()));
    Dataset<Link> taken = mpc.empty(Link.class);
    Loop loop = mpc.loop("edges left", links.count());
    while (loop.isAbove(mpc.space() / links.widest())) {
      Dataset<Link> lightest = BoruvkaMst.lightest(mpc, links);
      if (2 * lightest.words() <= mpc.space()) {
        break;
      }
      taken = taken.union(lightest);
      Dataset<Link> rest = BoruvkaMst.contract(mpc, links, lightest).store(mpc, "contract");
      if (rest.count() > lightest.count()) {
        rest =
            mpc.run(
                new OnEachPart<>(
                    "keep forests", rest, AnySpaceMst::keepForest, "edges left", rest.type()));
      }
      links = Feed.of(rest);
      loop.next(rest.count(), rest, taken);
    }
    if (links.count() > 0) {
      Feed<Link> rest =
          Filtering.shrink(mpc, links.store(mpc, "link edges"), AnySpaceMst::keepForest);
      taken =
          taken.union(
              OneMachine.run(mpc, "keep forests", rest, rest.type(), AnySpaceMst::keepForest));
    }
    Feed<WeightedEdge> forest =
        Feed.of(taken).map(WeightedEdge.class, l -> new WeightedEdge(l.weight(), l.u(), l.v()));
    return Ending.by(() -> Aggregate.distinct(mpc, forest)); // Both ends may have taken an edge.
  }

  private static void keepForest(Records<Link> links, Sink<Link> forest) {
    Comparator<Link> lightestFirst =
        Comparator.comparingDouble(Link::weight)
            .thenComparingLong(Link::u)
            .thenComparingLong(Link::v);
    UnionFind trees = new UnionFind();
    for (Link link : Ordering.from(lightestFirst).sortedCopy(links)) {
      if (trees.union(link.a(), link.b())) {
        forest.add(link);
      }
    }
  }
}
