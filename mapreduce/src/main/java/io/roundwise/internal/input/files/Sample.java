package io.roundwise.internal.input.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableMap;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.TableFormat;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.FileCompression;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first lines of a file, which the driver reads to learn its format.
 *
 * @param complete whether these are all of its lines
 * @param footer what a Parquet or ORC file has in their place
 */
public record Sample(TextFile text, List<Line> lines, boolean complete, @Nullable Footer footer) {
  private static final int MAGIC_BYTES = 512;
  private static final int MAX_LINES = 200;
  private static final int MAX_CHARS = 1 << 20;

  /** How far a header is looked for below comments. */
  private static final long MAX_BYTES_SCANNED = 64 << 20;

  private static final Pattern REMARK = Pattern.compile("(?s)[ \t]*([#%].*|c([ \t].*)?)?");
  private static final ImmutableMap<String, String> OTHER_FORMATS =
      ImmutableMap.of(
          "Obj\1.*", "Avro",
          "SEQ[\4-\6].*", "a SequenceFile",
          "PK\3\4.*", "a zip archive or a spreadsheet",
          ".{257}ustar.*", "a tar archive",
          ".*\0.*", "binary");

  /**
   * One line.
   *
   * @param latin1 its bytes, one character each
   * @param through the file's lines and bytes up to and including this one
   */
  public record Line(String latin1, Layout.Header through) {
    public long number() {
      return through.lines();
    }
  }

  public Sample(TextFile text, List<Line> lines, boolean complete) {
    this(text, lines, complete, null);
  }

  /** Looks at the start of a file. The encoding is detected unless one is given. */
  public static Sample of(Source source, InputFile file, @Nullable Encoding given) {
    try (InputStream raw = new BufferedInputStream(file.open(source))) {
      Optional<TableFormat> table = TableFormat.detect(file.name(), head(raw));
      if (table.isPresent()) {
        Footer footer = Footer.read(table.get(), source, file);
        Encoding encoding = given != null && given.isReadInPlace() ? given : Encoding.UTF8;
        return new Sample(
            new TextFile(file, FileCompression.NONE, encoding, Layout.Header.NONE, null, null),
            List.of(),
            footer.rows() == 0,
            footer);
      }
      FileCompression compression = FileCompression.detect(source, file, head(raw));
      InputStream plain = compression.decompress(source, file, raw);
      if (compression != FileCompression.XZ) {
        return of(plain, file, compression, given);
      }
      // Files are sampled in parallel, and each xz decoder may take much of the heap.
      synchronized (Sample.class) {
        return of(plain, file, compression, given);
      }
    } catch (IOException e) {
      throw new InputException("%s: cannot be read: %s".formatted(file.name(), Phrases.cause(e)));
    }
  }

  private static Sample of(
      InputStream plain, InputFile file, FileCompression compression, @Nullable Encoding given)
      throws IOException {
    Lines lines = null;
    try (InputStream in = new BufferedInputStream(plain)) {
      byte[] head = head(in);
      Encoding encoding = given == null ? Encoding.detect(head) : given;
      Optional<TableFormat> table = TableFormat.detect("", head);
      if (table.isPresent()) {
        throw new InputException(
            "%s: the file is %s inside an archive; unpack it first"
                .formatted(file.name(), table.get()));
      } else if (encoding.isReadInPlace() && !file.isResult()) {
        refuseOtherFormats(file, new String(head, ISO_8859_1));
      }
      lines = Lines.fromStart(encoding.forLines(in), Long.MAX_VALUE);
      return read(new TextFile(file, compression, encoding, Layout.Header.NONE, null, null), lines);
    } catch (BadLineException e) {
      throw InputException.at(
          file.name(), lines == null ? 1 : lines.number(), requireNonNull(e.getMessage()));
    }
  }

  public InputException fault(Line line, String cause) {
    return InputException.at(text.file().name(), line.number(), cause);
  }

  /** Returns the first bytes, and leaves them to be read again. */
  private static byte[] head(InputStream in) throws IOException {
    in.mark(MAGIC_BYTES);
    byte[] head = in.readNBytes(MAGIC_BYTES);
    in.reset();
    return head;
  }

  private static void refuseOtherFormats(InputFile file, String head) {
    OTHER_FORMATS.forEach(
        (magic, format) -> {
          if (head.matches("(?s)" + magic)) {
            throw InputException.at(
                file.name(),
                1,
                "the file is " + format + ", not text; export it as CSV or Parquet");
          }
        });
  }

  private static Sample read(TextFile text, Lines lines) throws IOException {
    List<Line> kept = new ArrayList<>();
    int remarks = 0;
    long chars = 0;
    boolean more;
    try (lines) {
      for (more = lines.next();
          more && kept.size() - Math.min(remarks, MAX_LINES) < MAX_LINES && chars < MAX_CHARS;
          more = lines.next()) {
        String line = lines.latin1();
        // Comments have a quota of their own, so that any number of them may precede a header.
        if (!REMARK.matcher(line).matches() || remarks++ < MAX_LINES) {
          kept.add(new Line(line, new Layout.Header(lines.number(), lines.bytesRead())));
          chars += line.length();
        } else if (lines.bytesRead() > MAX_BYTES_SCANNED) {
          break;
        }
      }
    }
    return new Sample(
        text.with(refine(text.encoding(), kept)), kept, !more && remarks <= MAX_LINES);
  }

  /** Accented text that is valid UTF-8 is so by design. Comments do not count. */
  private static Encoding refine(Encoding encoding, List<Line> lines) {
    List<byte[]> accented =
        lines.stream()
            .map(Line::latin1)
            .filter(
                line -> !CharMatcher.ascii().matchesAllOf(line) && !REMARK.matcher(line).matches())
            .map(line -> line.getBytes(ISO_8859_1))
            .toList();
    if (!encoding.guessed() || accented.isEmpty()) {
      return encoding;
    }
    return accented.stream().anyMatch(Utf8::isWellFormed) ? Encoding.UTF8 : Encoding.ASSUMED_LEGACY;
  }
}
