package io.roundwise.internal.input.sets;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;

/** The layout of a file of sets. */
public interface SetLayout extends Framing.Framed {
  LineParser parser(SetSink sink, TextFile text, IdRule rule);

  /** Tells whether the first lines already show items that are no integers. */
  boolean hasNames();
}
