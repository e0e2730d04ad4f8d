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
 *
 * <p>Samples thin a dense graph first: those of {@link SparseSampleMatching} from S = 3n, and those
 * of {@link FewEdges} below that. A vertex program then runs until one machine can finish.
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
    return maximal(mpc, graph, /* distinct= */ false).then(found -> improve(mpc, graph, found));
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

  private static Ending<Edge> maximal(Mpc mpc, Graph<Edge> graph, boolean distinct) {
    if (!canSample(mpc, graph)) {
      return atAnySpace(mpc, graph);
    }
    // Dropping repeats takes a job, which a dense graph spends only if they turn out to matter.
    return SparseSampleMatching.match(mpc, graph.edges(), distinct)
        .orElseGet(
            () ->
                maximal(
                    mpc,
                    graph.withEdges(Aggregate.distinct(mpc, graph.edges())),
                    /* distinct= */ true));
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
    Dataset<Edge> matching = mpc.empty(Edge.class);
    Dataset<Edge> live = graph.edges();
    long vertices = 0;
    while (isDense(mpc, live, Math.max(graph.vertices(), vertices) - 2 * matching.count())) {
      Remaining sample = Remaining.simple(mpc, FewEdges.ofEachVertex(mpc, live));
      vertices = Math.max(vertices, sample.census().vertices());
      Dataset<Edge> found = matchSample(mpc, sample).run().answer();
      matching = matching.union(found);
      live = dropCovered(mpc, live, found, sample);
    }
    if (!mpc.fits(live)) {
      Remaining simple = Remaining.simple(mpc, Feed.of(live));
      vertices = Math.max(vertices, simple.census().vertices());
      live = simple.edges();
      if (!mpc.fits(live)) {
        return bounded(byLocalMinima(mpc, simple.network(mpc)).after(matching), vertices);
      }
    }
    Ending<Edge> last = onOneMachine(mpc, "match and augment", live);
    return matching.isEmpty()
        ? last.bounded() // The kernel saw the whole graph, so its own bound holds.
        : bounded(live.isEmpty() ? Found.of(matching) : last.after(matching), vertices);
  }

  /** Takes the local minima of ranks that prefer low degrees, until one machine can finish. */
  public static Ending<Edge> byLocalMinima(Mpc mpc, Network<Edge> network) {
    LocalMinimumEdges.Partial<Edge> begun =
        LocalMinimumEdges.match(
            mpc, network, Preference.LOW_DEGREE, mpc.space() / 2, RoundCompression.THRIFTY);
    return OneMachine.finish(
        mpc, "match the rest", begun.matchedEdges(), Feed.of(begun.rest()), LargeMatching::solve);
  }

  private static Ending<Edge> matchSample(Mpc mpc, Remaining sample) {
    return mpc.fits(sample.edges())
        ? onOneMachine(mpc, "match a few edges", sample.edges())
        : byLocalMinima(mpc, sample.network(mpc));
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

  private static Ending<Edge> onOneMachine(Mpc mpc, String name, Dataset<Edge> edges) {
    return OneMachine.solve(mpc, name, Feed.of(edges), Edge.TYPE, LargeMatching::solve);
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
