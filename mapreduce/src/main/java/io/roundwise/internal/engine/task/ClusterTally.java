package io.roundwise.internal.engine.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import io.roundwise.internal.engine.task.ClusterSizes.Cluster;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Row;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.RoundingMode;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Gathers {@link ClusterSizes} for each column of labels. It has a fixed size, and is for the
 * summary alone.
 */
public final class ClusterTally implements Tally {
  private static final int LARGEST = 10;
  private static final int MOST_CHARS = 200;
  private static final Comparator<Cluster> ORDER =
      Comparator.comparingLong(Cluster::size)
          .reversed()
          .thenComparing(Cluster::name)
          .thenComparingLong(Cluster::id);

  private final List<long[]> byDigits = new ArrayList<>();
  private final List<List<Cluster>> largest = new ArrayList<>();

  private ClusterTally() {}

  public static ClusterTally of(Plan plan, String name) {
    return ((IoPlan) plan).keep(name, new ClusterTally());
  }

  /** Returns the sizes of the clusters that several jobs have counted. */
  public static List<ClusterSizes> sum(List<ClusterTally> tallies) {
    ClusterTally all = new ClusterTally();
    tallies.forEach(tally -> all.merge(tally.state()));
    return all.sizes();
  }

  /** Takes a whole cluster. */
  public void add(int column, long size, long id) {
    if (count(column, size)) {
      offer(column, new Cluster(size, id, ""));
    }
  }

  /** Takes a whole cluster whose name is a text in a row. */
  public void add(int column, long size, Row<?> row, int nameAt) {
    if (count(column, size)) {
      offer(column, new Cluster(size, 0, new String(row.text(nameAt), UTF_8)));
    }
  }

  /** Gives names to the clusters that have only ids. */
  public void rename(LongFunction<String> names) {
    List<ClusterSizes> sizes = sizes();
    for (int column = 0; column < sizes.size(); column++) {
      largest.set(column, new ArrayList<>(sizes.get(column).named(names).largest()));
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

  @Override
  public long[] state() {
    LongList state = new LongArrayList();
    for (int column = 0; column < largest.size(); column++) {
      state.addElements(state.size(), byDigits.get(column));
      state.add(largest.get(column).size());
      for (Cluster cluster : largest.get(column)) {
        long[] text = cluster.name().codePoints().limit(MOST_CHARS).asLongStream().toArray();
        state.addElements(state.size(), new long[] {cluster.size(), cluster.id(), text.length});
        state.addElements(state.size(), text);
      }
    }
    return state.toLongArray();
  }

  @Override
  public void merge(long[] state) {
    LongBuffer words = LongBuffer.wrap(state);
    for (int column = 0; words.hasRemaining(); column++) {
      makeRoom(column);
      for (int digits = 0; digits < Long.SIZE; digits++) {
        byDigits.get(column)[digits] += words.get();
      }
      for (long left = words.get(); left > 0; left--) {
        long size = words.get();
        long id = words.get();
        int[] text = IntStream.range(0, (int) words.get()).map(at -> (int) words.get()).toArray();
        offer(column, new Cluster(size, id, new String(text, 0, text.length)));
      }
    }
  }

  /** Tells whether the cluster may be among the largest. */
  private boolean count(int column, long size) {
    makeRoom(column);
    byDigits.get(column)[LongMath.log2(size, RoundingMode.FLOOR)]++;
    List<Cluster> kept = largest.get(column);
    return size > 1 && (kept.size() < LARGEST || size >= kept.get(LARGEST - 1).size());
  }

  private void offer(int column, Cluster cluster) {
    List<Cluster> kept = largest.get(column);
    kept.add(cluster);
    kept.sort(ORDER);
    kept.subList(Math.min(kept.size(), LARGEST), kept.size()).clear();
  }

  private void makeRoom(int column) {
    while (largest.size() <= column) {
      byDigits.add(new long[Long.SIZE]);
      largest.add(new ArrayList<>());
    }
  }
}
