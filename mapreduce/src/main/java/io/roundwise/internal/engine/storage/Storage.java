package io.roundwise.internal.engine.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The files of a run. A name is relative to the run's work directory, or an absolute URI. */
public interface Storage extends Source {

  /** Creates or replaces a file, and the directories above it. */
  OutputStream create(String file) throws IOException;

  /** Returns the names of the files in a directory, or none if it does not exist. */
  List<String> list(String directory) throws IOException;

  /** Deletes a file or a whole directory, if it exists. */
  void delete(String name) throws IOException;

  default byte[] read(String file) throws IOException {
    try (InputStream in = open(file, 0)) {
      return in.readAllBytes();
    }
  }

  default void write(String file, byte[] bytes) throws IOException {
    try (OutputStream out = create(file)) {
      out.write(bytes);
    }
  }

  long length(String file) throws IOException;
}
