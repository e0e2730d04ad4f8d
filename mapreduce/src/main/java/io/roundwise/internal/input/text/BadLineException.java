package io.roundwise.internal.input.text;

/** A fault on the line being read. The engine adds the file and the line's number. */
public class BadLineException extends RuntimeException {

  private final long line;

  public BadLineException(String cause) {
    this(cause, 0);
  }

  /** Blames an earlier line, by its {@link Lines#number}. */
  public BadLineException(String cause, long line) {
    super(cause);
    this.line = line;
  }

  /** Returns the line to blame, or 0 for the one being read. */
  public long line() {
    return line;
  }
}
