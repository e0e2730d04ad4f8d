package io.roundwise.internal.input.columnar;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Seekable;
import org.jspecify.annotations.Nullable;

/** A file that is read at any position, through one stream. */
final class RandomFile implements Closeable {
  private final Source source;
  private final InputFile file;
  private @Nullable InputStream in;
  private long at;

  /** The file system has failed, and the data may be sound. */
  static final class Unreadable extends IOException {

    Unreadable(IOException fault) {
      super(fault);
    }

    IOException fault() {
      return (IOException) requireNonNull(getCause());
    }
  }

  RandomFile(Source source, InputFile file) {
    this.source = source;
    this.file = file;
  }

  long length() {
    return file.length();
  }

  byte[] read(long position, int length) throws IOException {
    requireWithin(position, length);
    byte[] bytes = new byte[length];
    read(position, bytes, 0, length);
    return bytes;
  }

  void read(long position, byte[] bytes, int offset, int length) throws IOException {
    requireWithin(position, length);
    int count;
    try {
      count = streamAt(position).readNBytes(bytes, offset, length);
    } catch (IOException e) {
      throw new Unreadable(e);
    }
    at = position + count;
    if (count < length) {
      throw new BadLineException("the file shrank while it was read");
    }
  }

  /** Returns a range of the file, as a stream without a buffer. Closing it leaves the file open. */
  FSInputStream range(long start, long end) {
    return new FSInputStream() {
      private long next = start;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = (int) Math.min(length, end - next);
        RandomFile.this.read(next, bytes, offset, count);
        next += count;
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public int read() throws IOException {
        return next < end ? RandomFile.this.read(next++, 1)[0] & 0xFF : -1;
      }

      @Override
      public void seek(long target) {
        next = target;
      }

      @Override
      public long getPos() {
        return next;
      }

      @Override
      public boolean seekToNewSource(long target) {
        return false;
      }
    };
  }

  void requireWithin(long position, long length) throws IOException {
    if (position < 0 || length < 0 || length > file.length() - position) {
      throw new IOException("a part of it would lie outside the file");
    }
  }

  @Override
  public void close() throws IOException {
    if (in != null) {
      in.close();
    }
  }

  private InputStream streamAt(long position) throws IOException {
    if (in instanceof Seekable seekable) {
      seekable.seek(position);
    } else if (in == null || at != position) {
      close();
      in = source.open(file.uri(), position);
    }
    return requireNonNull(in);
  }
}
