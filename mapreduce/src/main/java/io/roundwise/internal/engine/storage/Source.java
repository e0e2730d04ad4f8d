package io.roundwise.internal.engine.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Somewhere to read files from. */
@FunctionalInterface
public interface Source {
  InputStream open(String file, long offset) throws IOException;

  /** Returns the codec that Hadoop's settings give to a file's name. */
  default Optional<Decoder> codecFor(String name) throws IOException {
    return Optional.empty();
  }

  /** Turns compressed bytes into plain ones. */
  @FunctionalInterface
  interface Decoder {
    InputStream decode(InputStream compressed) throws IOException;
  }
}
