package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Network;

/**
 * A (1+ε)-approximate matching of a general graph, by short augmenting paths (McGregor, APPROX
 * 2005). A matching with few augmenting paths of up to 1/ε matched edges is that close to the
 * maximum.
 *
 * <p>A trial gives each matched edge a random direction, which leaves a layered graph in which
 * every path between free vertices augments. Every second trial leaves the directions to the
 * search.
 *
 * @param patience how many trials at full depth must gain next to nothing before it gives up
 */
public record AugmentMatching(double epsilon, long patience) {
  public static final long DEFAULT_PATIENCE = 6;

  /** A layer is three jobs of every trial, so longer paths are out of reach in practice. */
  static final long MAX_LAYERS = 128;

  public Found<Edge> match(Mpc mpc, Graph<Edge> graph) {
    Network<Edge> network = Network.of(mpc, Aggregate.distinct(mpc, graph.edges()));
    Dataset<Edge> matching = LubyMatching.matchAll(mpc, network).run().answer();
    long bound = 2 * matching.count();
    long deepest =
        Math.min(MAX_LAYERS, Math.min(matching.count(), (long) Math.ceil(0.5 / epsilon)));
    long layers = 1;
    long fruitless = 0;
    try (Scope scope = mpc.scope()) {
      for (long trial = 0; !isProved(matching, bound) && fruitless < patience; trial++) {
        AugmentingPaths paths =
            AugmentingPaths.search(mpc, network, matching, layers, trial % 2 == 0);
        Dataset<Edge> larger = paths.augment(mpc);
        double gain = (double) (larger.count() - matching.count()) / (double) matching.count();
        bound = Math.min(bound, paths.bound());
        matching = larger;
        scope.releaseAllBut(matching);
        fruitless =
            layers == deepest && gain < epsilon / (4.0 * (double) patience) ? fruitless + 1 : 0;
        if (trial % 2 == 1 && gain < epsilon / 4) {
          layers = Math.min(deepest, 2 * layers);
        }
      }
      if (!isProved(matching, bound)) {
        mpc.explain(
            "Stopped after %d trials found next to no augmenting paths. Odd cycles can keep the bound from proving 1+e."
                .formatted(patience));
      }
      return Found.of(scope.keep(matching)).withBound(bound);
    }
  }

  private boolean isProved(Dataset<Edge> matching, long bound) {
    return (double) bound <= (1 + epsilon) * (double) matching.count();
  }
}
