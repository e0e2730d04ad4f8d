package io.roundwise.internal.task;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.roundwise.internal.storage.Segment;
import io.roundwise.internal.storage.Storage;
import io.roundwise.internal.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The output that becomes a run's result: part files of tab-separated fields. */
public final class TextOutput implements PlannedOutput {
  /** The subdirectory of the job's directory that holds the part files, and nothing else. */
  public static final String DIRECTORY = "text";

  private static final int FLUSH_BYTES = 1 << 16;
  private static final int LONGEST_NUMBER = 32;

  private final Manifest manifest = new Manifest("lines");
  private final Meter meter;
  private @Nullable Storage storage;
  private String writtenAs = "";
  private String committedAs = "";
  private @Nullable OutputStream out;
  private byte[] buffer = new byte[256];
  private int used;
  private long lines;

  TextOutput(Meter meter) {
    this.meter = meter;
  }

  public void putLong(long value) {
    startField(1, LONGEST_NUMBER);
    used = NumberOutput.outputLong(value, buffer, used);
    buffer[used++] = '\t';
  }

  public void putDouble(double value) {
    if (Numbers.isWhole(value)) {
      putLong((long) value);
      return;
    }
    startField(1, LONGEST_NUMBER);
    for (byte character : Numbers.format(value).getBytes(US_ASCII)) {
      buffer[used++] = character;
    }
    buffer[used++] = '\t';
  }

  /** Writes UTF-8 text, with tab, line feed and backslash escaped. */
  public void putText(byte[] utf8) {
    startField(1 + (utf8.length + 7) / 8, 2 * utf8.length + 1);
    for (byte b : utf8) {
      int special = b == '\\' || b == '\t' || b == '\n' ? "\t\n\\".indexOf(b) : -1;
      if (special >= 0) {
        buffer[used++] = '\\';
      }
      buffer[used++] = special >= 0 ? (byte) "tn\\".charAt(special) : b;
    }
    buffer[used++] = '\t';
  }

  /** Ends a line of at least one field. */
  public void endLine() {
    buffer[used - 1] = '\n';
    lines++;
    if (used >= FLUSH_BYTES) {
      try {
        flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public String name() {
    return "lines";
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  @Override
  public String file(int output, String task) {
    return DIRECTORY + "/part-" + task;
  }

  @Override
  public void open(Storage storage, String writtenAs, String committedAs, long segmentWords) {
    this.storage = storage;
    this.writtenAs = writtenAs;
    this.committedAs = committedAs;
  }

  @Override
  public List<Segment> finish() throws IOException {
    if (lines == 0) {
      return List.of();
    }
    flush().close();
    return List.of(new Segment(committedAs, 0, lines, 0, 0));
  }

  private void startField(int words, int maxBytes) {
    // Going over S fails the round when the sender ends, so nothing needs dropping here.
    meter.admit(words);
    if (used + maxBytes > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (used + maxBytes));
    }
  }

  private OutputStream flush() throws IOException {
    if (out == null) {
      out = requireNonNull(storage, "only a task writes text").create(writtenAs);
    }
    out.write(buffer, 0, used);
    used = 0;
    return out;
  }
}
