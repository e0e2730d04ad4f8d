package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.matching.LargeMatching;
import io.roundwise.internal.problems.matching.LowDegreeMatching;
import io.roundwise.internal.problems.mis.LargeIndependentSet;
import io.roundwise.internal.problems.mis.LowDegreeMis;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.Subgraphs;
import java.util.BitSet;

/**
 * A small cover with no vertex to spare: what is left over from a maximal independent set that
 * takes low degrees first. Taking a leaf into that set is the degree-one rule.
 *
 * <p>A large matching bounds the minimum. In the rare case that the cover is more than twice that,
 * the set starts from the matching's free vertices instead, so the cover lies within its ends.
 */
public final class LowDegreeCover {
  private LowDegreeCover() {}

  static Ending<Vertex> cover(Mpc mpc, Remaining simple) {
    Network<Edge> network = simple.network(mpc);
    Dataset<Edge> matching = LowDegreeMatching.byLocalMinima(mpc, network).run().answer();
    return LowDegreeMis.ruledOut(mpc, network)
        .then(
            cover ->
                (cover.answer().count() > 2 * matching.count()
                        ? Found.of(withinEnds(mpc, simple.edges(), matching))
                        : cover)
                    .withBound(matching.count()));
  }

  static void solve(Records<Edge> edges, Sink<Vertex> cover, Figures figures) {
    Adjacency graph = new Adjacency(edges);
    LargeMatching matching = new LargeMatching(graph);
    BitSet spared = LargeIndependentSet.of(graph, v -> false);
    if (graph.size() - spared.cardinality() > 2 * matching.size()) {
      spared = LargeIndependentSet.of(graph, matching::isFree);
    }
    LargeIndependentSet.write(graph, spared, /* members= */ false, cover);
    figures.addBound((double) matching.size());
  }

  /** Covers with the neighbours of the free vertices, and then covers what they miss. */
  static Dataset<Vertex> withinEnds(Mpc mpc, Dataset<Edge> edges, Dataset<Edge> matching) {
    Dataset<Vertex> forced =
        Subgraphs.neighbours(
            mpc, edges, Subgraphs.ends(Feed.of(matching)), (vertex, matched) -> !matched);
    Network<Edge> missed = Network.of(mpc, Subgraphs.without(mpc, edges, Feed.of(forced)));
    return forced.union(LowDegreeMis.ruledOut(mpc, missed).run().answer());
  }
}
