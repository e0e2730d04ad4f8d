package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;

/**
 * What a format has made of a file: a layout that can parse it.
 *
 * @param <S> takes the edges, sets or numbers that the parser finds
 */
public interface Parsable<S> extends Layout {
  LineParser parser(S sink, TextFile text, IdRule rule);

  /** Tells whether the first lines already show ids that are no integers. */
  default boolean hasNames() {
    return false;
  }

  @SuppressWarnings("unchecked") // A kind of input pairs its formats with its sinks.
  static <S> Parsable<S> of(TextFile text) {
    return (Parsable<S>) text.layout();
  }
}
