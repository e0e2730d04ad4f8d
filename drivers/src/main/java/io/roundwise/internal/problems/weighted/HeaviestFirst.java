package io.roundwise.internal.problems.weighted;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.VertexIndex;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Sequential greedy for weighted matching, with a fractional cover by {@link PriceBargaining}. */
final class HeaviestFirst {
  private static final int BARGAINING_STEPS = 8;

  private HeaviestFirst() {}

  static void solve(Records<WeightedEdge> edges, Sink<WeightedEdge> matching, Figures figures) {
    edges.sort();
    VertexIndex vertices = new VertexIndex();
    IntArrayList ends = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int i = edges.size() - 1; i >= 0 && edges.real(i, 0) > 0; i--) {
      weights.add(edges.real(i, 0));
      ends.add(vertices.add(edges.word(i, WeightedEdge.U)));
      ends.add(vertices.add(edges.word(i, WeightedEdge.U + 1)));
    }
    double[] matched = new double[vertices.size()];
    for (int i = 0; i < weights.size(); i++) {
      if (matched[ends.getInt(2 * i)] == 0 && matched[ends.getInt(2 * i + 1)] == 0) {
        matched[ends.getInt(2 * i)] = weights.getDouble(i);
        matched[ends.getInt(2 * i + 1)] = weights.getDouble(i);
        matching.add(edges.row(edges.size() - 1 - i));
      }
    }
    // Greedy's own weights at both ends are a cover too.
    double[] prices = bargain(matched, ends, weights);
    boolean lower = Arrays.stream(prices).sum() < Arrays.stream(matched).sum();
    Arrays.stream(lower ? prices : matched).forEach(price -> Price.addTo(figures, price));
    figures.addBound(weights.size() * Price.ABSOLUTE_ROUNDING);
  }

  private static double[] bargain(double[] matched, IntArrayList ends, DoubleArrayList weights) {
    int[] degree = new int[matched.length];
    ends.forEach(v -> degree[v]++);
    double[] price = Arrays.stream(matched).map(weight -> weight / 2).toArray();
    double[] discount = new double[price.length];
    for (int step = 0; step < BARGAINING_STEPS; step++) {
      Arrays.fill(discount, Double.POSITIVE_INFINITY);
      for (int i = 0; i < ends.size(); i++) {
        int v = ends.getInt(i);
        int u = ends.getInt(i ^ 1);
        discount[v] =
            Math.min(
                discount[v],
                PriceBargaining.discount(
                    price[v], degree[v], price[u], degree[u], weights.getDouble(i / 2)));
      }
      Arrays.setAll(price, v -> PriceBargaining.lowered(price[v], discount[v]));
    }
    return price;
  }
}
