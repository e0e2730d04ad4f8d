package io.roundwise.data;

import io.roundwise.mpc.RecordType;

/** A member of the ground set. What its words mean is up to the {@link Submodular} function. */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
public record Element(long id, long[] words) {
  public static final RecordType<Element> TYPE = RecordType.of(Element.class);
}
