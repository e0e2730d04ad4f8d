package io.roundwise.internal.engine.storage;

import io.roundwise.mpc.RunException;

/** An intermediate file is missing, or is not what was written. */
public final class DamagedWorkException extends RunException {

  public DamagedWorkException(String message) {
    super(message);
  }

  static DamagedWorkException of(String file, String cause) {
    return new DamagedWorkException("the intermediate file %s %s".formatted(file, cause));
  }
}
