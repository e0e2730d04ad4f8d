package io.roundwise.internal.answers;

import io.roundwise.mpc.Dataset;
import java.math.BigDecimal;

/**
 * An answer, with a proof of how good it is.
 *
 * @param bound a value that no answer betters: none is larger where the problem maximises, and none
 *     smaller where it minimises
 */
public record Bounded<T>(Dataset<T> answer, BigDecimal bound) {
  public Bounded(Dataset<T> answer, long bound) {
    this(answer, BigDecimal.valueOf(bound));
  }
}
