package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.mst.EliminationMst;
import io.roundwise.internal.problems.mst.FilteringMst;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;

/**
 * The exact tree of points. They are cut into blocks and every two blocks meet on a machine. An
 * edge that such a machine drops is the longest on a cycle.
 */
final class ExactEuclideanMst {
  private ExactEuclideanMst() {}

  /** Returns how many blocks there are, which is also how often each point is sent. */
  static long blocks(Mpc mpc, Dataset<Point> points) {
    long block = Math.max(1, mpc.space() / Site.of(points).widest() / 2);
    return Math.max(2, Loads.machinesForDealing(points.count(), block));
  }

  /** Returns an S at which a Mapper can make a point's copies. */
  static long spaceNeeded(Dataset<Point> points) {
    Feed<Site> sites = Site.of(points);
    long pairs = (long) Math.ceil(Math.sqrt(2.0 * sites.count()) + 4) * sites.widest();
    return Math.min(sites.words(), Math.max(Space.FLOOR, pairs));
  }

  static Ending<WeightedEdge> tree(Mpc mpc, Dataset<Point> points) {
    mpc.requireSpace(spaceNeeded(points), "an exact tree");

    Dataset<WeightedEdge> edges =
        mpc.run(new JoinPairsOfBlocks(Site.of(points), blocks(mpc, points)));
    Graph<WeightedEdge> left = new Graph<>(edges, mpc.empty(Edge.class), points.count());
    return FilteringMst.spaceNeeded(left) <= mpc.space()
        ? new FilteringMst().forest(mpc, left)
        : new EliminationMst().forest(mpc, left);
  }

  private record JoinPairsOfBlocks(Feed<Site> sites, long blocks)
      implements Round<Dataset<WeightedEdge>> {
    @Override
    public Dataset<WeightedEdge> plan(Plan plan) {
      Inbox<Site> pair = plan.inbox(Site.class);
      sites.into(
          plan,
          (site, position) -> {
            long own = position % blocks;
            for (long other = 0; other < blocks; other++) {
              if (other != own) {
                pair.send(Math.min(own, other) * blocks + Math.max(own, other), site);
              }
            }
          });
      Output<WeightedEdge> edges = plan.output("edges left", WeightedEdge.class);
      plan.compute(
          blocks * blocks, machine -> Site.join(pair.received(), Double.POSITIVE_INFINITY, edges));
      return edges;
    }
  }
}
