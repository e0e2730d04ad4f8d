package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.answers.Bounded;
import io.roundwise.internal.answers.Valued;
import io.roundwise.internal.kernels.Adjacency;
import io.roundwise.internal.steps.OneMachine;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Solves on one machine if the graph fits. Otherwise it tries the largest certificate that fits,
 * which is exact, and takes out-contraction only for a cut too large for that.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public final class AnyCut extends MinCutAlgorithm {
  @Override
  public Valued<Vertex> cut(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> all = graph.edges().union(graph.loops());
    if (!mpc.fits(all)) {
      return super.cut(mpc, graph);
    }
    begin(mpc, graph);
    Bounded<Vertex> found = onOneMachine(mpc, all);
    long size =
        Aggregate.distinct(mpc, Subgraphs.crossing(mpc, graph.edges(), Feed.of(found.answer())))
            .count();
    return new Valued<>(found.answer(), size, found.bound().longValueExact());
  }

  @Override
  Finding search(Mpc mpc, Connected graph) {
    if (graph.lowestDegree() == 1) {
      return new Finding(graph.lightest(), /* certain= */ true);
    }
    long k = CertificateCut.forestsThatFit(mpc, graph);
    Optional<Cut> exact = k == 0 ? Optional.empty() : CertificateCut.below(mpc, graph, k);
    if (exact.isPresent()) {
      return new Finding(exact.get(), /* certain= */ true);
    }
    mpc.requireSpace(
        Math.min(CertificateCut.spaceThatDoes(graph), OutContractionCut.spaceNeeded(graph)),
        "min-cut");
    mpc.explain("The cut is too large for a certificate at this S, so out-contraction took over.");
    return new OutContractionCut(OutContractionCut.DEFAULT_FAILURE).search(mpc, graph);
  }

  /** Returns the smaller side of a minimum cut of a simple graph, and its size. */
  static Bounded<Vertex> onOneMachine(Mpc mpc, Dataset<Edge> edges) {
    return mpc.run(new OneMachine<>("contract and cut", Feed.of(edges), Vertex.TYPE, AnyCut::solve))
        .bounded();
  }

  private static void solve(Records<Edge> edges, Sink<Vertex> side, DoubleConsumer size) {
    Adjacency graph = new Adjacency(edges);
    ContractionSolver cut = new ContractionSolver(Multigraph.of(graph));
    cut.side().forEach(v -> side.add(new Vertex(graph.id(v))));
    size.accept((double) cut.value());
  }
}
