package io.roundwise.internal.problems.edgecolor;

import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.internal.problems.color.Palettes;
import io.roundwise.internal.shared.Both;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Merge;
import org.jspecify.annotations.Nullable;

/**
 * Colours the edges at any S. Each edge bids for random ones of 2Δ-1 colours, and takes one that it
 * wins at both ends. Its neighbours hold fewer than that, so one is always free, and random ones
 * leave about a quarter free.
 */
public final class AnySpaceEdgeColor {
  /** An edge bids for more colours as the others finish, up to so many. */
  private static final int MOST_BIDS = 8;

  /** The wins of one edge fill a small part of a machine. */
  private static final int WORDS_PER_BID = 50;

  private static final long HELD = Long.MIN_VALUE;

  /** A claim to a colour at a vertex, by the edge to another. The lowest rank wins. */
  record Bid(long vertex, long color, long rank, long other) {
    static final RecordType<Bid> TYPE = RecordType.of(Bid.class);
  }

  /** A colour that the edge between u and v has won at one end. */
  record Win(long u, long v, long color) {
    static @Nullable Win of(Bid winner) {
      Edge edge = Edge.between(winner.vertex, winner.other);
      return winner.rank == HELD ? null : new Win(edge.u(), edge.v(), winner.color);
    }
  }

  private AnySpaceEdgeColor() {}

  static Ending<ColoredEdge> color(Mpc mpc, Remaining simple) {
    Dataset<Edge> edges = simple.edges();
    long degree = simple.degrees().largest();
    long mostBids = Math.min(MOST_BIDS, mpc.space() / WORDS_PER_BID);
    Dataset<ColoredEdge> colored = mpc.empty(ColoredEdge.class);
    Dataset<Edge> open = edges;
    Loop loop = mpc.loop("uncoloured edges", open.count());
    while (loop.isAbove(0)) {
      long bids = Math.max(1, Math.min(mostBids, edges.count() / open.count() / 2));
      Dataset<Bid> winners = auction(mpc, open, colored, 2 * degree - 1, bids);
      Both<ColoredEdge, Edge> phase = mpc.run(new PickColours(open, winners, bids));
      colored = colored.union(phase.first());
      open = phase.second();
      loop.next(open.count(), open, colored);
    }
    return Palettes.counted(mpc, Feed.of(colored), ColoredEdge::color)
        .then(found -> found.withBound(degree));
  }

  private static Dataset<Bid> auction(
      Mpc mpc, Dataset<Edge> open, Dataset<ColoredEdge> colored, long palette, long bids) {
    Randomness random = mpc.random("bids");
    Feed<Bid> held = Feed.of(colored).map(Bid.class, e -> new Bid(e.u(), e.color(), HELD, e.v()));
    Feed.Spreader<Edge, Bid> draw =
        (e, next) -> {
          Randomness own = random.fork(e.u()).fork(e.v());
          for (long bid = 0; bid < bids; bid++) {
            next.accept(new Bid(e.u(), own.below(palette, bid), own.hash(-1 - bid) >>> 1, e.v()));
          }
        };
    Feed<Bid> all =
        held.concat(Feed.of(open).flatMap(Bid.TYPE, bids, 0, draw))
            .andAlso(b -> new Bid(/* vertex= */ b.other, b.color, b.rank, /* other= */ b.vertex));
    return Aggregate.byKey(mpc, "bid for colours", all, 2, Merge.least(Bid.TYPE));
  }

  /** Each open edge takes the lowest colour that it won at both ends, or stays open. */
  private record PickColours(Dataset<Edge> open, Dataset<Bid> winners, long bids)
      implements Round<Both<ColoredEdge, Edge>> {
    @Override
    public Both<ColoredEdge, Edge> plan(Plan plan) {
      Groups byEdge = new Groups(plan).heaviest((2 * bids + 1) * RecordType.of(Win.class).width());
      Records<Edge> edge = byEdge.of(Feed.of(open), 2);
      Records<Win> wins = byEdge.of(Feed.of(winners).map(Win.class, Win::of), 2);
      Output<ColoredEdge> colored = plan.output("coloured", ColoredEdge.class);
      Output<Edge> left = plan.output("edges left", Edge.class);
      byEdge.forEach(
          () -> {
            for (int i = 1; i < wins.size(); i++) {
              Win win = wins.get(i);
              if (win.equals(wins.get(i - 1))) {
                colored.add(new ColoredEdge(win.u, win.v, win.color));
                return;
              }
            }
            left.addAll(edge);
          });
      return new Both<>(colored, left);
    }
  }
}
