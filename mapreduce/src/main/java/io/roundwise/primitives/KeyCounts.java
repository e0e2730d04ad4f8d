package io.roundwise.primitives;

import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;

/**
 * Lists the heavy keys in a round whose machines learn how many records each key has. A join on
 * records that carry such a list spreads those keys at once, and does not overflow to find them.
 */
public final class KeyCounts {
  private final long threshold;
  private final Output<HeavyKeys.Key> heavy;
  private final Counter largest;

  /** The ledger shows the largest count under the name. */
  public KeyCounts(Plan plan, String name) {
    threshold = HeavyKeys.threshold(plan.space());
    heavy = plan.output("heavy keys", HeavyKeys.Key.TYPE);
    largest = plan.max(name);
  }

  /** Takes all records of a key, on a machine. */
  public void add(long key, long records) {
    largest.add(records);
    if (records > threshold) {
      heavy.add(new HeavyKeys.Key(key, records));
    }
  }

  /** Returns the most records of a key, once the round has run. */
  public long largest() {
    return largest.value();
  }

  /**
   * Leaves the list with the records that were counted, and with any dataset that holds the counts,
   * such as the degrees that a {@link Network} takes.
   */
  public void noteOn(Mpc mpc, Feed<?> counted, Dataset<?>... counts) {
    HeavyKeys listed = new HeavyKeys(heavy, largest(), HeavyKeys.Basis.LISTED);
    for (Dataset<?> data : counts) {
      listed.attachTo(mpc, data);
    }
    FeedKinds.attach(mpc, counted, listed);
  }
}
