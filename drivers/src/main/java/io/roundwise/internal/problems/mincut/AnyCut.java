package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;

/**
 * Tries the largest certificate that fits one machine, which is exact, and takes out-contraction
 * only for a cut too large for that.
 */
final class AnyCut implements MinCutAlgorithm {
  @Override
  public Ending<Vertex> search(Mpc mpc, Connected graph) {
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
