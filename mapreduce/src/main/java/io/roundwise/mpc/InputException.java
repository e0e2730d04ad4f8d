package io.roundwise.mpc;

/** The input or the options are at fault, and the message says where. */
public final class InputException extends RunException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns a fault on a line of a file, counted from 1. */
  public static InputException at(String file, long line, String cause) {
    return new InputException("%s, line %d: %s".formatted(file, line, cause));
  }
}
