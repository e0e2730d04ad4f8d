package io.roundwise.mpc;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What a round tells the driver about an answer. Mappers and machines add to it, and the round loop
 * reads it once the round has run.
 */
public interface Figures {
  /** Adds to the answer's value, where that is not the sum over its lines. */
  void addValue(double term);

  /** Adds to a value that no answer can better. */
  void addBound(double term);

  /** Counts a whole cluster of a labelling, which spares the summary a job to do so. */
  void addCluster(long size, long label);

  /** Returns the exact sum, or nothing if it had no term. */
  Optional<BigDecimal> value();

  /** Returns the exact sum, or nothing if it had no term. */
  Optional<BigDecimal> bound();
}
