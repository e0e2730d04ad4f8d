package io.roundwise.internal.input.files;

import io.roundwise.internal.engine.storage.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;

/** Tells how many bytes have been read of a file that it opened. */
record WatchedSource(Source files, LongConsumer progress) implements Source {
  @Override
  public InputStream open(String file, long offset) throws IOException {
    return new ProxyInputStream(files.open(file, offset)) {
      private long read;

      @Override
      protected void afterRead(int bytes) {
        read += Math.max(0, bytes);
        progress.accept(read);
      }
    };
  }

  @Override
  public Optional<Decoder> codecFor(String name) throws IOException {
    return files.codecFor(name);
  }
}
