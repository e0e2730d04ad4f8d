package io.roundwise.internal.engine.storage;

import java.io.IOException;
import java.io.OutputStream;

/** A file that is written under one name, and read under another once its task has committed. */
public record NewFile(Storage storage, String writtenAs, String committedAs) {
  public OutputStream create() throws IOException {
    return storage.create(writtenAs);
  }
}
