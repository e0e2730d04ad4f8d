package io.roundwise.submodular;

import io.roundwise.data.ItemSet;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;

/** A member of the ground set. What its words mean is up to the {@link Submodular} function. */
@SuppressWarnings({"ArrayRecordComponent", "serial"}) // A record's components are its words.
public record Element(long id, long[] words) {
  public static final RecordType<Element> TYPE = RecordType.of(Element.class);

  /** Numbers sets from 1. */
  public static Feed<Element> of(Dataset<ItemSet> sets) {
    return Feed.of(sets)
        .mapRows(TYPE, 1, (set, position, to) -> to.putLong(position + 1).putAll(set).keep());
  }
}
