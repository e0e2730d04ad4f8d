package io.roundwise.internal.problems.edgecolor;

import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.problems.color.Palettes;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.util.function.Consumer;

/**
 * (1+ε)Δ colours for the edges, in constant rounds (Ghaffari, Massively Parallel Algorithms,
 * exercise 3.5). A random split into k parts leaves each with degrees of about Δ / k, and a machine
 * colours each part with one colour more than that, from a palette of its own.
 */
public record PartitionEdgeColor(double epsilon) {
  /** A machine sends back each edge with its colour, and each colour. */
  private static final int WORDS_PER_EDGE = 4;

  /**
   * Throws a {@link SpaceException} if S makes the parts so many that their degrees are too uneven
   * for ε.
   */
  public Ending<ColoredEdge> color(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> edges = Aggregate.distinct(mpc, graph.edges());
    long degree = Degrees.of(mpc, Feed.of(edges)).largest();
    long parts =
        Math.max(
            2, Loads.machinesForHashing(edges.count(), Math.max(1, mpc.space() / WORDS_PER_EDGE)));
    Palettes.Sparse<ColoredEdge> colored = mpc.run(new ColourParts(edges, parts));
    if ((double) colored.used().count() > (1 + epsilon) * (double) degree + 1) {
      mpc.requireSpace(WORDS_PER_EDGE * edges.count(), "partition, at this epsilon,");
      mpc.explain("Degrees are too low to split evenly, so one machine coloured all edges.");
      colored = mpc.run(new ColourParts(edges, 1));
    }
    return colored
        .compact(mpc, ColoredEdge::color, (e, color) -> new ColoredEdge(e.u(), e.v(), color))
        .then(found -> found.withBound(degree));
  }

  /**
   * Splits the edges at random, and colours each part on one machine, from a palette of its own.
   */
  private record ColourParts(Dataset<Edge> edges, long parts)
      implements Round<Palettes.Sparse<ColoredEdge>> {
    @Override
    public Palettes.Sparse<ColoredEdge> plan(Plan plan) {
      Inbox<Edge> share =
          plan.route(edges, e -> plan.random().below(parts, plan.random().hash(e.u(), e.v())));
      Counter largestDegree = plan.max("largest degree");
      Consumer<Sink<ColoredEdge>> byFans =
          out -> {
            MisraGries coloring = new MisraGries(new Adjacency(share.received()));
            coloring.write(out);
            largestDegree.add(coloring.largestDegree);
          };
      plan.retryOnOverflow();
      return Palettes.drawn(plan, ColoredEdge.TYPE, parts, /* layer= */ 0, /* layers= */ 1, byFans);
    }
  }
}
