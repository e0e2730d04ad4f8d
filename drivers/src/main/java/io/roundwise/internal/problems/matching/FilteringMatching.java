package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Loads;
import java.util.function.Supplier;

/**
 * Maximal matching by filtering (Lattanzi, Moseley, Suri and Vassilvitskii, SPAA 2011): match a
 * sample on one machine, drop the edges that it covers, and repeat until the rest fits.
 *
 * <p>A sample of s edges leaves about n / s of the edges, so S = n^(1+ε) takes O(1/ε) rounds.
 */
public final class FilteringMatching {
  /** Returns the least S that it works at. */
  public static long spaceNeeded(Graph<Edge> graph) {
    return Math.min(graph.edges().words(), Graph.linearSpace(3, graph.vertices()));
  }

  public Found<Edge> match(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> live = graph.edges();
    if (!mpc.fits(live)) {
      mpc.requireSpace(spaceNeeded(graph), "filtering");
      live = Aggregate.distinct(mpc, live); // Copies of an edge would be sampled together.
    }
    Dataset<Edge> matching = mpc.empty(Edge.class);
    Loop loop = mpc.loop("edges left", live.count());
    while (loop.isAbove(mpc.capacity(live))) {
      double rate = Loads.sampleRate(live.count(), mpc.capacity(live));
      Dataset<Edge> found = mpc.run(new MatchSample(live, rate));
      matching = matching.union(found);
      live = mpc.run(new DropCoveredEdges(live, found));
      loop.next(live.count(), live, matching);
    }
    return GreedyMatching.maximal(
        live.isEmpty() ? matching : matching.union(mpc.run(new MatchSample(live, 1))));
  }

  record MatchSample(Dataset<Edge> edges, double rate) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      Inbox<Edge> sample = plan.inbox(Edge.class);
      Output<Edge> matched = plan.output("matched", Edge.class);
      plan.map(
          edges,
          edge -> {
            if (plan.random().uniform(edge.u(), edge.v()) < rate) {
              sample.send(0, edge);
            }
          });
      plan.compute(1, machine -> GreedyMatching.match(sample.received(), matched));
      plan.retryOnOverflow();
      return matched;
    }
  }

  record DropCoveredEdges(Dataset<Edge> edges, Dataset<Edge> matching)
      implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      return keepEdges(plan, edges, matching, 0);
    }
  }

  /** Declares Mappers that keep the edges with at most so many matched ends. */
  static Dataset<Edge> keepEdges(Plan plan, Dataset<Edge> edges, Dataset<Edge> matching, int most) {
    Supplier<VertexSet> matched = plan.broadcast(matching, VertexSet::ofEnds);
    Output<Edge> rest = plan.output("edges left", Edge.class);
    plan.mapRows(
        edges,
        (edge, position) -> {
          if (matched.get().endsOf(edge) <= most) {
            rest.add(edge);
          }
        });
    return rest;
  }
}
