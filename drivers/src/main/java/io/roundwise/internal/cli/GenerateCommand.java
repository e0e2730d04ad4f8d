package io.roundwise.internal.cli;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import io.roundwise.internal.generate.Family;
import io.roundwise.internal.generate.Generator;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.results.Publisher;
import io.roundwise.internal.results.RunRecord;
import io.roundwise.internal.results.Solution;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roundwise generate FAMILY OUTPUT}. */
@CommandLine.Command(
    customSynopsis = "roundwise generate FAMILY OUTPUT [options]",
    description = {
      "Writes a seeded random graph, in parallel.",
      "",
      "  gnp          each pair is an edge with probability P",
      "  rmat         R-MAT on n vertices, a power of two, with K edges per vertex (16)",
      "  grid         the largest square grid within n, keeping each edge with probability P (1)",
      "  cycles       K disjoint cycles (1)",
      "  tree         a random tree",
      "  forests      a union of K random trees (3): small arboricity, and hubs",
      "  planted-cut  two halves like gnp, joined by K edges (1)%n"
    })
final class GenerateCommand implements Action {

  static final ImmutableList<String> FAMILIES =
      ImmutableList.of("gnp", "rmat", "grid", "cycles", "tree", "forests", "planted-cut");

  /** Pairs are numbered in 62 bits. */
  private static final long MAX_GNP_VERTICES = 1L << 31;

  private static final long MAX_VERTICES = 1L << 40;
  private static final int DEFAULT_DEGREE = 16;

  @Parameters(index = "0", paramLabel = "FAMILY", description = "See above.")
  String family = "";

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "The directory for the edges.")
  String output = "";

  @Option(names = "-n", paramLabel = "N", description = "Vertices. Default: 1024.")
  long n = 1024;

  @Option(names = "-p", paramLabel = "P", description = "Default for gnp: a mean degree of 16.")
  @Nullable Double p;

  @Option(names = "-k", paramLabel = "K", description = "See above.")
  @Nullable Long k;

  @Option(names = "--weights", paramLabel = "MAX", description = "Add whole weights from 1 to MAX.")
  long maxWeight;

  @Option(names = "--ordered", description = "Do not shuffle the ids and the lines.")
  boolean ordered;

  @Mixin OutputOptions result = new OutputOptions();
  @Mixin SpaceOption space = new SpaceOption();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {
    Family chosen = choose();
    Space fixed = space.size == null ? null : Space.ofWords(space.size.words(chosen.vertices()));
    Map<String, String> own = new LinkedHashMap<>(result.format().asOptions());
    own.put("the graph", "%s, weights to %s, ordered %s".formatted(chosen, maxWeight, ordered));
    RunRecord run =
        new Publisher(options.applyTo(base), result.destination(output), options.progress(terminal))
            .publish(
                HadoopRun.Settings.of("generate", own, List.of(), fixed, options.seed),
                result.format(),
                (engine, files) ->
                    new Solution(
                        family,
                        new Generator(chosen, maxWeight, !ordered).write(engine),
                        "Edges",
                        List.of("It is the family that was asked for."),
                        Optional::empty));
    terminal.summarise(run.summary(), output);
  }

  private Family choose() {
    require(n >= 2 && n <= MAX_VERTICES, "-n must be from 2 to 2^40");
    require(p == null || (p > 0 && p <= 1), "-p must be above 0 and at most 1");
    require(k == null || (k >= 1 && k <= 1 << 20), "-k must be from 1 to 2^20");
    require(maxWeight >= 0 && maxWeight <= MAX_VERTICES, "--weights must be from 1 to 2^40");
    require(
        p == null || family.matches("gnp|grid|planted-cut"), "-p is for gnp, grid and planted-cut");
    require(
        k == null || family.matches("rmat|cycles|forests|planted-cut"),
        "-k is for rmat, cycles, forests and planted-cut");
    return switch (family) {
      case "gnp" -> gnp(n);
      case "rmat" -> {
        require(LongMath.isPowerOfTwo(n), "rmat needs -n to be a power of two");
        yield new Family.Rmat(Long.numberOfTrailingZeros(n), n * kOr(DEFAULT_DEGREE));
      }
      case "grid" -> new Family.Grid(LongMath.sqrt(n, RoundingMode.FLOOR), p == null ? 1 : p);
      case "cycles" -> {
        require(3 * kOr(1) <= n, "each cycle needs three vertices");
        yield new Family.Cycles(n, kOr(1));
      }
      case "tree" -> new Family.Forests(n, 1, 1);
      case "forests" -> new Family.Forests(n, kOr(3), 4);
      case "planted-cut" -> {
        require(kOr(1) <= n / 2, "the cut can have n / 2 edges at most");
        yield new Family.PlantedCut(gnp(n / 2), kOr(1));
      }
      default ->
          throw new InputException(
              "there is no family "
                  + quoted(family)
                  + "; there are "
                  + String.join(", ", FAMILIES));
    };
  }

  private Family.Gnp gnp(long vertices) {
    require(vertices < MAX_GNP_VERTICES, family + " needs fewer than 2^31 vertices to a part");
    return new Family.Gnp(vertices, p == null ? Math.min(1, DEFAULT_DEGREE / (vertices - 1.0)) : p);
  }

  private long kOr(long fallback) {
    return k == null ? fallback : k;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }
}
