package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;

/** Holds a combiner to its share of what the broadcasts leave of S. */
final class CombinerSlot<T> implements Sink<T> {
  private final Combiner<T> combiner;
  private final Sink<T> downstream;
  private final Meter meter;
  private long broadcastWords;
  private int sharers;
  private long room;
  private long flushedWords;

  CombinerSlot(Combiner<T> combiner, Sink<T> downstream, Meter meter) {
    this.combiner = combiner;
    this.downstream = downstream;
    this.meter = meter;
  }

  void connect(long broadcastWords, int sharers) {
    this.broadcastWords = broadcastWords;
    this.sharers = sharers;
  }

  @Override
  public void add(Row<T> row) {
    if (combiner.words() + row.words() > room) {
      checkState(sharers > 0, "only a Mapper feeds a combiner");
      room = (meter.space() - broadcastWords) / sharers;
      if (combiner.words() + row.words() > room) {
        flush();
      }
      if (row.words() > room) {
        downstream.add(row);
        return;
      }
    }
    combiner.add(row);
  }

  void flush() {
    long held = combiner.words();
    // The other combiners are taken to be as full as this one.
    meter.require("a map task held", broadcastWords + held * sharers);
    long interrupted = meter.takeSent();
    flushedWords = 0;
    combiner.flush(
        row -> {
          flushedWords += row.words();
          downstream.add(row);
          meter.endRecord();
        });
    checkState(flushedWords <= held, "a combiner declared %s words but held more", held);
    meter.resume(interrupted);
  }
}
