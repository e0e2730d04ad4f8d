package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.Derandomised;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.HashBatch;
import io.roundwise.internal.shared.HashSearch;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.shared.Residual;
import io.roundwise.internal.shared.Sampled;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;

/**
 * A maximal matching without randomness (Fischer, Giliberti and Grunau, SPAA 2023); see {@link
 * Derandomised}.
 *
 * <p>In a β-high graph each edge from a good low vertex to a high one is sampled at rate 1/β². A
 * low vertex with just one sampled edge proposes along it, and a high one accepts any proposal.
 *
 * <p>In Luby's step an edge is sampled at one in 4 times its ends' larger degree, and is then alone
 * with chance 1/2. A vertex with a third of its neighbours no higher than itself is thus matched
 * with chance 1/24, and such vertices touch half of the edges.
 */
public final class DeterministicMatching extends Derandomised<Edge> {
  private static final long LUBY_ODDS = 4;

  /** 48, and a margin for rates that are rounded down. */
  private static final long LUBY_SHARE = 50;

  public DeterministicMatching() {
    super(beta -> beta, LUBY_ODDS, LUBY_SHARE);
  }

  public Ending<Edge> match(Mpc mpc, Graph<Edge> graph) {
    Residual<Edge> rest = Residual.ofMatching(mpc, graph);
    Feed<Edge> more = solve(mpc, rest);
    return Ending.by(
        () -> Feed.of(rest.found()).concat(more).store(mpc, "list matched edges"),
        GreedyMatching::maximal);
  }

  @Override
  protected Feed<Edge> finish(Mpc mpc, Remaining graph, HPartition partition) {
    return ForestMatching.match(mpc, graph, partition, RoundCompression.FULL);
  }

  @Override
  protected VertexProgram<Sampled, ?> experiment(HashBatch batch, boolean inHighGraph) {
    return new SampleEdges(batch, inHighGraph).program();
  }

  @Override
  protected Dataset<Edge> apply(
      Mpc mpc, Network<Edge> network, HashSearch.Found<Sampled> hash, boolean inHighGraph) {
    HashBatch batch = hash.batch();
    int member = hash.member();
    if (inHighGraph) {
      return new SampleEdges(batch, true).accept(mpc, network, member, hash.outcome());
    }
    // A sampled edge that is alone is a local minimum of these ranks, and so are many others.
    LocalMinimumEdges.Ranking sampledFirst =
        (step, edge, degree, otherDegree, weight) -> {
          long bits = batch.hash(member, edge.u(), edge.v());
          long rate = Sampled.oneIn(LUBY_ODDS * Math.max(degree, otherDegree));
          return bits < rate ? bits - HashBatch.RANGE : bits;
        };
    return LocalMinimumEdges.onePhase(network, sampledFirst).store(mpc, "list matched edges");
  }
}
