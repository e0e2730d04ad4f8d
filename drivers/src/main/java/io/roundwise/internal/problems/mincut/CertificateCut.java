package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.SpaceException;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Trees;
import java.util.function.Supplier;

/**
 * The exact minimum cut from a sparse certificate (Nagamochi and Ibaraki 1992; Ghaffari, Massively
 * Parallel Algorithms, exercise 3.4). The union of k successive spanning forests has the graph's
 * own minimum cut if that is below k, and has at most kn edges. k doubles until it is large enough.
 */
final class CertificateCut implements MinCutAlgorithm {
  /** A machine must hold half as many edges again as it keeps, or filtering makes no progress. */
  private static final int WORDS_PER_FOREST_EDGE = 3;

  @Override
  public Ending<Vertex> search(Mpc mpc, Connected graph) {
    long most = forestsThatFit(mpc, graph);
    return doubling(mpc, graph, Math.min(2, most), most);
  }

  private static Ending<Vertex> doubling(Mpc mpc, Connected graph, long k, long most) {
    if (k == 0) {
      throw SpaceException.needing(spaceThatDoes(graph), mpc.space(), "certificate, to be sure,");
    }
    return below(
        mpc, graph, k, () -> doubling(mpc, graph, k == most ? 0 : Math.min(most, 2 * k), most));
  }

  static long spaceThatDoes(Connected graph) {
    return Math.min(graph.edges().words(), graph.lowestDegree() * spacePerForest(graph));
  }

  private static long spacePerForest(Connected graph) {
    return Graph.linearSpace(WORDS_PER_FOREST_EDGE, graph.vertices());
  }

  /** No more forests than the lowest degree are ever needed. */
  static long forestsThatFit(Mpc mpc, Connected graph) {
    return mpc.fits(graph.edges())
        ? graph.lowestDegree()
        : Math.min(graph.lowestDegree(), mpc.space() / spacePerForest(graph));
  }

  /** Finds a minimum cut if k forests are enough for that. */
  static Ending<Vertex> below(
      Mpc mpc, Connected graph, long k, Supplier<Ending<Vertex>> otherwise) {
    Dataset<Edge> certificate =
        Trees.convergeCast(
            mpc, "keep forests", graph.edges(), (edges, kept) -> Forests.keep(k, edges, kept::add));
    return Cut.onOneMachine(mpc, certificate)
        .then(
            cut -> {
              if (cut.boundOrZero().longValueExact() < k) {
                return Cut.recount(mpc, graph.edges(), cut.answer()).minimum();
              }
              return k == graph.lowestDegree() ? graph.lightest().minimum() : otherwise.get();
            });
  }
}
