package io.roundwise.primitives;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import java.io.Serializable;

/**
 * Makes one record of two with the same key. It must be associative and commutative, and return a
 * record of the same key that is no larger than the two together, nor than the feed's widest.
 */
@FunctionalInterface
public interface Merge<T> extends Serializable {
  T apply(T left, T right);

  /** Keeps the earlier of two records in their natural order. Tables do that without objects. */
  static <T> Merge<T> least(RecordType<T> type) {
    return new Least<>(type, /* counts= */ false);
  }

  /**
   * Like {@link #least}, where the second component is a count, which is added up and not compared.
   */
  static <T> Merge<T> countedLeast(RecordType<T> type) {
    return new Least<>(type, /* counts= */ true);
  }

  /**
   * Adds up a count that is the only component after the key. Tables do that in place, without
   * objects.
   */
  record Counts<T>(RecordType<T> type) implements Merge<T> {
    @Override
    public T apply(T left, T right) {
      Row<T> a = type.newRow().set(left);
      Row<T> b = type.newRow().set(right);
      return type.newRow()
          .putWords(a, 0, a.words() - 1)
          .putLong(a.word(a.words() - 1) + b.word(b.words() - 1))
          .get();
    }
  }
}
