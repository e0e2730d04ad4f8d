package io.roundwise.data;

import io.roundwise.mpc.RecordType;

/**
 * A set, as distinct items in ascending order. Its number is its position in its dataset, plus one.
 */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
public record ItemSet(long[] items) {
  public static final RecordType<ItemSet> TYPE = RecordType.of(ItemSet.class);
}
