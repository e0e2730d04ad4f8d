package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkElementIndex;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import io.roundwise.internal.engine.task.ClusterSizes.Cluster;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Row;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Gathers {@link ClusterSizes} for each column of labels, for the summary. The clusters that it
 * lists take S words at most, so at a tiny S it cuts their names, and then lists fewer. Besides
 * those it has a counter for each power of two.
 */
public final class ClusterTally implements Tally {
  private static final int LARGEST = 10;
  private static final int MOST_CHARS = 200;

  /** A size, and an id or the length of a name. */
  private static final int WORDS_BEFORE_A_NAME = 2;

  private static final String CUT = "...";
  private static final Comparator<Cluster> ORDER =
      Comparator.comparingLong(Cluster::size)
          .reversed()
          .thenComparing(Cluster::name)
          .thenComparingLong(Cluster::id);

  private final long space;
  private final List<long[]> byDigits = new ArrayList<>();
  private final List<List<Cluster>> largest = new ArrayList<>();
  private int most;
  private long nameBytes;
  private int columns;

  ClusterTally(long space) {
    this.space = space;
    shareAmong(1);
  }

  public static ClusterTally of(RoundPlan plan, String name) {
    return plan.keep(name, new ClusterTally(plan.space()));
  }

  /** Returns the sizes of the clusters that several rounds have counted. */
  public static List<ClusterSizes> sum(List<Figures> counted) {
    List<ClusterTally> tallies =
        counted.stream().map(each -> ((FigureTallies) each).clusters()).toList();
    ClusterTally all = new ClusterTally(tallies.isEmpty() ? 0 : tallies.get(0).space);
    tallies.forEach(tally -> all.merge(tally.state()));
    return all.sizes();
  }

  /** Divides S among so many columns, before the first cluster comes. */
  public void shareAmong(int count) {
    columns = Math.max(columns, count);
    long wordsEach = Math.max(WORDS_BEFORE_A_NAME + 1, space / columns / LARGEST);
    most = (int) Longs.constrainToRange(space / columns / wordsEach, 1, LARGEST);
    nameBytes = Long.BYTES * Math.min(wordsEach - WORDS_BEFORE_A_NAME, MOST_CHARS);
  }

  /** Takes a whole cluster. */
  public void add(int column, long size, long id) {
    if (count(column, size)) {
      offer(column, size, id, "");
    }
  }

  /** Takes a whole cluster whose name is a text in a row. */
  public void add(int column, long size, Row<?> row, int nameAt) {
    if (count(column, size)) {
      offer(column, size, 0, new String(row.text(nameAt), UTF_8));
    }
  }

  /** Gives the clusters their names, which are empty for integers. */
  public void rename(LongFunction<String> names) {
    for (int column = 0; column < largest.size(); column++) {
      for (Cluster cluster : largest.set(column, new ArrayList<>())) {
        offer(column, cluster.size(), cluster.id(), names.apply(cluster.id()));
      }
    }
  }

  /** Has no columns if there were no clusters. */
  public List<ClusterSizes> sizes() {
    return IntStream.range(0, largest.size())
        .mapToObj(
            column ->
                new ClusterSizes(
                    List.copyOf(Longs.asList(byDigits.get(column))),
                    List.copyOf(largest.get(column))))
        .toList();
  }

  /** A negative size says that a name follows, and not an id. */
  @Override
  public long[] state() {
    LongList state = LongArrayList.of(columns);
    for (int column = 0; column < largest.size(); column++) {
      state.addElements(state.size(), byDigits.get(column));
      state.add(largest.get(column).size());
      for (Cluster cluster : largest.get(column)) {
        byte[] name = cluster.name().getBytes(UTF_8);
        long[] words = new long[wordsOf(name.length)];
        ByteBuffer.wrap(Arrays.copyOf(name, Long.BYTES * words.length)).asLongBuffer().get(words);
        state.add(name.length == 0 ? cluster.size() : -cluster.size());
        state.add(name.length == 0 ? cluster.id() : name.length);
        state.addElements(state.size(), words);
      }
    }
    return state.toLongArray();
  }

  @Override
  public void merge(long[] state) {
    LongBuffer words = LongBuffer.wrap(state);
    shareAmong((int) words.get());
    for (int column = 0; words.hasRemaining(); column++) {
      makeRoom(column);
      for (int digits = 0; digits < Long.SIZE; digits++) {
        byDigits.get(column)[digits] += words.get();
      }
      for (long left = words.get(); left > 0; left--) {
        long size = words.get();
        long id = size > 0 ? words.get() : 0;
        int length = size > 0 ? 0 : (int) words.get();
        ByteBuffer name = ByteBuffer.allocate(Long.BYTES * wordsOf(length));
        while (name.hasRemaining()) {
          name.putLong(words.get());
        }
        offer(column, Math.abs(size), id, new String(name.array(), 0, length, UTF_8));
      }
    }
  }

  /** Tells whether the cluster may be among the largest. */
  private boolean count(int column, long size) {
    makeRoom(column);
    byDigits.get(column)[LongMath.log2(size, RoundingMode.FLOOR)]++;
    List<Cluster> kept = largest.get(column);
    return size > 1 && (kept.size() < most || size >= kept.get(most - 1).size());
  }

  private void offer(int column, long size, long id, String name) {
    List<Cluster> kept = largest.get(column);
    kept.add(new Cluster(size, id, cut(name)));
    kept.sort(ORDER);
    kept.subList(Math.min(kept.size(), most), kept.size()).clear();
  }

  private String cut(String name) {
    int chars = Math.min(MOST_CHARS, name.codePointCount(0, name.length()));
    String shown = name.substring(0, name.offsetByCodePoints(0, chars));
    if (Utf8.encodedLength(shown) <= nameBytes) {
      return shown;
    }
    CharBuffer rest = CharBuffer.wrap(shown);
    UTF_8
        .newEncoder()
        .encode(rest, ByteBuffer.allocate((int) nameBytes - CUT.length()), /* endOfInput= */ true);
    return shown.substring(0, rest.position()) + CUT;
  }

  private void makeRoom(int column) {
    checkElementIndex(column, columns);
    while (largest.size() <= column) {
      byDigits.add(new long[Long.SIZE]);
      largest.add(new ArrayList<>());
    }
  }

  private static int wordsOf(int bytes) {
    return (bytes + Long.BYTES - 1) / Long.BYTES;
  }
}
