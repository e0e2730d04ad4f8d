package io.roundwise.internal.input.survey;

/**
 * What the options make of an edge's weight. NaN stands for a row that has none.
 *
 * @param missing the weight that the user gives such a row, or NaN
 */
public record WeightRule(ThresholdList thresholds, double missing) {
  public static final WeightRule PLAIN = new WeightRule(ThresholdList.NONE, Double.NaN);

  public boolean hasThreshold() {
    return thresholds.count() > 0;
  }

  /** Tells whether edges without any weight would all be dropped. */
  public boolean needsWeights() {
    return hasThreshold() && Double.isNaN(missing);
  }

  /** Tells whether a NaN that is written out is a missing weight, and not a fault. */
  public boolean allowsNaN() {
    return hasThreshold() || !Double.isNaN(missing);
  }

  /** Returns a row's weight, which stays NaN only if it must pass a threshold. */
  public double filled(double weight) {
    if (!Double.isNaN(weight) || needsWeights()) {
      return weight;
    }
    return Double.isNaN(missing) ? 1 : missing;
  }

  public boolean drops(double filled) {
    return hasThreshold() && thresholds.levelOf(filled) == thresholds.count();
  }
}
