package io.roundwise.primitives;

import io.roundwise.mpc.RecordType;

/** What {@link Merge#least} and {@link Merge#countedLeast} return. */
record Least<T>(RecordType<T> type, boolean counts) implements Merge<T> {

  @Override
  public T apply(T left, T right) {
    KeyTable<T> table = new KeyTable<>(type, 0, this);
    table.add(left);
    table.add(right);
    return table.records().get(0);
  }
}
