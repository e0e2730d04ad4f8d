package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.matching.FilteringMatching;
import io.roundwise.internal.problems.matching.LubyMatching;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/**
 * Both ends of a maximal matching (Gavril; Yannakakis). Every cover needs one end of each matched
 * edge, so this is at most twice the minimum.
 */
public final class MaximalMatchingCover {
  public Ending<Vertex> cover(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> matching =
        (FilteringMatching.spaceNeeded(graph) <= mpc.space()
                ? new FilteringMatching().match(mpc, graph)
                : new LubyMatching().match(mpc, graph))
            .run()
            .answer();
    return Ending.storing(mpc, "list matched ends", Subgraphs.ends(Feed.of(matching)))
        .then(ends -> ends.withBound(matching.count()));
  }
}
