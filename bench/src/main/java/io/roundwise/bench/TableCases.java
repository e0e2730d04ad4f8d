package io.roundwise.bench;

import static io.roundwise.bench.Measures.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The cases on points, sets and intervals. */
final class TableCases {
  private TableCases() {}

  @FunctionalInterface
  private interface Family {
    Path of(Workbench bench, int size) throws IOException;
  }

  static Map<String, Case> all() {
    Map<String, Case> cases = new LinkedHashMap<>();
    cases.put("k-means-blobs", TableCases::besideLloyd);
    cases.put("k-means-quality", TableCases::kMeansQuality);
    cases.put("max-cover-quality", TableCases::coverQuality);
    cases.put(
        "tenfold-k-means",
        bench -> tenfold(bench, "k-means", Tables::blobs, "-k", 100, "--max-iterations", 10));
    cases.put("tenfold-k-center", bench -> tenfold(bench, "k-center", Tables::blobs, "-k", 100));
    cases.put("tenfold-euclidean-mst", bench -> tenfold(bench, "euclidean-mst", TableCases::plane));
    cases.put("tenfold-max-cover", bench -> tenfold(bench, "max-cover", Tables::baskets, "-k", 50));
    cases.put("tenfold-intervals", bench -> tenfold(bench, "intervals", Tables::spans));
    return cases;
  }

  private static Path plane(Workbench bench, int n) throws IOException {
    return Tables.around(bench, "plane-" + n, n, Tables.lattice(10), 0.18);
  }

  private static Case.Result besideLloyd(Workbench bench) throws IOException, InterruptedException {
    Path points = Tables.blobs(bench, 2_000_000);
    Workbench.Run plain = bench.java(OneThreadLloyd.class, points, 100, 10);
    Workbench.Run run = bench.roundwise("", "k-means", points, "-k", 100, "--max-iterations", 10);
    double cost = TableOracle.check("k-means", points, run) / Double.parseDouble(plain.out());
    return new Case.Result(
        format(
            "%.2fx the baseline (%.1f s against %.1f s), at %.3f of its cost",
            run.seconds() / plain.seconds(), run.seconds(), plain.seconds(), cost),
        "at most 1x",
        run.seconds() <= plain.seconds());
  }

  /** The best known cost is that of Lloyd's iterations from the true centres. */
  private static Case.Result kMeansQuality(Workbench bench)
      throws IOException, InterruptedException {
    List<Double> ratios = new ArrayList<>();
    for (int side : List.of(4, 10)) {
      Path points =
          side == 10
              ? plane(bench, 100_000)
              : Tables.around(bench, "sixteen", 5000, Tables.lattice(side), 0.18);
      Workbench.Run run =
          bench.roundwise("", "k-means", points, "-k", side * side, "--space", 400 * side * side);
      ratios.add(
          TableOracle.check("k-means", points, run)
              / OneThreadLloyd.cost(Tables.read(List.of(points)), Tables.lattice(side), 30));
    }
    return new Case.Result(
        format(
            "%.3f of the best known for 16 clusters, and %.3f for 100",
            ratios.get(0), ratios.get(1)),
        "at most 1.02 and 1.10",
        ratios.get(0) <= 1.02 && ratios.get(1) <= 1.10);
  }

  private static Case.Result coverQuality(Workbench bench)
      throws IOException, InterruptedException {
    Path sets = Tables.baskets(bench, 200_000);
    int greedy = TableOracle.greedyCoverage(sets, 50);
    double worst = Double.POSITIVE_INFINITY;
    for (int space : List.of(20_000, 200_000, 5_000_000)) {
      worst =
          Math.min(
              worst,
              TableOracle.check(
                      "max-cover",
                      sets,
                      bench.roundwise("", "max-cover", sets, "-k", 50, "--space", space))
                  / greedy);
    }
    return new Case.Result(
        format("%.3f of greedy at the worst of three S", worst), "at least 0.97", worst >= 0.97);
  }

  private static Case.Result tenfold(
      Workbench bench, String command, Family family, Object... options)
      throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    for (int size : List.of(200_000, 2_000_000)) {
      Path input = family.of(bench, size);
      Workbench.Run run = bench.roundwise("", command, input, options);
      TableOracle.check(command, input, run);
      seconds.add(run.seconds());
    }
    return Measures.growth(seconds);
  }
}
