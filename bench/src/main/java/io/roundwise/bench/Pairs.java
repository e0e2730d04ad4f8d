package io.roundwise.bench;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Two numbers of each line of some files. A line with one number has it twice. */
final class Pairs {
  private static final Splitter TABS = Splitter.on('\t');

  private final long[] packed;

  @FunctionalInterface
  interface Visitor {
    void visit(int first, int second);
  }

  private Pairs(long[] packed) {
    this.packed = packed;
  }

  static Pairs read(List<Path> files) throws IOException {
    return read(files, 0, 1);
  }

  static Pairs read(List<Path> files, int firstColumn, int secondColumn) throws IOException {
    LongStream.Builder all = LongStream.builder();
    for (Path file : files) {
      try (Stream<String> lines = Files.lines(file)) {
        lines.forEach(
            line -> {
              List<String> fields = TABS.splitToList(line);
              long first = Integer.parseInt(fields.get(firstColumn));
              all.add(
                  (first << 32)
                      | Integer.parseInt(fields.get(Math.min(secondColumn, fields.size() - 1))));
            });
      }
    }
    return new Pairs(all.build().toArray());
  }

  void forEach(Visitor visitor) {
    for (long pair : packed) {
      visitor.visit((int) (pair >> 32), (int) pair);
    }
  }

  BitSet firsts() {
    BitSet firsts = new BitSet();
    forEach((first, second) -> firsts.set(first));
    return firsts;
  }

  /** Tells whether each edge, loops aside, has an end in the set. */
  boolean allTouch(BitSet set) {
    return Arrays.stream(packed)
        .allMatch(
            edge ->
                (int) (edge >> 32) == (int) edge
                    || set.get((int) (edge >> 32))
                    || set.get((int) edge));
  }

  boolean areAllDistinctWith(Pairs other) {
    long[] both = Longs.concat(packed, other.packed);
    Arrays.sort(both);
    return IntStream.range(1, both.length).allMatch(i -> both[i] != both[i - 1]);
  }

  boolean containsAll(Pairs other) {
    LongSet missing = new LongOpenHashSet(other.edges());
    Arrays.stream(packed)
        .forEach(pair -> missing.remove(Math.min(pair, Long.rotateLeft(pair, 32))));
    return missing.isEmpty();
  }

  /** Returns the pairs of different numbers, each with the smaller one first, in order. */
  long[] edges() {
    return Arrays.stream(packed)
        .filter(pair -> (int) (pair >> 32) != (int) pair)
        .map(pair -> Math.min(pair, Long.rotateLeft(pair, 32)))
        .sorted()
        .toArray();
  }
}
