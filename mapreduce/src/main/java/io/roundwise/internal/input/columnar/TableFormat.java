package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Throwables;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.phrases.Phrases;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that store a table by columns. */
public enum TableFormat {
  PARQUET("Parquet", "PAR[1E]", ".parquet"),
  ORC("ORC", "ORC", ".orc");

  private final String title;
  private final Pattern magic;
  private final String suffix;

  TableFormat(String title, String magic, String suffix) {
    this.title = title;
    // A gene's name may start a text file, but no such byte follows it there.
    this.magic = Pattern.compile("(?s)" + magic + ".*[\0-\10]");
    this.suffix = suffix;
  }

  /** Goes by a file's first bytes, and by its name only if it is cut off within them. */
  public static Optional<TableFormat> detect(String name, byte[] head) {
    String start = new String(head, ISO_8859_1);
    for (TableFormat format : values()) {
      boolean isStub = name.endsWith(format.suffix) && start.matches("(?s)(P|O|PA|OR|PAR|ORC).?");
      if (isStub || format.magic.matcher(start).lookingAt()) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  TableReader open(RandomFile file) throws IOException {
    return this == PARQUET ? ParquetReader.open(file) : OrcReader.open(file);
  }

  /** Tells damaged data, which no retry can mend, from a failure to read it, which is thrown. */
  RuntimeException blame(Throwable fault) throws IOException {
    for (Throwable cause : Throwables.getCausalChain(fault)) {
      if (cause instanceof RandomFile.Unreadable unreadable) {
        throw unreadable.fault();
      } else if (cause instanceof OutOfMemoryError) {
        return Room.exceeded();
      }
    }
    return fault instanceof BadLineException || fault instanceof RereadException
        ? (RuntimeException) fault
        : new BadLineException(
            "the %s data is damaged (%s)"
                .formatted(title, Phrases.printable(Phrases.cause(fault))));
  }

  @Override
  public String toString() {
    return title;
  }
}
