package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;

/**
 * Solves on one machine if the graph fits. Otherwise it tries the largest certificate that fits,
 * which is exact, and takes out-contraction only for a cut too large for that.
 */
public final class AnyCut extends MinCutAlgorithm {
  @Override
  public Ending<Vertex> cut(Mpc mpc, Graph<Edge> graph) {
    begin(mpc, graph);
    Dataset<Edge> all = graph.edges().union(graph.loops());
    if (!mpc.fits(all)) {
      Remaining simple = Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops());
      all = simple.edges().union(graph.loops());
      if (!mpc.fits(all)) {
        return cutDistinct(mpc, graph, simple);
      }
    }
    return Cut.onOneMachine(mpc, all);
  }

  @Override
  Ending<Vertex> search(Mpc mpc, Connected graph) {
    if (graph.lowestDegree() == 1) {
      return graph.lightest().minimum();
    }
    long k = CertificateCut.forestsThatFit(mpc, graph);
    return k == 0
        ? byContraction(mpc, graph)
        : CertificateCut.below(mpc, graph, k, () -> byContraction(mpc, graph));
  }

  private static Ending<Vertex> byContraction(Mpc mpc, Connected graph) {
    mpc.requireSpace(
        Math.min(CertificateCut.spaceThatDoes(graph), OutContractionCut.spaceNeeded(graph)),
        "min-cut");
    mpc.explain("The cut is too large for a certificate at this S, so out-contraction took over.");
    return new OutContractionCut(OutContractionCut.DEFAULT_FAILURE).search(mpc, graph);
  }
}
