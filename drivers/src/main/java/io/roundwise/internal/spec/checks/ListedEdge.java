package io.roundwise.internal.spec.checks;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import org.jspecify.annotations.Nullable;

/**
 * A pair of vertices, with what the graph and the answer say of it.
 *
 * @param lightest the weight of its lightest copy, or infinity if the graph has no such edge
 * @param lines how often the answer lists it
 */
public record ListedEdge(long u, long v, double lightest, long lines, double claimedWeight) {
  public static final RecordType<ListedEdge> TYPE = RecordType.of(ListedEdge.class);

  /** The first kinds of flaw in any answer that is a set of edges. */
  public static final ImmutableList<String> FLAWS =
      ImmutableList.of(
          "the graph has no edge between {a} and {b}",
          "the edge between {a} and {b} is listed twice");

  /** The first kinds of flaw in an answer that lists every edge. */
  public static final ImmutableList<String> FLAWS_OF_ALL =
      Flaw.kinds(FLAWS, "the edge between {a} and {b} is missing");

  /** Other tools round the weights that they print. */
  private static final double TOLERANCE = 1e-6;

  public static Dataset<ListedEdge> of(Mpc mpc, Feed<WeightedEdge> edges, Feed<Claim> answer) {
    Feed<ListedEdge> present =
        edges.map(TYPE, e -> new ListedEdge(e.u(), e.v(), e.weight(), 0, Claim.NO_WEIGHT));
    Feed<ListedEdge> claimed =
        answer.map(
            TYPE,
            line -> {
              Edge ends = Edge.between(line.first(), line.second());
              return new ListedEdge(ends.u(), ends.v(), Double.POSITIVE_INFINITY, 1, line.weight());
            });
    return Aggregate.byKey(mpc, "pair up edges", present.concat(claimed), 2, ListedEdge::merge);
  }

  public static Dataset<ListedEdge> of(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    return of(
        mpc,
        Feed.of(graph.edges()).map(WeightedEdge.TYPE, e -> new WeightedEdge(1, e.u(), e.v())),
        answer);
  }

  /** Returns the flaws of an answer that must list every edge. */
  public static Feed<Flaw> eachOnce(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    return Feed.of(of(mpc, graph, answer))
        .map(Flaw.TYPE, edge -> edge.lines == 0 ? new Flaw(2, edge.u, edge.v) : edge.flaw());
  }

  public boolean isInGraph() {
    return Double.isFinite(lightest);
  }

  /** Tells whether the answer gives a weight, and another than this one. */
  public boolean misstates(double weight) {
    return Double.isFinite(claimedWeight)
        && Math.abs(claimedWeight - weight) > TOLERANCE * Math.abs(weight);
  }

  public @Nullable Flaw flaw() {
    return !isInGraph() ? new Flaw(0, u, v) : lines > 1 ? new Flaw(1, u, v) : null;
  }

  private ListedEdge merge(ListedEdge other) {
    return new ListedEdge(
        u,
        v,
        Math.min(lightest, other.lightest),
        lines + other.lines,
        Math.min(claimedWeight, other.claimedWeight));
  }
}
