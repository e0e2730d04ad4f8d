package io.roundwise.internal.output.parts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.roundwise.internal.input.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** A part as lines: tab-separated and escaped, or CSV below a header. */
final class TextPartWriter implements PartWriter {
  private static final int FLUSH_BYTES = 1 << 16;
  private static final int LONGEST_NUMBER = 32;

  private final OutputStream out;
  private final byte separator;
  private byte[] buffer = new byte[256];
  private int used;

  private TextPartWriter(OutputStream out, char separator) {
    this.out = out;
    this.separator = (byte) separator;
  }

  static PartWriter tabSeparated(OutputStream out) {
    return new TextPartWriter(out, '\t');
  }

  static PartWriter commaSeparated(OutputStream out, List<ResultColumn> columns)
      throws IOException {
    out.write(
        columns.stream().map(ResultColumn::name).collect(joining(",", "", "\n")).getBytes(UTF_8));
    return new TextPartWriter(out, ',');
  }

  @Override
  public void putLong(long value) {
    makeRoom(LONGEST_NUMBER);
    used = NumberOutput.outputLong(value, buffer, used);
    buffer[used++] = separator;
  }

  @Override
  public void putDouble(double value) {
    if (Numbers.isWhole(value)) {
      putLong((long) value);
      return;
    }
    makeRoom(LONGEST_NUMBER);
    for (byte character : Numbers.format(value).getBytes(US_ASCII)) {
      buffer[used++] = character;
    }
    buffer[used++] = separator;
  }

  @Override
  public void putText(byte[] utf8) {
    makeRoom(2 * utf8.length + "\"'\",".length());
    if (separator == ',') {
      putQuoted(utf8);
    } else {
      putEscaped(utf8);
    }
    buffer[used++] = separator;
  }

  @Override
  public void endRow() throws IOException {
    buffer[used - 1] = '\n';
    if (used >= FLUSH_BYTES) {
      flush();
    }
  }

  @Override
  public void close() throws IOException {
    flush();
    out.close();
  }

  private void putEscaped(byte[] utf8) {
    for (byte b : utf8) {
      int special = b == '\\' || b == '\t' || b == '\n' ? "\t\n\\".indexOf(b) : -1;
      if (special >= 0) {
        buffer[used++] = '\\';
      }
      buffer[used++] = special >= 0 ? (byte) "tn\\".charAt(special) : b;
    }
  }

  private void putQuoted(byte[] utf8) {
    buffer[used++] = '"';
    if (Formulas.needsGuard(utf8, 0, utf8.length)) {
      buffer[used++] = Formulas.GUARD;
    }
    for (byte b : utf8) {
      if (b == '"') {
        buffer[used++] = b;
      }
      buffer[used++] = b;
    }
    buffer[used++] = '"';
  }

  private void makeRoom(int bytes) {
    if (used + bytes > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (used + bytes));
    }
  }

  private void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }
}
