package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.Subgraphs;

/**
 * A large maximal matching. Vertices of low degree are matched first, as they have the fewest other
 * chances. An ε below the default pays for jobs that augment it.
 */
public record LowDegreeMatching(double epsilon) {
  /** From this ε up, jobs matter more than the last few percent. */
  private static final double QUICK = 0.1;

  /**
   * Edges per vertex from which sampling saves much. Below it, the vertex program's better answer
   * costs no more jobs.
   */
  private static final long DENSE = 12;

  /** Below this, the margin that a sample needs wastes most of a machine. */
  private static final long LEAST_SAMPLING_SPACE = 1000;

  public Ending<Edge> match(Mpc mpc, Graph<Edge> graph) {
    return quickly(mpc, graph).then(found -> improve(mpc, graph, found));
  }

  private Found<Edge> improve(Mpc mpc, Graph<Edge> graph, Found<Edge> found) {
    if (mpc.fits(graph.edges()) || found.boundOrZero().longValue() == found.answer().count()) {
      return found;
    } else if (epsilon >= QUICK) {
      mpc.explain(
          "An --epsilon below 0.1 buys a larger matching and a closer bound, for more jobs.");
      return found;
    }
    return isProved(found) ? found : augment(mpc, graph, found);
  }

  /** The part of a matching that a vertex program has found. One machine can find the rest. */
  public record Begun(LocalMinimumEdges.Partial<Edge> partial) {
    public static Begun on(Mpc mpc, Network<Edge> network) {
      return new Begun(
          LocalMinimumEdges.match(
              mpc, network, Preference.LOW_DEGREE, mpc.space() / 2, RoundCompression.THRIFTY));
    }

    public Ending<Edge> finish(Mpc mpc) {
      return OneMachine.finish(
          mpc,
          "match the rest",
          partial.matchedEdges(),
          Feed.of(partial.rest()),
          LargeMatching::solve);
    }
  }

  private static Ending<Edge> quickly(Mpc mpc, Graph<Edge> graph) {
    if (mpc.fits(graph.edges())) {
      return onOneMachine(mpc, graph.edges()).bounded();
    } else if (!canSample(mpc, graph)) {
      return atAnySpace(mpc, graph);
    }
    // Dropping repeats takes a job, which a dense graph spends only if they turn out to matter.
    return SparseSampleMatching.match(mpc, graph.edges(), /* distinct= */ false)
        .orElseGet(
            () -> {
              Graph<Edge> simple = graph.withEdges(Aggregate.distinct(mpc, graph.edges()));
              return canSample(mpc, simple)
                  ? SparseSampleMatching.match(mpc, simple.edges(), /* distinct= */ true)
                      .orElseThrow()
                  : atAnySpace(mpc, simple);
            });
  }

  private static boolean canSample(Mpc mpc, Graph<Edge> graph) {
    return isDense(mpc, graph.edges(), graph.vertices())
        && mpc.space() >= Math.max(LEAST_SAMPLING_SPACE, FilteringMatching.spaceNeeded(graph));
  }

  private static boolean isDense(Mpc mpc, Dataset<Edge> edges, long vertices) {
    return !mpc.fits(edges) && edges.count() > DENSE * vertices;
  }

  /**
   * While the graph is dense, matches a few edges of each vertex, and drops all that those cover.
   */
  private static Ending<Edge> atAnySpace(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> matching = mpc.empty(Edge.TYPE);
    Dataset<Edge> live = graph.edges();
    long vertices = 0;
    while (!mpc.fits(live)) {
      boolean samples =
          isDense(mpc, live, Math.max(graph.vertices(), vertices) - 2 * matching.count());
      Remaining part =
          Remaining.simple(mpc, samples ? FewEdges.ofEachVertex(mpc, live) : Feed.of(live));
      vertices = Math.max(vertices, part.census().vertices());
      if (!samples && mpc.fits(part.edges())) {
        live = part.edges();
      } else if (!samples) {
        return bounded(Begun.on(mpc, part.network(mpc)).finish(mpc).after(matching), vertices);
      } else {
        Dataset<Edge> found = matchSample(mpc, part);
        matching = matching.union(found);
        live = dropCovered(mpc, live, found, part);
      }
    }
    if (matching.isEmpty()) {
      return onOneMachine(mpc, live).bounded();
    }
    return bounded(
        live.isEmpty() ? Found.of(matching) : onOneMachine(mpc, live).after(matching), vertices);
  }

  private static Dataset<Edge> matchSample(Mpc mpc, Remaining sample) {
    return (mpc.fits(sample.edges())
            ? OneMachine.solve(
                mpc, "match a few edges", Feed.of(sample.edges()), Edge.TYPE, LargeMatching::solve)
            : Begun.on(mpc, sample.network(mpc)).finish(mpc))
        .run()
        .answer();
  }

  /** If the sample shows a hub that would overflow the join, counting first saves that job. */
  private static Dataset<Edge> dropCovered(
      Mpc mpc, Dataset<Edge> edges, Dataset<Edge> matching, Remaining sample) {
    long likelyDegree = sample.degrees().largest() * (edges.count() / sample.edges().count());
    if (!mpc.fits(matching) && likelyDegree > mpc.capacity(edges) / 2) {
      Degrees.of(mpc, Feed.of(edges));
    }
    return Subgraphs.without(mpc, edges, Subgraphs.ends(Feed.of(matching)));
  }

  private static Ending<Edge> bounded(Ending<Edge> maximal, long vertices) {
    return maximal.then(
        found -> found.withBound(Math.min(2 * found.answer().count(), vertices / 2)));
  }

  private static Ending<Edge> onOneMachine(Mpc mpc, Dataset<Edge> edges) {
    return OneMachine.solve(
        mpc, "match and augment", Feed.of(edges), Edge.TYPE, LargeMatching::solve);
  }

  /** Searches again while that gains ε / 5, and otherwise twice as deep, up to 0.1 / ε layers. */
  private Found<Edge> augment(Mpc mpc, Graph<Edge> graph, Found<Edge> start) {
    Network<Edge> network = Remaining.simple(mpc, Feed.of(graph.edges())).network(mpc);
    long deepest = Math.min(AugmentMatching.MAX_LAYERS, Math.round(QUICK / epsilon));
    Found<Edge> found = start;
    try (Scope scope = mpc.scope()) {
      for (long layers = 1; layers <= deepest && !isProved(found); ) {
        long size = found.answer().count();
        AugmentingPaths paths =
            AugmentingPaths.search(mpc, network, found.answer(), layers, /* directed= */ false);
        found =
            Found.of(paths.augment(mpc))
                .withBound(Math.min(found.boundOrZero().longValue(), paths.bound()));
        layers *= (double) (found.answer().count() - size) < epsilon / 5 * (double) size ? 2 : 1;
        scope.releaseAllBut(found.answer());
      }
      scope.keep(found.answer());
      return found;
    }
  }

  private boolean isProved(Found<Edge> found) {
    return found.boundOrZero().doubleValue() <= (1 + epsilon) * (double) found.answer().count();
  }
}
