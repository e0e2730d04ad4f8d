package io.roundwise.internal.problems.mst;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.mst.BoruvkaMst.Link;
import io.roundwise.internal.problems.mst.EliminationMst.Moved;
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
import io.roundwise.primitives.OnEachPart;
import io.roundwise.primitives.OneMachine;

/**
 * What {@code auto} runs when S is too small even for elimination: Boruvka's phases, which drop the
 * edges that one machine can rule out, until few enough vertices are left for filtering.
 */
final class AnySpaceMst {
  private AnySpaceMst() {}

  static Ending<WeightedEdge> forest(Mpc mpc, Feed<Moved> edges) {
    Feed<Link> links = edges.map(Link.class, Moved::asLink);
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
    Records<Moved> lightestFirst = new Records<>(RecordType.of(Moved.class));
    links.forEach(l -> lightestFirst.add(new Moved(l.weight(), l.u(), l.v(), l.a(), l.b())));
    UnionFind trees = new UnionFind();
    for (Moved e : lightestFirst.sort()) {
      if (trees.union(e.child(), e.root())) {
        forest.add(e.asLink());
      }
    }
  }
}
