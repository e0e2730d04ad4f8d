package io.roundwise.internal.output;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Feed;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * How an answer's records become the lines of a result, and what they add up to.
 *
 * @param firstVertex which component is the first of the vertices, which start the line
 * @param vertices how many there are: 1 or 2
 * @param label the whole number that follows them, if one does
 * @param value a record's share of the answer's value
 */
public record AnswerFormat<T>(int firstVertex, int vertices, Label label, Value<T> value)
    implements Serializable {

  /** Another tool's colours may be any words, but a quantity is checked as a number. */
  public enum Label {
    NONE,
    COLOUR,
    QUANTITY
  }

  public AnswerFormat(int firstVertex, int vertices, Value<T> value) {
    this(firstVertex, vertices, Label.NONE, value);
  }

  /** Returns the format of u, v and a weight, whose value is the total weight. */
  public static AnswerFormat<WeightedEdge> weightedEdges() {
    return new AnswerFormat<>(WeightedEdge.U, 2, edge -> edge.real(0));
  }

  /** Returns the format of a vertex and the one that labels it, whose value counts the labels. */
  public static <T> AnswerFormat<T> labels() {
    return new AnswerFormat<>(0, 2, row -> row.word(0) == row.word(1) ? 1 : 0);
  }

  /** Returns the format of so many vertices and their colour. */
  public static <T> AnswerFormat<T> colouring(int vertices) {
    return new AnswerFormat<>(0, vertices, Label.COLOUR, row -> 0);
  }

  /** Returns a printer of the first components alone, which are integers. */
  public static <T> LineFormat.Printer<T> leading(int columns, Value<T> value) {
    return (row, line) -> {
      for (int column = 0; column < columns; column++) {
        line.putLong(row.word(column));
      }
      return value.of(row);
    };
  }

  /** Returns the lines of records whose vertices are integers. */
  public LineFormat<T> lines(RecordType<T> type) {
    return new LineFormat<>(type, printer(type));
  }

  public LineFormat.Printer<T> printer(RecordType<T> type) {
    return (row, line) -> print(row, type, LocalDictionary.INTEGERS, line);
  }

  /** Returns what the machine of a run of one job does with its answer. */
  public <E> Printing<E, T> printing() {
    return (input, names, answer, out) -> {
      for (int i = 0; i < answer.size(); i++) {
        out.endLine(print(answer.row(i), answer.type(), names, out));
      }
    };
  }

  double print(Row<T> row, RecordType<T> type, LocalDictionary names, TextOutput line) {
    for (int end = 0; end < vertices; end++) {
      names.print(row.word(firstVertex + end), line);
    }
    return printRest(row, type, line);
  }

  /** Writes what follows a line's vertices, and returns the line's share of the value. */
  double printRest(Row<T> row, RecordType<T> type, TextOutput line) {
    for (int column = vertices; column < type.fields(); column++) {
      int field = (firstVertex + column) % type.fields();
      if (type.fieldType(field) == double.class) {
        line.putDouble(row.real(field));
      } else {
        line.putLong(row.word(field));
      }
    }
    return value.of(row);
  }

  /** Returns the records as the lines of an answer file would be read. */
  public Feed<Claim> claims(Feed<T> answer) {
    return answer.mapRows(
        Claim.TYPE,
        (row, position, to) ->
            to.putLong(row.word(firstVertex))
                .putLong(row.word(firstVertex + (vertices == 2 || label == Label.COLOUR ? 1 : 0)))
                .putDouble(thirdColumn(row))
                .keep());
  }

  /** Returns the usual names and types of a line's fields. */
  public List<ResultColumn> columns() {
    List<ResultColumn> columns = new ArrayList<>();
    (vertices == 1 ? List.of("vertex") : List.of("u", "v"))
        .forEach(name -> columns.add(ResultColumn.asInput(name)));
    if (firstVertex > 0) {
      columns.add(ResultColumn.real("weight"));
    } else if (label != Label.NONE) {
      columns.add(ResultColumn.integer(label == Label.COLOUR ? "color" : "core"));
    }
    return columns;
  }

  /** Returns columns that are named after a type's components. */
  public List<ResultColumn> columnsOf(RecordType<T> type) {
    List<ResultColumn> columns = new ArrayList<>();
    for (int column = 0; column < type.fields(); column++) {
      int field = (firstVertex + column) % type.fields();
      columns.add(
          new ResultColumn(
              type.fieldName(field),
              column < vertices
                  ? ResultColumn.Type.AS_INPUT
                  : type.fieldType(field) == double.class
                      ? ResultColumn.Type.REAL
                      : ResultColumn.Type.INTEGER));
    }
    return columns;
  }

  /** Returns how to read a file that holds such an answer. */
  public InputFile.Role role() {
    if (label == Label.QUANTITY) {
      return InputFile.Role.NUMBERED_VERTICES;
    }
    return vertices == 1 && label == Label.NONE
        ? InputFile.Role.CHOSEN_VERTICES
        : InputFile.Role.ANSWER;
  }

  private double thirdColumn(Row<T> row) {
    if (label == Label.QUANTITY || (label == Label.COLOUR && vertices == 2)) {
      return (double) row.word(vertices);
    }
    return firstVertex > 0 ? row.real(0) : Claim.NO_WEIGHT;
  }

  @FunctionalInterface
  public interface Value<T> extends Serializable {
    double of(Row<T> row);
  }
}
