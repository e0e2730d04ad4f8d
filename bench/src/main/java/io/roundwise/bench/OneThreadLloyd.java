package io.roundwise.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The baseline for k-means: FILE K ITERATIONS. It starts from the first k points, and prints the
 * cost.
 */
public final class OneThreadLloyd {
  private OneThreadLloyd() {}

  public static void main(String[] args) throws IOException {
    double[][] points;
    try (Stream<String> lines = Files.lines(Path.of(args[0]))) {
      points =
          lines
              .map(
                  line ->
                      Arrays.stream(line.split("\t", -1))
                          .mapToDouble(Double::parseDouble)
                          .toArray())
              .toArray(double[][]::new);
    }
    System.out.println(
        cost(points, Arrays.copyOf(points, Integer.parseInt(args[1])), Integer.parseInt(args[2])));
  }

  /** Returns the cost after so many iterations. */
  static double cost(double[][] points, double[][] start, int iterations) {
    double[][] centres = start.clone();
    for (int iteration = 0; ; iteration++) {
      double[][] sums = new double[centres.length][centres[0].length];
      int[] sizes = new int[centres.length];
      double cost = 0;
      for (double[] point : points) {
        int best = nearest(point, centres);
        cost += squared(point, centres[best]);
        sizes[best]++;
        for (int d = 0; d < point.length; d++) {
          sums[best][d] += point[d];
        }
      }
      if (iteration == iterations) {
        return cost;
      }
      Arrays.setAll(
          centres,
          c ->
              sizes[c] == 0
                  ? centres[c]
                  : Arrays.stream(sums[c]).map(sum -> sum / sizes[c]).toArray());
    }
  }

  static int nearest(double[] point, double[][] centres) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < centres.length; c++) {
      double squared = squared(point, centres[c]);
      if (squared < least) {
        least = squared;
        best = c;
      }
    }
    return best;
  }

  static double squared(double[] a, double[] b) {
    double sum = 0;
    for (int d = 0; d < a.length; d++) {
      sum += (a[d] - b[d]) * (a[d] - b[d]);
    }
    return sum;
  }
}
