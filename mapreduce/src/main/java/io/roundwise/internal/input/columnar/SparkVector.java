package io.roundwise.internal.input.columnar;

import com.google.common.collect.ImmutableList;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.phrases.Phrases;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The struct in which Spark stores a vector, dense or sparse. */
final class SparkVector {
  static final ImmutableList<TableColumn> FIELDS =
      ImmutableList.of(
          new TableColumn(".type", TableColumn.Type.INTEGER, /* isList= */ false),
          new TableColumn(".size", TableColumn.Type.INTEGER, /* isList= */ false),
          new TableColumn(".indices", TableColumn.Type.INTEGER, /* isList= */ true),
          new TableColumn(".values", TableColumn.Type.REAL, /* isList= */ true));

  private static final int SPARSE = 0;
  private static final int MOST_DIMENSIONS = 1 << 22;

  private SparkVector() {}

  /** Returns the vector's name, if these columns start with the fields of one. */
  static Optional<String> nameOf(List<TableColumn> columns) {
    String name = columns.get(0).name().replaceFirst("\\.type$", "");
    List<TableColumn> fields =
        FIELDS.stream().map(field -> field.named(name + field.name())).toList();
    return Optional.of(name).filter(any -> Collections.indexOfSubList(columns, fields) == 0);
  }

  /** Adds every coordinate of a row's vector as a list, which is empty for a null. */
  static void add(List<Cells> fields, int row, Cells out) {
    Cells type = fields.get(0);
    Cells values = fields.get(3);
    if (type.isInteger(row) && type.integer(row) == SPARSE) {
      addSparse(fields.get(1).integer(row), fields.get(2), values, row, out);
    } else {
      for (int cell = values.first(row); cell < values.end(row); cell++) {
        out.addReal(values.number(cell));
      }
    }
    out.endList();
  }

  private static void addSparse(long size, Cells indices, Cells values, int row, Cells out) {
    if (size > MOST_DIMENSIONS) {
      throw new BadLineException(
          "a vector is beyond the limit of %s dimensions"
              .formatted(Phrases.grouped(MOST_DIMENSIONS)));
    }
    int index = indices.first(row);
    int value = values.first(row);
    for (int dimension = 0; dimension < size; dimension++) {
      if (index < indices.end(row)
          && value < values.end(row)
          && indices.integer(index) == dimension) {
        index++;
        out.addReal(values.number(value++));
      } else {
        out.addReal(0);
      }
    }
    if (index < indices.end(row) || value < values.end(row)) {
      throw new BadLineException(
          "a sparse vector needs one value for each index, and indices that rise within its size");
    }
  }
}
