package io.roundwise.internal.formats;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Feed;
import java.io.Serializable;

/**
 * How an answer's records become the lines of a result, and what they add up to.
 *
 * @param firstVertex which component is the first of the vertices, which start the line
 * @param vertices how many there are: 1 or 2
 * @param coloured whether a whole number follows them
 * @param value a record's share of the answer's value
 */
public record AnswerFormat<T>(int firstVertex, int vertices, boolean coloured, Value<T> value)
    implements Serializable {
  public AnswerFormat(int firstVertex, int vertices, Value<T> value) {
    this(firstVertex, vertices, /* coloured= */ false, value);
  }

  /** Returns the format of u, v and a weight, whose value is the total weight. */
  public static AnswerFormat<WeightedEdge> weightedEdges() {
    return new AnswerFormat<>(WeightedEdge.U, 2, edge -> edge.real(0));
  }

  /** Returns the format of so many vertices and their colour. */
  public static <T> AnswerFormat<T> colouring(int vertices) {
    return new AnswerFormat<>(0, vertices, /* coloured= */ true, row -> 0);
  }

  /** Returns the records as the lines of an answer file would be read. */
  public Feed<Claim> claims(Feed<T> answer) {
    return answer.mapRows(
        Claim.TYPE,
        (row, position, to) ->
            to.putLong(row.word(firstVertex))
                .putLong(row.word(firstVertex + (isOneColumn() ? 0 : 1)))
                .putDouble(thirdColumn(row))
                .keep());
  }

  /** Returns how to read a file that holds such an answer. */
  public InputFile.Role role() {
    return isOneColumn() ? InputFile.Role.CHOSEN_VERTICES : InputFile.Role.ANSWER;
  }

  private boolean isOneColumn() {
    return vertices == 1 && !coloured;
  }

  private double thirdColumn(Row<T> row) {
    if (coloured && vertices == 2) {
      return (double) row.word(2);
    }
    return firstVertex > 0 ? row.real(0) : Claim.NO_WEIGHT;
  }

  @FunctionalInterface
  public interface Value<T> extends Serializable {
    double of(Row<T> row);
  }
}
