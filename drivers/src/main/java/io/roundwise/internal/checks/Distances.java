package io.roundwise.internal.checks;

/** The plain formula, so that checks share no arithmetic with the kernels that they check. */
final class Distances {
  private Distances() {}

  static double squared(double[] a, double[] b) {
    double sum = 0;
    for (int d = 0; d < a.length; d++) {
      sum += (a[d] - b[d]) * (a[d] - b[d]);
    }
    return sum;
  }
}
