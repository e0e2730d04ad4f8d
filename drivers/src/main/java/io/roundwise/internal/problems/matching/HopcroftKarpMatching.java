package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.UnsuitableGraphException;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine;

/** A maximum matching of a bipartite graph that fits one machine (Hopcroft and Karp 1973). */
public final class HopcroftKarpMatching {
  /** Throws an {@link UnsuitableGraphException} if the graph has an odd cycle. */
  public Ending<Edge> match(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> edges = graph.edges();
    if (!mpc.fits(edges)) {
      mpc.requireSpace(Math.min(edges.words(), Space.FLOOR), "hopcroft-karp");
      edges = Aggregate.distinct(mpc, edges);
      mpc.requireSpace(edges.words(), "hopcroft-karp");
    }
    return OneMachine.solve(mpc, "match bipartite", Feed.of(edges), Edge.TYPE, HopcroftKarp::solve)
        .then(found -> requireBipartite(mpc, found))
        .bounded();
  }

  private static Found<Edge> requireBipartite(Mpc mpc, Found<Edge> found) {
    if (found.bound().isEmpty() && !found.answer().isEmpty()) {
      Edge edge = mpc.collect(found.answer()).get(0);
      throw new UnsuitableGraphException(
          names ->
              "hopcroft-karp needs a bipartite graph, but the edge between %s and %s lies on an odd cycle; --algorithm auto takes any graph"
                  .formatted(names.apply(edge.u()), names.apply(edge.v())));
    }
    return found;
  }
}
