package io.roundwise.internal.input.columnar;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/** The columns of a Parquet file, from the flattened tree in its footer. */
final class ParquetSchema {
  private final Iterator<SchemaElement> elements;
  private final List<Leaf> columns = new ArrayList<>();
  private int leaves;

  /**
   * A column and where its values lie.
   *
   * @param chunk its place in each row group
   * @param presentAt the definition level of a value that is not null
   * @param itemAt the least definition level of a list's item, or 0
   */
  record Leaf(TableColumn column, SchemaElement element, int chunk, int presentAt, int itemAt) {}

  /** What the nodes above a leaf say of it. Below a list's own node, the name stays. */
  private record Above(String name, int level, int itemAt, boolean inList, boolean isNested) {}

  private ParquetSchema(List<SchemaElement> schema) {
    this.elements = schema.iterator();
  }

  static List<Leaf> of(List<SchemaElement> schema) {
    ParquetSchema walk = new ParquetSchema(schema);
    for (int left = walk.elements.next().num_children; left > 0; left--) {
      walk.visit(new Above("", 0, 0, /* inList= */ false, /* isNested= */ false));
    }
    return List.copyOf(walk.columns);
  }

  private void visit(Above above) {
    SchemaElement node = elements.next();
    boolean repeats = node.repetition_type == FieldRepetitionType.REPEATED;
    int level = above.level + (node.repetition_type == FieldRepetitionType.REQUIRED ? 0 : 1);
    boolean inList =
        above.inList
            || repeats
            || node.converted_type == ConvertedType.LIST
            || (node.isSetLogicalType() && node.logicalType.isSetLIST());
    boolean isOpaque =
        node.converted_type == ConvertedType.MAP
            || (node.isSetLogicalType()
                && (node.logicalType.isSetMAP() || node.logicalType.isSetVARIANT()));
    Above here =
        new Above(
            above.inList || above.isNested
                ? above.name
                : (above.name.isEmpty() ? "" : above.name + ".") + node.name,
            level,
            repeats ? level : above.itemAt,
            inList,
            above.isNested
                || isOpaque
                || (repeats && above.itemAt > 0)
                || (inList && node.num_children > 1));
    if (node.num_children == 0 && node.isSetType()) {
      TableColumn.Type type =
          here.isNested ? TableColumn.Type.NESTED : ParquetValues.of(node).type();
      TableColumn column = new TableColumn(here.name, type, here.itemAt > 0);
      if (!here.isNested
          || columns.isEmpty()
          || !columns.get(columns.size() - 1).column().equals(column)) {
        columns.add(new Leaf(column, node, leaves, level, here.itemAt));
      }
      leaves++;
    }
    for (int left = node.num_children; left > 0; left--) {
      visit(here);
    }
  }
}
