package io.roundwise.internal.input.text;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.Set;

/**
 * The input is not what its first lines suggested. The job that is reading it stops, and the reader
 * starts another that knows better.
 */
public final class RereadException extends RuntimeException {

  public enum Reason {
    /** An id of the input is no integer in any spelling. */
    NAMES,
    /** An id that says nothing about the input's own, such as an answer's, is no plain integer. */
    STRAY_NAME,
    /** What a file numbers starts at 0, not at 1. */
    FROM_ZERO,
    /** A first row that could have counted the vertices and edges does not. */
    NO_COUNTS,
    /** A quoted field goes on past the end of its line, so the file cannot be split. */
    LINE_BREAK_IN_FIELD,
    /** A name is not UTF-8. */
    LEGACY_ENCODING,
    /** A number is an integer that a double would round. */
    LARGE_INTEGERS,
    /** One of many files is not like those that were sampled, so all must be looked at. */
    UNLIKE_FILES,
    /** A binary column holds bytes that are no text. */
    RAW_BYTES
  }

  public RereadException(Reason reason) {
    super(reason.name());
  }

  /** Adds its reason to those of the earlier attempts, which cannot have had the same. */
  public void addTo(Set<Reason> learnt) {
    checkState(learnt.add(reason()), "reading again did not help: %s", reason());
  }

  public Reason reason() {
    return Reason.valueOf(requireNonNull(getMessage()));
  }
}
