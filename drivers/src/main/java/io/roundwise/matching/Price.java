package io.roundwise.matching;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.math.BigDecimal;

/**
 * A vertex's value in a fractional cover. Those of an edge's ends add up to its weight at least.
 */
record Price(long vertex, double price, long degree) {
  static final RecordType<Price> TYPE = RecordType.of(Price.class);

  /** Far more than the rounding of a price or a gain can have lost. */
  static final BigDecimal SAFETY = new BigDecimal("1.000000000001");

  /** Gives each matched vertex a share of its edge's weight. */
  static Feed<Price> atEnds(Feed<WeightedEdge> edges, double share) {
    return edges.expand(
        TYPE,
        2,
        0,
        (edge, row, next) -> {
          next.add(new Price(edge.word(WeightedEdge.U), share * edge.real(0), 0));
          next.add(new Price(edge.word(WeightedEdge.U + 1), share * edge.real(0), 0));
        });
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
