package io.roundwise.suite;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import io.roundwise.internal.input.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded rows of numbers, which are points, sets or intervals, and a k to go with them. */
public record Table(String name, List<double[]> rows, int k) {
  public static Table of(String name, int size, int k, IntFunction<double[]> row) {
    return new Table(name, IntStream.range(0, size).mapToObj(row).toList(), k);
  }

  /** Clusters, on a grid so coarse that ties and duplicates are common for some seeds. */
  public static Table points(long seed, int size, int dimensions) {
    Random random = new Random(seed);
    double[] centres = random.doubles(5L * dimensions, -100, 100).toArray();
    double grain = random.nextBoolean() ? 4 : 1.0 / 64;
    return of(
        "points " + seed,
        size,
        1 + random.nextInt(5),
        i -> {
          int cluster = random.nextInt(5);
          return IntStream.range(0, dimensions)
              .mapToDouble(
                  d ->
                      grain
                              * Math.rint(
                                  (centres[cluster * dimensions + d] + 8 * random.nextGaussian())
                                      / grain)
                          + 0.0)
              .toArray();
        });
  }

  public static List<Table> awkwardPoints() {
    Random random = new Random(1);
    return List.of(
        of("no points", 0, 2, i -> new double[0]),
        of("one point", 1, 3, i -> new double[] {1, 2}),
        of("all the same", 500, 3, i -> new double[] {0.1, -7.3}),
        of("two places", 300, 4, i -> new double[] {i % 2 * 0.7, 1e-3}),
        of("a line", 200, 3, i -> new double[] {i * i}),
        of("a lattice", 400, 4, i -> new double[] {i % 20, Math.floor(i / 20.0)}),
        of(
            "near 10^9",
            300,
            3,
            i ->
                new double[] {
                  1e9 + i % 3 + random.nextInt(9) / 1024.0, -1e9 + random.nextInt(9) / 1024.0
                }),
        of(
            "an outlier",
            400,
            2,
            i -> new double[] {i == 77 ? 1e12 : random.nextDouble(), random.nextDouble()}),
        of("every scale", 120, 3, i -> new double[] {Math.pow(0.5, i), 0}),
        of("nine dimensions", 60, 2, i -> random.doubles(9).toArray()));
  }

  public Table withK(int other) {
    return new Table(name, rows, other);
  }

  public String text() {
    return rows.stream()
        .map(row -> Arrays.stream(row).mapToObj(Numbers::format).collect(joining(" ", "", "\n")))
        .collect(joining());
  }

  public static double distance(double[] a, double[] b) {
    return Math.sqrt(IntStream.range(0, a.length).mapToDouble(d -> Math.pow(a[d] - b[d], 2)).sum());
  }

  /** Returns every choice of so many rows, for brute force. */
  public Stream<List<double[]>> choices(int count) {
    Set<Integer> all = IntStream.range(0, rows.size()).boxed().collect(Collectors.toSet());
    return Sets.combinations(all, Math.min(count, rows.size())).stream()
        .map(chosen -> chosen.stream().map(rows::get).toList());
  }

  @Override
  public String toString() {
    return name;
  }
}
