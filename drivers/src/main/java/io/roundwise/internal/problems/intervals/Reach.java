package io.roundwise.internal.problems.intervals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A row of the table: from one place, the earliest end for each class of weight. */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
record Reach(long from, long[] words) {
  /** The {@code via} of an option that the table before had too. */
  static final long DIRECT = -1;

  private static final int OPTION_WORDS = 3;

  /** A selection with its true weight, and the place where its two halves meet. */
  record Option(long end, double weight, long via) {}

  static Reach of(long from, List<Option> options) {
    return new Reach(
        from,
        options.stream()
            .flatMapToLong(
                o -> LongStream.of(o.end(), Double.doubleToLongBits(o.weight()), o.via()))
            .toArray());
  }

  static int wordsFor(long options) {
    return Math.toIntExact(2 + OPTION_WORDS * options);
  }

  static int optionsIn(int words) {
    return words / OPTION_WORDS;
  }

  /** Returns the options that pass a rule, as the next table has them. */
  Reach keeping(Tables.Rule rule) {
    Stream<Option> kept = options().stream().filter(o -> rule.holds(from, o.end));
    return of(from, kept.map(o -> new Option(o.end, o.weight, DIRECT)).toList());
  }

  /** Returns them by rising end and weight. */
  List<Option> options() {
    return IntStream.iterate(0, i -> i < words.length, i -> i + OPTION_WORDS)
        .mapToObj(i -> new Option(words[i], Double.longBitsToDouble(words[i + 1]), words[i + 2]))
        .toList();
  }
}
