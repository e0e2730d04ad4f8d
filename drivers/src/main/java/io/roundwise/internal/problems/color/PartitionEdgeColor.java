package io.roundwise.internal.problems.color;

import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.answers.Valued;
import io.roundwise.internal.kernels.Adjacency;
import io.roundwise.internal.kernels.MisraGries;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.util.BitSet;

/**
 * (1+ε)Δ colours for the edges, in constant rounds (Ghaffari, Massively Parallel Algorithms,
 * exercise 3.5). A random split into k parts leaves each with degrees of about Δ / k, and a machine
 * colours each part with one colour more than that, from a palette of its own.
 */
public record PartitionEdgeColor(double epsilon) implements EdgeColorAlgorithm {
  /** A machine sends back each edge with its colour, and each colour. */
  static final int WORDS_PER_EDGE = 4;

  /**
   * {@inheritDoc}
   *
   * @throws SpaceException if S makes the parts so many that their degrees are too uneven for ε
   */
  @Override
  public Valued<ColoredEdge> color(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> edges = Aggregate.distinct(mpc, graph.edges());
    long degree = Degrees.of(mpc, Feed.of(edges)).largest();
    long parts =
        Math.max(
            2, Loads.machinesForHashing(edges.count(), Math.max(1, mpc.space() / WORDS_PER_EDGE)));
    Parts colored = mpc.run(new ColourParts(edges, parts));
    if ((double) colored.edges().used().count() > (1 + epsilon) * (double) degree + 1) {
      mpc.requireSpace(WORDS_PER_EDGE * edges.count(), "partition, at this epsilon,");
      mpc.explain("Degrees are too low to split evenly, so one machine coloured all edges.");
      colored = mpc.run(new ColourParts(edges, 1));
    }
    return new Valued<>(colored.edges().compact(mpc), colored.edges().used().count(), degree);
  }

  record Parts(Palettes.Sparse<ColoredEdge> edges, Counter largestDegree) {}

  record ColourParts(Dataset<Edge> edges, long parts) implements Round<Parts> {
    @Override
    public Parts plan(Plan plan) {
      Inbox<Edge> share =
          plan.route(edges, e -> plan.random().below(parts, plan.random().hash(e.u(), e.v())));
      Parts out =
          new Parts(new Palettes.Sparse<>(plan, ColoredEdge.TYPE), plan.max("largest degree"));
      RowBuilder<ColoredEdge> row = ColoredEdge.TYPE.newRow();
      plan.compute(
          parts,
          part -> {
            MisraGries coloring = new MisraGries(new Adjacency(share.received()));
            BitSet used = new BitSet();
            coloring.forEachEdge(
                (u, v, color) -> {
                  out.edges()
                      .records()
                      .add(
                          row.clear()
                              .putLong(u)
                              .putLong(v)
                              .putLong(Palettes.Sparse.own(color, part, parts)));
                  used.set(color);
                });
            out.edges().use(used, part, parts);
            out.largestDegree().add(coloring.largestDegree());
          });
      plan.retryOnOverflow();
      return out;
    }
  }
}
