package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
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
import java.util.function.BiFunction;

/**
 * The exact tree of points that exceed S. They are cut into blocks and every two blocks meet on a
 * machine. An edge that such a machine drops is the longest on a cycle.
 *
 * @param graphs finds the tree among the edges that are left
 */
public record ExactEuclideanMst(BiFunction<Mpc, Graph<WeightedEdge>, Ending<WeightedEdge>> graphs) {
  /** Returns how many blocks there are, which is also how often each point is sent. */
  public static long blocks(Mpc mpc, Dataset<Point> points) {
    return Loads.machinesForDealing(
        points.count(), Math.max(1, mpc.space() / Site.of(points).widest() / 2));
  }

  /** Returns an S at which a Mapper can make a point's copies. */
  public static long spaceNeeded(Dataset<Point> points) {
    Feed<Site> sites = Site.of(points);
    long pairs = (long) Math.ceil(Math.sqrt(2.0 * sites.count()) + 4) * sites.widest();
    return Math.min(sites.words(), Math.max(Space.FLOOR, pairs));
  }

  public Ending<WeightedEdge> tree(Mpc mpc, Dataset<Point> points) {
    mpc.requireSpace(spaceNeeded(points), "an exact tree");

    Dataset<WeightedEdge> edges =
        mpc.run(new JoinPairsOfBlocks(Site.of(points), blocks(mpc, points)));
    return graphs.apply(mpc, new Graph<>(edges, mpc.empty(Edge.TYPE), points.count()));
  }

  private record JoinPairsOfBlocks(Feed<Site> sites, long blocks)
      implements Round<Dataset<WeightedEdge>> {
    @Override
    public Dataset<WeightedEdge> plan(Plan plan) {
      Inbox<Site> pair = plan.inbox(Site.TYPE);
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
      Output<WeightedEdge> edges = plan.output("edges left", WeightedEdge.TYPE);
      plan.compute(
          blocks * blocks, machine -> Site.join(pair.received(), Double.POSITIVE_INFINITY, edges));
      return edges;
    }
  }
}
