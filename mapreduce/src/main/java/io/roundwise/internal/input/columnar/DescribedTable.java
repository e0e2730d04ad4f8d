package io.roundwise.internal.input.columnar;

import io.roundwise.internal.input.columnar.TableColumn.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file's columns as its writer describes them: with a data frame's index, and with Spark's
 * vectors whole. The columns that are not stored come last, so the others keep their numbers.
 *
 * @param recipes by the place of each column that is not stored
 */
record DescribedTable(TableReader stored, Footer footer, Map<Integer, Recipe> recipes) {
  private static final Maker NO_VALUES = (none, row, rowInFile, out) -> out.addNull();

  /** How a column is made from the stored ones at some places. */
  record Recipe(List<Integer> from, Maker maker) {}

  @FunctionalInterface
  interface Maker {
    void add(List<Cells> from, int rowInBatch, long rowInFile, Cells out);
  }

  static DescribedTable of(TableReader stored) {
    Footer plain = stored.footer();
    List<TableColumn> columns = new ArrayList<>();
    Map<Integer, Recipe> recipes = new HashMap<>();
    for (TableColumn column : plain.columns()) {
      boolean isIndex = column.isUnnamedIndex() || stored.index().columns().contains(column.name());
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
    FrameIndex.Range range = stored.index().range().orElse(null);
    if (range != null && plain.indexOf(range.name()) < 0) {
      boolean fits = range.hasLength(plain.rows());
      Origin origin = fits ? Origin.RANGE : Origin.LOST_RANGE;
      recipes.put(columns.size(), new Recipe(List.of(), fits ? numbering(range) : NO_VALUES));
      columns.add(
          new TableColumn(range.name(), TableColumn.Type.INTEGER, /* isList= */ false, origin));
    }
    Footer footer = new Footer(plain.format(), columns, plain.rows(), plain.groups());
    return new DescribedTable(stored, footer, recipes);
  }

  private static Recipe vector(List<Integer> fields) {
    return new Recipe(fields, (cells, row, rowInFile, out) -> SparkVector.add(cells, row, out));
  }

  private static Maker numbering(FrameIndex.Range range) {
    return (none, row, rowInFile, out) -> out.addInteger(range.start() + rowInFile * range.step());
  }
}
