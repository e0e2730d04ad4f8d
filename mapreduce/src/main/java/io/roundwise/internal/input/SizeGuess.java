package io.roundwise.internal.input;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.mpc.RecordType;
import java.util.function.BiPredicate;

/** The size of an input, worked out from its bytes and the first lines of its largest file. */
record SizeGuess(double records, double words) {

  /** So many lines show some repeats even among tens of millions of names. */
  private static final int LINES_FOR_NAMES = 20_000;

  private static final int LEAST_TASKS = 2;

  static SizeGuess of(Engine engine, Surveyed input, RecordType<?> type) {
    double bytes = input.texts().stream().mapToDouble(TextFile::likelyBytes).sum();
    ShownRows rows = input.firstLines(ShownRows.FIRST_LINES);
    double scale = bytes / (double) rows.bytes;
    double words =
        scale * (double) (type.width() > 0 ? type.width() * rows.count : rows.count + rows.values);
    double names = scale * (double) rows.wordsOfNames;
    if (words <= (double) engine.space() && words + names > (double) engine.space()) {
      // A name is sent once for each map task that meets it.
      names =
          Math.min(
              names,
              (double) Math.max(LEAST_TASKS, engine.mapTasks((long) bytes))
                  * wordsOfDictionary(input.firstLines(LINES_FOR_NAMES), bytes));
    }
    return new SizeGuess(scale * (double) rows.count, words + names);
  }

  /**
   * Estimates the names not yet seen from those seen once and twice, which errs on the low side.
   */
  private static double wordsOfDictionary(ShownRows rows, double bytes) {
    double once =
        (double) rows.names.entrySet().stream().filter(name -> name.getCount() == 1).count();
    double twice =
        (double) rows.names.entrySet().stream().filter(name -> name.getCount() == 2).count();
    double unseen =
        Math.min(
            once * (once - 1) / (2 * (twice + 1)),
            once * Math.max(0, bytes / (double) rows.bytes - 1));
    return (rows.names.elementSet().size() + unseen)
        * (double) rows.wordsOfNames
        / rows.names.size();
  }

  boolean passes(BiPredicate<Long, Long> suits, long space) {
    return records > 0 && words <= (double) space && suits.test((long) records, (long) words);
  }
}
