package io.roundwise.internal.input.files;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.columnar.Columnar;
import io.roundwise.internal.input.columnar.TypedRows;
import io.roundwise.internal.input.text.Bzip2Range;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.FileCompression;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.input.text.RowCursor;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An input file, and how to get its lines or its typed rows.
 *
 * @param columnar null unless it is Parquet or ORC
 * @param assumption null if the driver has looked at the file itself
 */
public record TextFile(
    InputFile file,
    FileCompression compression,
    Encoding encoding,
    Layout layout,
    @Nullable Columnar columnar,
    @Nullable Assumption assumption)
    implements Serializable {
  private static final int USUAL_COMPRESSION = 4;

  /** No bzip2 block takes more bytes than this for each of its plain ones. */
  private static final int WORST_BZIP2_GROWTH = 64;

  /** What the driver took for granted about a file, from others of its kind. */
  public interface Assumption extends Serializable {
    boolean holdsFor(Source source, InputFile file);
  }

  public TextFile with(Encoding otherEncoding) {
    return new TextFile(file, compression, otherEncoding, layout, columnar, assumption);
  }

  public TextFile with(Layout otherLayout) {
    return new TextFile(file, compression, encoding, otherLayout, columnar, assumption);
  }

  public TextFile with(Columnar read) {
    return new TextFile(file, compression, encoding, layout, read, assumption);
  }

  /** Names the file and a line or row of it, from 1. */
  public InputException fault(long number, String cause) {
    return columnar == null
        ? InputException.at(file.name(), number, cause)
        : new InputException("%s, row %d: %s".formatted(file.name(), number, cause));
  }

  /** Returns another file that is taken to be like this one. */
  public TextFile assumedOf(InputFile other, Assumption likeness) {
    return new TextFile(
        other,
        compression,
        encoding,
        layout,
        columnar == null
            ? null
            : columnar.scaledBy((double) other.length() / (double) file.length()),
        likeness);
  }

  /** Has the input read again, if the file is not what it was taken for. */
  public void confirm(Source source) {
    if (assumption != null && !assumption.holdsFor(source, file)) {
      throw new RereadException(RereadException.Reason.UNLIKE_FILES);
    }
  }

  public boolean isSplittable() {
    return (compression == FileCompression.NONE || compression == FileCompression.BZIP2)
        && encoding.isReadInPlace()
        && layout.isSplittable();
  }

  /** Returns about how many bytes of text each byte of the file stands for. */
  public double likelyGrowth() {
    if (columnar != null) {
      return (double) Math.max(1, likelyBytes()) / (double) Math.max(1, file.length());
    }
    return compression == FileCompression.NONE ? 1 : USUAL_COMPRESSION;
  }

  public long likelyBytes() {
    return columnar == null
        ? (long) ((double) file.length() * likelyGrowth())
        : columnar.rows() * columnar.rowBytes();
  }

  /** Returns the bytes that a piece is best a multiple of: those of a row group or stripe. */
  public long grain() {
    return columnar == null ? 1 : file.length() / Math.max(1, columnar.groups()) + 1;
  }

  /** Returns how many of the file's bytes are sure to hold its header. */
  public long leastFirstPiece() {
    long header = layout.header().bytes();
    return compression == FileCompression.NONE ? header : (header + 1) * WORST_BZIP2_GROWTH;
  }

  /** Opens the rows of a range of bytes, and now and then tells how many of those it has read. */
  public RowCursor rows(Source source, long offset, long length, LongConsumer progress)
      throws IOException {
    return columnar == null
        ? lines(source, offset, length, progress)
        : new TypedRows(source, file, columnar, offset, length, progress);
  }

  public RowCursor rows(Source source) throws IOException {
    return rows(source, 0, file.length(), read -> {});
  }

  /** Opens the lines that belong to a range of bytes. An unsplittable file has one range. */
  private Lines lines(Source source, long offset, long length, LongConsumer progress)
      throws IOException {
    if (compression == FileCompression.BZIP2 && length < file.length()) {
      return Bzip2Range.lines(
          watched(source.open(file.uri(), offset), progress), offset == 0, length);
    } else if (offset > 0) {
      return Lines.afterFirstBreak(
          watched(source.open(file.uri(), offset - 1), progress), length + 1);
    }
    InputStream plain = compression.decompress(source, file, watched(file.open(source), progress));
    boolean isRange = isSplittable() && compression == FileCompression.NONE;
    return Lines.fromStart(encoding.forLines(plain), isRange ? length : Long.MAX_VALUE);
  }

  private static InputStream watched(InputStream raw, LongConsumer progress) {
    return new ProxyInputStream(raw) {
      private long read;

      @Override
      protected void afterRead(int bytes) {
        read += Math.max(0, bytes);
        progress.accept(read);
      }
    };
  }
}
