package io.roundwise.internal.problems.intervals;

import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Loads;
import java.io.Serializable;

/**
 * The places of all ends, cut into one stretch per machine. A span belongs where it starts, and
 * crosses if it ends in a later one.
 */
record Timeline(Dataset<Span> spans, long share) implements Serializable {
  /** A stretch's spans, and a word or two beside them. */
  static final int WORDS_PER_PLACE = Span.TYPE.width() + 1;

  /** Cuts it into at least two stretches of at most so many places. */
  static Timeline of(Dataset<Span> spans, long most) {
    return new Timeline(spans, Math.max(1, Math.min(most, spans.count())));
  }

  long places() {
    return 2 * spans.count();
  }

  long machines() {
    return Loads.machinesForDealing(places(), share);
  }

  long machineOf(long place) {
    return place / share;
  }

  /** Returns a machine's first place, or the end of the line. */
  long first(long machine) {
    return Math.min(places(), machine * share);
  }

  boolean crosses(Span span) {
    return span.to() > first(machineOf(span.from()) + 1);
  }
}
