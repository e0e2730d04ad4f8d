package io.roundwise.internal.answers;

import io.roundwise.mpc.Dataset;
import java.util.OptionalLong;

/**
 * An answer whose value is not a sum over its records, such as the number of colours.
 *
 * @param bound a value that no answer betters, if one was proved
 */
public record Valued<T>(Dataset<T> answer, long value, OptionalLong bound) {
  public Valued(Dataset<T> answer, long value) {
    this(answer, value, OptionalLong.empty());
  }

  public Valued(Dataset<T> answer, long value, long bound) {
    this(answer, value, OptionalLong.of(bound));
  }
}
