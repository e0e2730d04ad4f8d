package io.roundwise.internal.input.columnar;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.text.BadLineException;

/** Refuses what a file says is too large for the heap, before any of it is read. */
public final class Room {
  private static final long MEGABYTE = 1 << 20;

  /** A value is copied a few times on its way to the parser, and tasks may share a heap. */
  private static final int HEAP_PER_BYTE = 8;

  private Room() {}

  /** The data may be sound, and other columns can still be read. */
  public static final class TooLarge extends BadLineException {

    private TooLarge(String cause) {
      super(cause);
    }
  }

  static void require(String what, String column, long bytes) {
    if (bytes > heap() / 4 * 3) {
      throw tooLarge(
          "%s of the column %s takes %s MB"
              .formatted(what, quoted(column), grouped(bytes / MEGABYTE)),
          bytes);
    }
  }

  /** For what no header foretold. */
  public static BadLineException exceeded() {
    return tooLarge("the table has large values", heap());
  }

  private static BadLineException tooLarge(String cause, long bytes) {
    return new TooLarge(
        ("%s, for which a heap of %s MB is too small; raise it with JAVA_OPTS=-Xmx%dm, or on a cluster with"
                + " HADOOP_CLIENT_OPTS and -D mapreduce.map.memory.mb, or save a copy without the large values")
            .formatted(cause, grouped(heap() / MEGABYTE), bytes * HEAP_PER_BYTE / MEGABYTE));
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory();
  }
}
