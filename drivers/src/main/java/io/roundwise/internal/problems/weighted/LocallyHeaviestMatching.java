package io.roundwise.internal.problems.weighted;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.matching.LocalMinimumEdges;
import io.roundwise.internal.problems.matching.Preference;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.RoundCompression;
import java.math.BigDecimal;
import java.util.function.Supplier;

/**
 * Greedy weighted matching at any S. An edge that is the heaviest at both of its ends is one that
 * sequential greedy takes (Preis 1999; Hoepman 2004), so each phase takes all such edges. One
 * machine finishes as soon as the rest fits.
 */
public final class LocallyHeaviestMatching {
  private static final int BARGAINING_STEPS = 3;

  private LocallyHeaviestMatching() {}

  /** Takes the heaviest copy of each of the graph's positive edges. */
  static Ending<WeightedEdge> match(Mpc mpc, Graph<WeightedEdge> graph, Feed<WeightedEdge> edges) {
    Network<WeightedEdge> network = Network.of(mpc, edges);
    LocalMinimumEdges.Partial<WeightedEdge> partial =
        LocalMinimumEdges.match(
            mpc, network, Preference.HEAVY, mpc.space() / edges.widest(), RoundCompression.THRIFTY);
    return OneMachine.finish(
            mpc, "match the rest", partial.matched(), Feed.of(partial.rest()), HeaviestFirst::solve)
        .then(
            found ->
                Price.bounding(
                    found.answer(), bound(mpc, network, Feed.of(found.answer())), graph));
  }

  private static BigDecimal bound(
      Mpc mpc, Network<WeightedEdge> network, Feed<WeightedEdge> matching) {
    Feed<Price> unpriced =
        network.vertices().map(Price.class, v -> new Price(v.vertex(), 0, v.degree()));
    Dataset<Price> halves =
        Price.highest(mpc, "price vertices", unpriced.concat(Price.atEnds(matching, 0.5)));
    Dataset<Price> cover =
        network
            .with(RoundCompression.THRIFTY)
            .run(PriceBargaining.program(), Feed.of(halves), BARGAINING_STEPS);
    return mpc.run(new SumPrices(cover, matching)).get();
  }

  /** The matching's own weights at both ends are nearly a cover too. The lower sum counts. */
  private record SumPrices(Dataset<Price> cover, Feed<WeightedEdge> matching)
      implements Round<Supplier<BigDecimal>> {
    @Override
    public Supplier<BigDecimal> plan(Plan plan) {
      Total prices = plan.total("prices");
      Total weight = plan.total("weight");
      plan.map(cover, vertex -> prices.add(vertex.price()));
      matching.into(plan, (edge, position) -> weight.add(edge.get().weight()));
      return () ->
          prices
              .value()
              .min(weight.value().multiply(BigDecimal.valueOf(2 * Preference.CLASS_RATIO)));
    }
  }
}
