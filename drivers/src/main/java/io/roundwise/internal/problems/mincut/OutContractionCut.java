package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Numerals;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Ending;

/**
 * The minimum cut by random out-contraction (Ghaffari, Nowicki and Thorup, SODA 2020). Each vertex
 * contracts two random edges, which leaves O(n / δ) vertices where δ is the lowest degree. A sparse
 * certificate of that has O(n) edges, so one machine can solve it.
 *
 * <p>A copy keeps a minimum cut of λ below δ edges with chance 4^(-4λ/δ) at least. Copies run until
 * a cut smaller than the best one so far would very likely have been kept.
 *
 * @param failure the most probability of a cut that is too large
 */
record OutContractionCut(double failure) implements MinCutAlgorithm {
  static final double DEFAULT_FAILURE = 0.01;

  private static final int WORDS_PER_VERTEX = 12;

  /** So many copies go first, since a small cut that they find spares most of the others. */
  private static final long FIRST_COPIES = 16;

  static long spaceNeeded(Connected graph) {
    return Graph.linearSpace(WORDS_PER_VERTEX, graph.vertices()) + Space.FLOOR;
  }

  @Override
  public Ending<Vertex> search(Mpc mpc, Connected graph) {
    mpc.requireSpace(spaceNeeded(graph), "out-contraction");
    OutContractions contractions = new OutContractions(mpc, graph);
    Cut best = graph.lightest();
    long copies = 0;
    try (Scope scope = mpc.scope()) {
      for (long wanted = FIRST_COPIES; copies < wanted; wanted = copiesNeeded(graph, best)) {
        long batch = Math.min(wanted - copies, mpc.space() / 8);
        best = contractions.bestOf(batch).map(best::orSmaller).orElse(best);
        copies += batch;
        scope.releaseAllBut(best.side());
      }
      scope.keep(best.side());
    }
    boolean certain = best.size() == 1;
    mpc.explain(
        "Ran %d contractions. The chance that a smaller cut was missed is at most %s."
            .formatted(copies, certain ? "0" : Numerals.percent(failure)));
    return certain ? best.minimum() : best.found();
  }

  private long copiesNeeded(Connected graph, Cut best) {
    double survival =
        StrictMath.pow(4, -4.0 * (double) (best.size() - 1) / (double) graph.lowestDegree());
    return (long) Math.ceil(StrictMath.log(failure) / StrictMath.log1p(-survival));
  }
}
