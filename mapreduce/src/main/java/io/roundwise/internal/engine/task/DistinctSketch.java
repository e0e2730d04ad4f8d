package io.roundwise.internal.engine.task;

import io.roundwise.internal.model.Estimate;
import io.roundwise.mpc.Randomness;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Counts distinct items by keeping their smallest hashes (Bar-Yossef et al., 2002). The count
 * depends only on the set of items, is exact up to {@link #KEPT}, and beyond that has a standard
 * error of 1.1%. It never falls as items are added.
 */
public final class DistinctSketch implements InputSize {
  public static final int KEPT = Estimate.EXACT_BELOW;

  private static final int ENOUGH_TO_COMPARE = 10;
  private static final Randomness HASH = new Randomness(0);

  private final LongOpenHashSet smallest = new LongOpenHashSet();
  private long threshold = Long.MAX_VALUE;

  /** Whether {@code threshold} is the largest of exactly KEPT hashes, or fewer have been seen. */
  private boolean trimmed = true;

  public void add(long item) {
    offer(HASH.hash(item));
  }

  @Override
  public long estimate() {
    trim();
    if (smallest.size() < KEPT) {
      return smallest.size();
    }
    double fractionBelow = (double) threshold * 0x1p-64 + 0.5;
    return Math.max(KEPT, Math.round((KEPT - 1) / fractionBelow));
  }

  /** Tells whether the two share no item, where enough of each are known to say so. */
  public boolean isApartFrom(DistinctSketch other) {
    trim();
    other.trim();
    long known = Math.min(threshold, other.threshold);
    long fewest =
        Math.min(
            smallest.longStream().filter(hash -> hash <= known).count(),
            other.smallest.longStream().filter(hash -> hash <= known).count());
    return fewest >= (known == Long.MAX_VALUE ? 1 : ENOUGH_TO_COMPARE)
        && smallest.longStream().noneMatch(other.smallest::contains);
  }

  @Override
  public long[] state() {
    trim();
    return smallest.toLongArray();
  }

  @Override
  public void merge(long[] state) {
    for (long hash : state) {
      offer(hash);
    }
  }

  private void offer(long hash) {
    if (hash <= threshold && smallest.add(hash)) {
      trimmed = false;
      if (smallest.size() >= 2 * KEPT) {
        thin();
      }
    }
  }

  /**
   * Hashes are uniform, so the lowest 60% of their range all but surely holds enough, and needs no
   * sort.
   */
  private void thin() {
    long lower = (long) (0.6 * (double) threshold + 0.4 * (double) Long.MIN_VALUE);
    LongArrayList kept = new LongArrayList(KEPT);
    smallest.forEach(
        hash -> {
          if (hash <= lower) {
            kept.add(hash);
          }
        });
    if (kept.size() < KEPT) {
      trim();
      return;
    }
    smallest.clear();
    smallest.addAll(kept);
    threshold = lower;
  }

  private void trim() {
    if (!trimmed && smallest.size() >= KEPT) {
      long[] hashes = smallest.toLongArray();
      Arrays.sort(hashes);
      threshold = hashes[KEPT - 1];
      for (int i = KEPT; i < hashes.length; i++) {
        smallest.remove(hashes[i]);
      }
    }
    trimmed = true;
  }
}
