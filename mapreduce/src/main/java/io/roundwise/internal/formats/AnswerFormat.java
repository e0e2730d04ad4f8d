package io.roundwise.internal.formats;

import io.roundwise.graph.Claim;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Feed;
import java.io.Serializable;

/**
 * How an answer's records become the lines of a result, and what they add up to.
 *
 * @param firstVertex which component is the first of the vertices, which start the line
 * @param vertices how many there are: 1 or 2
 * @param value a record's share of the answer's value
 */
public record AnswerFormat<T>(int firstVertex, int vertices, Value<T> value)
    implements Serializable {
  /** Returns the records as the lines of an answer file would be read. */
  public Feed<Claim> claims(Feed<T> answer) {
    int first = firstVertex;
    int last = firstVertex + vertices - 1;
    return answer.mapRows(
        Claim.TYPE,
        (row, position, to) ->
            to.putLong(row.word(first))
                .putLong(row.word(last))
                .putDouble(first > 0 ? row.real(0) : Claim.NO_WEIGHT)
                .keep());
  }

  /** Returns how to read a file that holds such an answer. */
  public InputFile.Role role() {
    return vertices == 1 ? InputFile.Role.CHOSEN_VERTICES : InputFile.Role.ANSWER;
  }

  @FunctionalInterface
  public interface Value<T> extends Serializable {
    double of(Row<T> row);
  }
}
