package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Sort;
import java.util.function.Function;

/** An interval with the places of its two ends among all ends, in time order. */
record Span(long id, long from, long to, double start, double end, double weight) {
  static final RecordType<Span> TYPE = RecordType.of(Span.class);

  private static final int ID_BITS = 60;

  /**
   * At one time, intervals first end, then those without length come and go, and then others start.
   */
  private record Event(double time, long order, double weight) {
    static Event of(Interval interval, long id, boolean ends) {
      long stage = interval.start() == interval.end() ? 1 : ends ? 0 : 2;
      return new Event(
          ends ? interval.end() : interval.start(),
          (stage << ID_BITS) + 2 * id + (ends ? 1 : 0),
          interval.weight());
    }

    Span at(long place) {
      long id = (order & ((1L << ID_BITS) - 1)) / 2;
      return order % 2 == 0
          ? new Span(id, place, -1, time, time, weight)
          : new Span(id, -1, place, time, time, weight);
    }
  }

  /** Places the intervals of positive weight, by a sort and an aggregation. */
  static Dataset<Span> of(Mpc mpc, Dataset<Interval> intervals) {
    Function<Boolean, Feed<Event>> side =
        ends ->
            Feed.of(intervals)
                .mapNumbered(
                    RecordType.of(Event.class),
                    0,
                    (i, id) -> i.weight() > 0 ? Event.of(i, id, ends) : null);
    try (Scope scope = mpc.scope()) {
      Dataset<Event> events =
          Sort.ascending(mpc, side.apply(false).concat(side.apply(true)).store(mpc, "list ends"));
      Feed<Span> halves = Feed.of(events).mapNumbered(TYPE, 0, Event::at);
      return scope.keep(Aggregate.byKey(mpc, "pair up ends", halves, 1, Span::with));
    }
  }

  Interval interval() {
    return new Interval(start, end, weight);
  }

  private Span with(Span half) {
    return new Span(
        id,
        Math.max(from, half.from),
        Math.max(to, half.to),
        Math.min(start, half.start),
        Math.max(end, half.end),
        weight);
  }
}
