package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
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
 * A maximal independent set without randomness (Fischer, Giliberti and Grunau, SPAA 2023); see
 * {@link Derandomised}.
 *
 * <p>In a β-high graph each good low vertex is sampled at rate 1/β³, and has at most β² rivals.
 *
 * <p>In Luby's step a vertex is sampled at one in twice its degree, and then joins with chance 1/2.
 * A vertex with a third of its neighbours no higher than itself thus gets a neighbour in the set
 * with chance 5/72, by inclusion and exclusion, and such vertices touch half of the edges.
 */
public final class DeterministicMis extends Derandomised<Vertex> {
  private static final long LUBY_ODDS = 2;

  /** 144 / 5, and a margin for rates that are rounded down. */
  private static final long LUBY_SHARE = 30;

  public DeterministicMis() {
    super(beta -> beta * beta, LUBY_ODDS, LUBY_SHARE);
  }

  public Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    Residual<Vertex> rest = Residual.ofIndependentSet(mpc, graph);
    return rest.others(solve(mpc, rest));
  }

  @Override
  protected Feed<Vertex> finish(Mpc mpc, Remaining graph, HPartition partition) {
    return ColourClasses.ruledOut(mpc, graph, partition, RoundCompression.FULL);
  }

  @Override
  protected VertexProgram<Sampled, ?> experiment(HashBatch batch, boolean inHighGraph) {
    return new SampleVertices(batch).program();
  }

  @Override
  protected Dataset<Vertex> apply(
      Mpc mpc, Network<Edge> network, HashSearch.Found<Sampled> hash, boolean inHighGraph) {
    int member = hash.member();
    return Feed.of(hash.outcome())
        .map(Vertex.class, v -> Sampled.has(v.removed(), member) ? new Vertex(v.vertex()) : null)
        .store(mpc, "list ruled out");
  }
}
