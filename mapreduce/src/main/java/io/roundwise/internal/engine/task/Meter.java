package io.roundwise.internal.engine.task;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.SpaceException;
import java.util.function.LongSupplier;

/** Measures against S inside one task. Every record that is sent or written passes through it. */
final class Meter {
  private LongSupplier spaceSoFar;
  private long space;
  private long sent;
  private long peak;
  private long demand;

  Meter(long space) {
    this.space = space;
    this.spaceSoFar = () -> space;
  }

  /** Lets S grow with the part of the input that this task has seen, while n is not known. */
  void growWith(LongSupplier growingSpace) {
    spaceSoFar = growingSpace;
  }

  long space() {
    space = spaceSoFar.getAsLong();
    return space;
  }

  boolean fits(long words) {
    return words <= space || words <= space();
  }

  /** Counts words for the current sender. Past S they are counted but must be dropped. */
  boolean admit(int words) {
    sent += words;
    return fits(sent);
  }

  /** Gives a sink a row, and returns how many words that made it send. */
  <T> int sentBy(Sink<T> sink, Row<T> row) {
    long before = sent;
    sink.add(row);
    return (int) (sent - before);
  }

  /** Returns what the current sender has sent, and starts the next one. */
  long takeSent() {
    long words = sent;
    sent = 0;
    return words;
  }

  /** Goes back to a sender that was interrupted after so many words. */
  void resume(long words) {
    sent = words;
  }

  /** Records a load, and tells whether it is within S. Whoever goes over stops at S. */
  boolean note(long words) {
    if (words <= peak) {
      return true;
    }
    demand = Math.max(demand, words);
    boolean fits = fits(words);
    peak = fits ? words : space;
    return fits;
  }

  /** Like {@link #note}, but throws past S. */
  void require(String whoDidWhat, long words) {
    if (!note(words)) {
      throw overflow(whoDidWhat, words);
    }
  }

  /** Holds the copies of one record to S. */
  void endRecord() {
    require("a Mapper turned one record into", takeSent());
  }

  SpaceException overflow(String whoDidWhat, long words) {
    return new SpaceException(
        "%s %s words, but S = %s".formatted(whoDidWhat, grouped(words), grouped(space())));
  }

  /** Returns the largest load, as if nobody had stopped at S. */
  long demand() {
    return demand;
  }

  long peak() {
    return peak;
  }
}
