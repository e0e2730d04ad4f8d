package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Connected components in O(log D log log n) rounds at any S (Andoni, Song, Stein, Wang and Zhong,
 * FOCS 2018). Each vertex doubles its radius until it knows d others, so that leaders can be as
 * rare as log d / d. With fewer vertices the same total space pays for a larger d.
 *
 * <p>The doublings are limited by a guess of the diameter D, which is squared whenever it proves
 * too low (Ghaffari, Massively Parallel Algorithms, section 3.3.5). A low guess merges fewer
 * vertices, but no wrong ones.
 */
public final class LogDiameterComponents {
  /** Vertices times d squared stays within this many times the input. */
  private static final int TOTAL_SPACE = 16;

  private static final int LEAST_BUDGET = 4;

  public Ending<Label> label(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "log-diameter");
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = graph.edges();
    double totalSpace = (double) TOTAL_SPACE * edges.count();
    long vertices = graph.vertices();
    long guess = 2;
    long tooLow = 0;
    Loop loop = mpc.loop("edges left", edges.count());
    while (loop.isAbove(0)) {
      double affordable =
          Math.min(
              Math.sqrt(totalSpace / Math.max(1, vertices)), Math.sqrt((double) mpc.space()) / 2);
      int budget = (int) Math.max(LEAST_BUDGET, affordable);

      Neighbourhood.Grown grown = Neighbourhood.grow(mpc, edges, budget, guess);
      if (grown.outgrewTheGuess()) {
        tooLow = guess;
        guess *= guess;
      }
      Dataset<Neighbourhood> known = grown.all();
      boolean areFull = grown.areFull();
      Randomness coin = mpc.random("leaders");
      Dataset<Pointer> toLeaders =
          Feed.of(known)
              .map(Pointer.class, each -> leaderOf(each, budget, areFull, coin))
              .store(mpc, "pick leaders");
      vertices = known.count() - toLeaders.count();
      edges = Aggregate.distinct(mpc, merges.contract(edges, toLeaders));
      loop.next(edges.count(), edges, merges.all());
    }
    if (tooLow > 0) {
      mpc.explain("The diameter is above %d: that guess was too low.".formatted(tooLow));
    }
    return merges.labels(graph.loops());
  }

  /** Returns null for a leader, and for a vertex that knows none. */
  private static @Nullable Pointer leaderOf(
      Neighbourhood known, int budget, boolean isFull, Randomness coin) {
    double rate = StrictMath.log(budget) / budget;
    boolean wholeComponent = isFull && known.members().length < budget;
    LongStream leaders =
        Arrays.stream(known.members())
            .filter(member -> wholeComponent || coin.uniform(member) < rate);
    long leader = leaders.findFirst().orElse(known.vertex());
    boolean stays =
        leader == known.vertex() || (!wholeComponent && coin.uniform(known.vertex()) < rate);
    return stays ? null : new Pointer(known.vertex(), leader);
  }
}
