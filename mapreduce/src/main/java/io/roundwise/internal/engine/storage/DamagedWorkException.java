package io.roundwise.internal.engine.storage;

import io.roundwise.mpc.RunException;

/** Stored work cannot be used: a file is missing or changed, or the journal holds other rounds. */
public final class DamagedWorkException extends RunException {

  public DamagedWorkException(String message) {
    super(message);
  }

  static DamagedWorkException of(String file, String cause) {
    return new DamagedWorkException("the intermediate file %s %s".formatted(file, cause));
  }
}
