package io.roundwise.internal.model;

import io.roundwise.mpc.RecordType;

/**
 * One line of an answer that is to be checked.
 *
 * @param first a vertex
 * @param second the other end of an edge, or the first one's label
 */
public record Claim(long first, long second, double weight) {
  public static final RecordType<Claim> TYPE = RecordType.of(Claim.class);

  /** Stands for a weight that the line does not give. */
  public static final double NO_WEIGHT = Double.POSITIVE_INFINITY;
}
