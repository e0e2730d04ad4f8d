package io.roundwise.internal.problems.matching;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Subgraphs;
import org.jspecify.annotations.Nullable;

/**
 * A method that finds a matching and a cover within a constant factor of each other, repeated until
 * that factor is 2+ε (Onak, section 3.3).
 *
 * <p>Each pass runs on the unmatched vertices. The ends of the matching so far and the pass's cover
 * together cover the graph, and the passes' covers shrink geometrically.
 */
public record PrimalDual(double epsilon, Method method) {
  public PrimalDual {
    checkArgument(epsilon > 0, "epsilon must be positive");
  }

  /**
   * What would end the run: a pass whose cover is at most its matching times the ratio, plus the
   * credit that the earlier passes' matching gives.
   *
   * @param isFirst the first pass runs the method's defining stage even on a graph too small to
   *     need it
   */
  record Goal(double ratio, double credit, boolean isFirst) {}

  interface Method {
    /** Takes distinct edges. Luck may decide the sizes, but not that both are what they claim. */
    MatchingAndCover pass(Mpc mpc, Dataset<Edge> edges, Goal goal);
  }

  public Found<Edge> match(Mpc mpc, Graph<Edge> graph) {
    MatchingAndCover found = solve(mpc, graph);
    return Found.of(found.matching()).withBound(found.cover().count());
  }

  public Found<Vertex> cover(Mpc mpc, Graph<Edge> graph) {
    MatchingAndCover found = solve(mpc, graph);
    return Found.of(found.cover()).withBound(found.matching().count());
  }

  /** Returns a cover that is at most 2+ε times as large as the matching. */
  private MatchingAndCover solve(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> live = Aggregate.distinct(mpc, graph.edges());
    Dataset<Edge> matching = mpc.empty(Edge.class);
    WholeCover best = null;
    Loop loop = mpc.loop("edges between free vertices", live.count());
    while (loop.isAbove(0)) {
      Goal goal =
          new Goal(2 + epsilon, epsilon * (double) matching.count(), /* isFirst= */ best == null);
      MatchingAndCover pass = method.pass(mpc, live, goal);
      best = WholeCover.smaller(best, new WholeCover(matching, pass.cover()));
      matching = matching.union(pass.matching());
      if ((double) best.size() <= (2 + epsilon) * (double) matching.count()) {
        return new MatchingAndCover(matching, best.store(mpc));
      }
      live = Subgraphs.without(mpc, live, Subgraphs.ends(Feed.of(pass.matching())));
      loop.next(live.count(), live, matching, best.rest());
    }
    return new MatchingAndCover(
        matching, new WholeCover(matching, mpc.empty(Vertex.class)).store(mpc));
  }

  /**
   * A cover of the whole graph: the ends of a matching, and a cover of the edges that they miss.
   */
  private record WholeCover(Dataset<Edge> matching, Dataset<Vertex> rest) {
    static WholeCover smaller(@Nullable WholeCover old, WholeCover fresh) {
      return old != null && old.size() <= fresh.size() ? old : fresh;
    }

    long size() {
      return 2 * matching.count() + rest.count();
    }

    Dataset<Vertex> store(Mpc mpc) {
      return matching.isEmpty()
          ? rest
          : Subgraphs.ends(Feed.of(matching)).store(mpc, "list matched ends").union(rest);
    }
  }
}
