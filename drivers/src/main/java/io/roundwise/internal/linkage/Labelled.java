package io.roundwise.internal.linkage;

import io.roundwise.mpc.RecordType;

/** A vertex and its label, or a label and its successor, as text. */
record Labelled(String vertex, String label) {
  static final RecordType<Labelled> TYPE = RecordType.of(Labelled.class);
}
