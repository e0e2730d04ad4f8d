package io.roundwise.internal.input.columnar;

import com.google.common.base.Ascii;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.util.List;

/**
 * What a Parquet or ORC file says of itself.
 *
 * @param groups those that have rows
 */
public record Footer(TableFormat format, List<TableColumn> columns, long rows, List<Group> groups) {
  /** Where a row group or stripe lies in the file. It is the unit that a task can take. */
  record Group(long start, long end, long rows) {}

  /** Numbers a name that comes again, as after a join. Hive and Spark ignore its case. */
  public Footer {
    Multiset<String> seen = HashMultiset.create();
    columns =
        columns.stream()
            .map(
                column -> {
                  int before = seen.add(Ascii.toLowerCase(column.name()), 1);
                  return before == 0 ? column : column.named(column.name() + "_" + before);
                })
            .toList();
  }

  /** Returns the place of a column, whatever the case of its name, or -1. */
  public int indexOf(String name) {
    return Iterables.indexOf(columns, column -> Ascii.equalsIgnoreCase(column.name(), name));
  }

  public static Footer read(TableFormat format, Source source, InputFile file) throws IOException {
    try (RandomFile bytes = new RandomFile(source, file)) {
      return format.open(bytes).footer();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw new InputException(file.name() + ": " + format.blame(e).getMessage());
    }
  }

  public List<String> names() {
    return columns.stream().map(TableColumn::name).toList();
  }
}
