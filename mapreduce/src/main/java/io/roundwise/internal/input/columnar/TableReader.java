package io.roundwise.internal.input.columnar;

import io.roundwise.internal.input.columnar.TableColumn.Origin;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.phrases.Phrases;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An open Parquet or ORC file. Whatever it throws may mean that the file is damaged.
 *
 * @param footer with the columns as the writer describes them: with a data frame's index, and with
 *     Spark's vectors whole. Those that are not stored come last, so the others keep their numbers.
 * @param recipes by the place of each column that is not stored
 */
record TableReader(Footer footer, Map<Integer, Recipe> recipes, Opener opener) {
  private static final Maker NO_VALUES = (none, row, rowInFile, out) -> out.addNull();

  /** How a column is made from the stored ones at some places. */
  record Recipe(List<Integer> from, Maker maker) {}

  @FunctionalInterface
  interface Maker {
    void add(List<Cells> from, int rowInBatch, long rowInFile, Cells out);
  }

  /** Opens some of the stored columns, in one of the footer's groups. */
  @FunctionalInterface
  interface Opener {
    Batches open(int group, int[] columns, int batchRows) throws IOException;
  }

  /** The rows of one group. */
  interface Batches extends Closeable {
    /** Adds the next rows of each column to its cells. */
    void fill(Cells[] columns, int rows) throws IOException;

    /** Fails if the group holds more than its footer says. */
    default void requireEnd() throws IOException {}

    @Override
    default void close() throws IOException {}
  }

  static BadLineException encrypted(String column) {
    return new BadLineException(
        "the column %s is encrypted; save a copy without encryption"
            .formatted(Phrases.quoted(column)));
  }

  static TableReader of(Footer plain, FrameIndex index, Opener opener) {
    List<TableColumn> columns = new ArrayList<>();
    Map<Integer, Recipe> recipes = new HashMap<>();
    for (TableColumn column : plain.columns()) {
      boolean isIndex = column.isUnnamedIndex() || index.columns().contains(column.name());
      columns.add(isIndex ? column.from(Origin.INDEX) : column);
    }
    for (int end = SparkVector.FIELDS.size(); end <= plain.columns().size(); end++) {
      int first = end - SparkVector.FIELDS.size();
      Optional<String> name = SparkVector.nameOf(columns.subList(first, end));
      if (name.isPresent()) {
        columns.subList(first, end).replaceAll(field -> field.from(Origin.VECTOR_FIELD));
        recipes.put(columns.size(), vector(IntStream.range(first, end).boxed().toList()));
        columns.add(
            new TableColumn(name.get(), TableColumn.Type.REAL, /* isList= */ true, Origin.VECTOR));
      }
    }
    FrameIndex.Range range = index.range().orElse(null);
    if (range != null && plain.indexOf(range.name()) < 0) {
      boolean fits = range.hasLength(plain.rows());
      Origin origin = fits ? Origin.RANGE : Origin.LOST_RANGE;
      recipes.put(columns.size(), new Recipe(List.of(), fits ? numbering(range) : NO_VALUES));
      columns.add(
          new TableColumn(range.name(), TableColumn.Type.INTEGER, /* isList= */ false, origin));
    }
    Footer footer = new Footer(plain.format(), columns, plain.rows(), plain.groups());
    return new TableReader(footer, recipes, opener);
  }

  private static Recipe vector(List<Integer> fields) {
    return new Recipe(fields, (cells, row, rowInFile, out) -> SparkVector.add(cells, row, out));
  }

  private static Maker numbering(FrameIndex.Range range) {
    return (none, row, rowInFile, out) -> out.addInteger(range.start() + rowInFile * range.step());
  }
}
