package io.roundwise.internal.spec.checks;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OnEachPart;
import io.roundwise.primitives.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Proves classes of vertices connected by growing a spanning forest. Every vertex tosses a coin,
 * and one with tails folds into a neighbour with heads. The folds are the forest's edges, so a
 * class is connected if just one of its vertices never folds.
 */
public final class Connectivity {
  private Connectivity() {}

  /** The vertices with one label: the smallest, and the first and last that never fold. */
  public record Members(long label, long smallest, long firstRoot, long lastRoot) {
    static Members of(long vertex, long label, boolean folds) {
      return folds
          ? new Members(label, vertex, Long.MAX_VALUE, Long.MIN_VALUE)
          : new Members(label, vertex, vertex, vertex);
    }

    Members merge(Members other) {
      return new Members(
          label,
          Math.min(smallest, other.smallest),
          Math.min(firstRoot, other.firstRoot),
          Math.max(lastRoot, other.lastRoot));
    }

    /** Names two members that no path joins, if there are such. */
    public @Nullable Flaw apart(Flaw.Kind kind) {
      return firstRoot < lastRoot ? kind.at(firstRoot, lastRoot) : null;
    }
  }

  /** The result holds only if no edge joins two classes. */
  public static Feed<Members> ofClasses(Mpc mpc, Dataset<Edge> edges, Feed<Label> labels) {
    Feed<Members> each =
        labels.lookUp(
            mpc,
            "find roots",
            Feed.of(folds(mpc, edges)),
            Label::vertex,
            Members.class,
            (v, fold) -> Members.of(v.vertex(), v.component(), fold != null));
    return Feed.of(Aggregate.byKey(mpc, "group labels", each, 1, Members::merge));
  }

  public static boolean hasHeads(Randomness coins, long vertex) {
    return coins.hash(vertex) < 0;
  }

  private static Dataset<Pointer> folds(Mpc mpc, Dataset<Edge> edges) {
    Dataset<Pointer> all = mpc.empty(Pointer.class);
    Dataset<Edge> rest = edges;
    Loop loop = mpc.loop("edges left to fold", rest.count());
    // One machine writes a fold for each edge at most.
    while (loop.isAbove(mpc.capacity(rest))) {
      Randomness coins = mpc.random("coins");
      Dataset<Pointer> folds =
          Aggregate.byKey(
              mpc,
              "fold tails",
              Feed.of(rest).map(Pointer.class, edge -> foldAlong(edge, coins)),
              1,
              (a, b) -> coins.hash(a.target()) <= coins.hash(b.target()) ? a : b);
      rest =
          Aggregate.distinct(
              mpc,
              Feed.of(rest)
                  .lookUp(
                      mpc,
                      "move edges",
                      Feed.of(folds),
                      Edge::u,
                      Edge::v,
                      Edge.class,
                      Connectivity::moved));
      all = all.union(folds);
      loop.next(rest.count(), rest, all);
    }
    return all.union(
        mpc.run(
            new OnEachPart<>(
                "search the rest", rest, Connectivity::search, "folds", Pointer.TYPE)));
  }

  private static @Nullable Pointer foldAlong(Edge edge, Randomness coins) {
    if (hasHeads(coins, edge.u()) == hasHeads(coins, edge.v())) {
      return null;
    }
    return hasHeads(coins, edge.v())
        ? new Pointer(edge.u(), edge.v())
        : new Pointer(edge.v(), edge.u());
  }

  private static @Nullable Edge moved(Edge edge, @Nullable Pointer atU, @Nullable Pointer atV) {
    long u = atU == null ? edge.u() : atU.target();
    long v = atV == null ? edge.v() : atV.target();
    return u == v ? null : Edge.between(u, v);
  }

  private static void search(Records<Edge> edges, Sink<Pointer> folds) {
    SearchTrees trees = new SearchTrees(edges);
    for (int number : trees.order) {
      long vertex = trees.idOf(number);
      if (trees.smallestConnectedTo(vertex) != vertex) {
        folds.add(new Pointer(vertex, trees.smallestConnectedTo(vertex)));
      }
    }
  }
}
