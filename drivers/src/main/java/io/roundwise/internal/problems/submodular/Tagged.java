package io.roundwise.internal.problems.submodular;

import com.google.common.collect.Iterables;
import io.roundwise.data.Element;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;

/** An element that belongs to, or is meant for, one of several solutions. */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
record Tagged(long solution, long id, long[] words) {
  static final RecordType<Tagged> TYPE = RecordType.of(Tagged.class);

  Tagged(long solution, Element element) {
    this(solution, element.id(), element.words());
  }

  Element element() {
    return new Element(id, words);
  }

  static Iterable<Element> elements(Records<Tagged> tagged) {
    return Iterables.transform(tagged, Tagged::element);
  }
}
