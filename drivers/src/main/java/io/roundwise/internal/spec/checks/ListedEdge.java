package io.roundwise.internal.spec.checks;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;

/**
 * A pair of vertices, with what the graph and the answer say of it.
 *
 * @param lightest the weight of its lightest copy, or infinity if the graph has no such edge
 * @param lines how often the answer lists it
 */
public record ListedEdge(long u, long v, double lightest, long lines, double claimedWeight) {
  /** Other tools round the weights that they print. */
  private static final double TOLERANCE = 1e-6;

  public static Feed<ListedEdge> of(Mpc mpc, Feed<WeightedEdge> edges, Feed<Claim> answer) {
    Feed<ListedEdge> present =
        edges.map(
            ListedEdge.class, e -> new ListedEdge(e.u(), e.v(), e.weight(), 0, Claim.NO_WEIGHT));
    Feed<ListedEdge> claimed =
        answer.map(
            ListedEdge.class,
            line -> {
              Edge ends = Edge.between(line.first(), line.second());
              return new ListedEdge(ends.u(), ends.v(), Double.POSITIVE_INFINITY, 1, line.weight());
            });
    return Feed.of(
        Aggregate.byKey(mpc, "pair up edges", present.concat(claimed), 2, ListedEdge::merge));
  }

  public static Feed<ListedEdge> of(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    return of(
        mpc,
        Feed.of(graph.edges()).map(WeightedEdge.class, e -> new WeightedEdge(1, e.u(), e.v())),
        answer);
  }

  /** Declares the flaws of any answer that is a set of edges. */
  public static Feed.Mapping<ListedEdge, Flaw> asASet(Flaws flaws) {
    Flaw.Kind unknown = flaws.kind("the graph has no edge between {a} and {b}");
    Flaw.Kind twice = flaws.kind("the edge between {a} and {b} is listed twice");
    return e -> !e.isInGraph() ? unknown.at(e.u, e.v) : e.lines > 1 ? twice.at(e.u, e.v) : null;
  }

  /** Checks an answer that must list every edge. */
  public static void eachOnce(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed.Mapping<ListedEdge, Flaw> inSet = asASet(flaws);
    Flaw.Kind missing = flaws.kind("the edge between {a} and {b} is missing");
    flaws.among(of(mpc, graph, answer), e -> e.lines == 0 ? missing.at(e.u, e.v) : inSet.apply(e));
  }

  public boolean isInGraph() {
    return Double.isFinite(lightest);
  }

  /** Tells whether the answer gives a weight, and another than this one. */
  public boolean misstates(double weight) {
    return Double.isFinite(claimedWeight)
        && Math.abs(claimedWeight - weight) > TOLERANCE * Math.abs(weight);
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
