package io.roundwise.internal.problems.weighted;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.math.BigDecimal;

/**
 * A vertex's value in a fractional cover. Those of an edge's ends add up to its weight at least.
 */
record Price(long vertex, double price, long degree) {
  /**
   * Far more than rounding can take from a price: a share of it, and an amount for subnormal ones.
   */
  private static final double RELATIVE_ROUNDING = 1e-12;

  static final double ABSOLUTE_ROUNDING = 1e-322;

  static void addTo(Figures figures, double price) {
    figures.addBound(price);
    figures.addBound(price * RELATIVE_ROUNDING);
  }

  /** Bounds the optimum by a sum of prices, and what their rounding can have lost. */
  static Found<WeightedEdge> bounding(
      Dataset<WeightedEdge> matching, BigDecimal prices, Graph<WeightedEdge> graph) {
    BigDecimal share = prices.multiply(BigDecimal.valueOf(RELATIVE_ROUNDING));
    double amount = matching.isEmpty() ? 0 : (double) graph.edges().count() * ABSOLUTE_ROUNDING;
    return Found.of(matching).withBound(prices.add(share).add(BigDecimal.valueOf(amount)));
  }

  /** Gives each matched vertex a share of its edge's weight. */
  static Feed<Price> atEnds(Feed<WeightedEdge> edges, double share) {
    return edges
        .andAlso(e -> new WeightedEdge(e.weight(), e.v(), e.u()))
        .map(Price.class, e -> new Price(e.u(), share * e.weight(), 0));
  }

  /** Keeps the highest price and the highest degree of each vertex. */
  static Dataset<Price> highest(Mpc mpc, String name, Feed<Price> prices) {
    return Aggregate.byKey(
        mpc,
        name,
        prices,
        1,
        (a, b) -> new Price(a.vertex, Math.max(a.price, b.price), Math.max(a.degree, b.degree)));
  }
}
