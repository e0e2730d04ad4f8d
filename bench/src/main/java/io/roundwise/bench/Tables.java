package io.roundwise.bench;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmark's points, sets and intervals. Each is seeded, and written on first use. */
final class Tables {
  private Tables() {}

  /** 100 clusters in 16 dimensions, with centres of deviation 3 and points of deviation 2. */
  static Path blobs(Workbench bench, int n) throws IOException {
    Random random = new Random(1);
    double[][] centres = new double[100][16];
    for (double[] centre : centres) {
      Arrays.setAll(centre, d -> 3 * random.nextGaussian());
    }
    return around(bench, "blobs-" + n, n, centres, 2);
  }

  /** Returns a square lattice of centres, one apart. */
  static double[][] lattice(int side) {
    return IntStream.range(0, side * side)
        .mapToObj(i -> new double[] {i % side, Math.floorDiv(i, side)})
        .toArray(double[][]::new);
  }

  static Path around(Workbench bench, String name, int n, double[][] centres, double deviation)
      throws IOException {
    return write(
        bench,
        name,
        n,
        random ->
            Arrays.stream(centres[random.nextInt(centres.length)])
                .map(x -> Math.rint(1e4 * (x + deviation * random.nextGaussian())) / 1e4));
  }

  /** Baskets of about 10 items, some of which are far more common than others. */
  static Path baskets(Workbench bench, int n) throws IOException {
    return write(
        bench,
        "baskets-" + n,
        n,
        random ->
            random
                .doubles(1 + (int) Math.min(75, 10 * random.nextExponential()))
                .map(u -> Math.floor(20_000 * u * u * u)));
  }

  /** Uniform starts, Pareto lengths, and weights from 1 to 99. */
  static Path spans(Workbench bench, int n) throws IOException {
    return write(
        bench,
        "spans-" + n,
        n,
        random -> {
          double start = (double) random.nextLong(100L * n);
          return DoubleStream.of(
              start,
              start + 1 + Math.floor(300 * Math.expm1(random.nextExponential() / 1.2)),
              random.nextInt(1, 100));
        });
  }

  static double[][] read(List<Path> files) throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (Path file : files) {
      try (Stream<String> lines = Files.lines(file)) {
        lines.forEach(
            line ->
                rows.add(
                    Splitter.on('\t')
                        .splitToStream(line)
                        .mapToDouble(Double::parseDouble)
                        .toArray()));
      }
    }
    return rows.toArray(double[][]::new);
  }

  private static Path write(Workbench bench, String name, int n, Function<Random, DoubleStream> row)
      throws IOException {
    Path file = bench.file(name + ".tsv");
    if (!Files.exists(file)) {
      Random random = new Random(n);
      Path partial = bench.file("partial");
      try (Writer out = Files.newBufferedWriter(partial)) {
        for (int i = 0; i < n; i++) {
          out.append(
              row.apply(random)
                  .mapToObj(x -> x == Math.rint(x) ? Long.toString((long) x) : Double.toString(x))
                  .collect(joining("\t", "", "\n")));
        }
      }
      Files.move(partial, file);
    }
    return file;
  }
}
