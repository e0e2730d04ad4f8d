package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.answers.Bounded;
import io.roundwise.internal.problems.matching.FilteringMatching;
import io.roundwise.internal.problems.matching.LubyMatching;
import io.roundwise.internal.problems.matching.MatchingAlgorithm;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/**
 * Both ends of a maximal matching (Gavril; Yannakakis). Every cover needs one end of each matched
 * edge, so this is at most twice the minimum.
 */
public final class MaximalMatchingCover implements VertexCoverAlgorithm {
  @Override
  public Bounded<Vertex> cover(Mpc mpc, Graph<Edge> graph) {
    MatchingAlgorithm matcher =
        FilteringMatching.spaceNeeded(graph) <= mpc.space()
            ? new FilteringMatching()
            : new LubyMatching();
    Dataset<Edge> matching = matcher.match(mpc, graph).answer();
    return new Bounded<>(
        Subgraphs.ends(Feed.of(matching)).store(mpc, "list matched ends"), matching.count());
  }
}
