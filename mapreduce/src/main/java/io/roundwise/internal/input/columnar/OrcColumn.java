package io.roundwise.internal.input.columnar;

import com.google.common.collect.ImmutableList;
import io.roundwise.internal.input.text.BadLineException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.orc.TypeDescription;
import org.apache.orc.storage.ql.exec.vector.BytesColumnVector;
import org.apache.orc.storage.ql.exec.vector.ColumnVector;
import org.apache.orc.storage.ql.exec.vector.DecimalColumnVector;
import org.apache.orc.storage.ql.exec.vector.DoubleColumnVector;
import org.apache.orc.storage.ql.exec.vector.ListColumnVector;
import org.apache.orc.storage.ql.exec.vector.LongColumnVector;
import org.apache.orc.storage.ql.exec.vector.StructColumnVector;
import org.apache.orc.storage.ql.exec.vector.TimestampColumnVector;
import org.apache.orc.storage.ql.exec.vector.VectorizedRowBatch;
import org.apache.orc.storage.serde2.io.HiveDecimalWritable;

/**
 * A column of an ORC file.
 *
 * @param path which field to take in each struct, from the row down
 */
record OrcColumn(TableColumn column, TypeDescription node, List<Integer> path) {
  private static final int MOST_LONG_DIGITS = 18;

  static List<OrcColumn> allOf(TypeDescription schema) {
    if (schema.getCategory() != TypeDescription.Category.STRUCT) {
      throw new BadLineException(
          "the ORC file holds no table, but values of the type " + schema.getCategory().getName());
    }
    List<OrcColumn> columns = new ArrayList<>();
    collect(schema, "", List.of(), columns);
    return columns;
  }

  /** Marks the nodes that the library must read for this column. */
  void include(boolean[] nodes) {
    Arrays.fill(nodes, node.getId(), node.getMaximumId() + 1, true);
    for (TypeDescription above = node; above != null; above = above.getParent()) {
      nodes[above.getId()] = true;
    }
  }

  /** The library does not read below a struct that is null throughout, so its fields are stale. */
  void copy(VectorizedRowBatch batch, Cells out) {
    ColumnVector vector = batch.cols[path.get(0)];
    List<ColumnVector> vectors = new ArrayList<>(List.of(vector));
    for (int field : path.subList(1, path.size())) {
      vector = ((StructColumnVector) vector).fields[field];
      vectors.add(vector);
    }
    for (int row = 0; row < batch.size; row++) {
      boolean isNull = false;
      for (int level = 0; level < vectors.size(); level++) {
        isNull |= isNull(vectors.get(level), row);
      }
      if (vector instanceof ListColumnVector lists) {
        int at = lists.isRepeating ? 0 : row;
        for (int item = 0; !isNull && item < lists.lengths[at]; item++) {
          add(node.getChildren().get(0), lists.child, (int) lists.offsets[at] + item, out);
        }
        out.endList();
      } else if (isNull) {
        out.addNull();
      } else {
        add(node, vector, row, out);
      }
    }
  }

  private static boolean isNull(ColumnVector vector, int index) {
    return !vector.noNulls && vector.isNull[vector.isRepeating ? 0 : index];
  }

  private static void collect(
      TypeDescription struct, String prefix, List<Integer> above, List<OrcColumn> columns) {
    for (int field = 0; field < struct.getChildren().size(); field++) {
      TypeDescription node = struct.getChildren().get(field);
      String name = prefix + struct.getFieldNames().get(field);
      List<Integer> path = ImmutableList.<Integer>builder().addAll(above).add(field).build();
      if (node.getCategory() == TypeDescription.Category.STRUCT) {
        collect(node, name + ".", path, columns);
      } else {
        boolean isList = node.getCategory() == TypeDescription.Category.LIST;
        TableColumn.Type type = typeOf(isList ? node.getChildren().get(0) : node);
        columns.add(new OrcColumn(new TableColumn(name, type, isList), node, path));
      }
    }
  }

  private static TableColumn.Type typeOf(TypeDescription node) {
    return switch (node.getCategory()) {
      case BYTE, SHORT, INT, LONG -> TableColumn.Type.INTEGER;
      case DECIMAL -> node.getScale() == 0 ? TableColumn.Type.INTEGER : TableColumn.Type.REAL;
      case FLOAT, DOUBLE -> TableColumn.Type.REAL;
      case STRING, VARCHAR, CHAR -> TableColumn.Type.TEXT;
      case BINARY -> TableColumn.Type.BINARY;
      case DATE, TIMESTAMP, TIMESTAMP_INSTANT -> TableColumn.Type.TIME;
      case BOOLEAN -> TableColumn.Type.TRUTH;
      case LIST, MAP, STRUCT, UNION -> TableColumn.Type.NESTED;
    };
  }

  private static void add(TypeDescription node, ColumnVector vector, int index, Cells out) {
    int at = vector.isRepeating ? 0 : index;
    TypeDescription.Category category = node.getCategory();
    if (isNull(vector, index)) {
      out.addNull();
    } else if (vector instanceof LongColumnVector longs) {
      switch (category) {
        case BOOLEAN -> Values.addTruth(longs.vector[at] != 0, out);
        case DATE -> Values.addDate(longs.vector[at], out);
        default -> out.addInteger(longs.vector[at]);
      }
    } else if (vector instanceof DoubleColumnVector reals
        && category == TypeDescription.Category.FLOAT) {
      out.addFloat((float) reals.vector[at]);
    } else if (vector instanceof DoubleColumnVector reals) {
      out.addReal(reals.vector[at]);
    } else if (vector instanceof BytesColumnVector bytes
        && category == TypeDescription.Category.BINARY) {
      Values.addBinary(bytes.vector[at], bytes.start[at], bytes.start[at] + bytes.length[at], out);
    } else if (vector instanceof BytesColumnVector bytes) {
      out.addText(bytes.vector[at], bytes.start[at], bytes.start[at] + bytes.length[at]);
    } else if (vector instanceof TimestampColumnVector moments) {
      Values.addMoment(Math.floorDiv(moments.time[at], 1000), moments.nanos[at], out);
    } else {
      HiveDecimalWritable decimal = ((DecimalColumnVector) vector).vector[at];
      if (decimal.precision() <= MOST_LONG_DIGITS && decimal.scale() <= MOST_LONG_DIGITS) {
        Values.addDecimal(decimal.serialize64(decimal.scale()), decimal.scale(), out);
      } else {
        Values.addDecimal(decimal.getHiveDecimal().bigDecimalValue(), out);
      }
    }
  }
}
