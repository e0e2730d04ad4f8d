package io.roundwise.internal.cli;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.stats.GraphStats;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roundwise stats INPUT}. */
@CommandLine.Command(
    customSynopsis = "roundwise stats INPUT [options]",
    description = {"Describes a graph, and the S that each memory regime would need.", ""})
final class StatsCommand implements Action {

  private static final int BAR_WIDTH = 40;

  @Parameters(index = "0", paramLabel = "INPUT", description = "A file, directory or glob.")
  String input = "";

  @Mixin InputOptions reading = new InputOptions();
  @Mixin SpaceOption space = new SpaceOption();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {
    ReadOptions read = reading.settings().parse(/* forGraph= */ true);
    Configuration conf = options.applyTo(base);
    List<String> lines =
        HadoopRun.compute(
            conf,
            HadoopRun.Settings.of(
                "stats", Map.of(), reading.settings().files(input, conf), space.size, options.seed),
            options.progress(terminal),
            (engine, files) -> {
              GraphInput<WeightedEdge> graph =
                  new GraphReader<>(GraphShape.WEIGHTED).read(engine, files, read);
              return Stream.concat(
                      engine.notes().stream(),
                      describe(graph, GraphStats.of(engine, graph.graph())).stream())
                  .toList();
            });
    lines.forEach(terminal.out()::println);
  }

  private static List<String> describe(GraphInput<?> input, GraphStats stats) {
    long n = stats.vertices();
    long largest =
        stats.degrees().stream().mapToLong(GraphStats.DegreeClass::largest).max().orElse(0);
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(row("Vertices", grouped(n)));
    lines.add(row("Edges", grouped(stats.edges())));
    lines.add(row("Repeated edges", grouped(input.edgesRead() - stats.edges())));
    lines.add(row("Self-loops", grouped(input.selfLoops())));
    lines.add(row("Weights", stats.weights().map(StatsCommand::weights).orElse("none")));
    lines.add(
        row(
            "Mean degree",
            String.format(Locale.ROOT, "%.2f", 2.0 * stats.edges() / Math.max(1, n))));
    lines.add(row("Largest degree", grouped(largest)));
    lines.addAll(List.of("", row("Degree", "Vertices")));
    long tallest =
        stats.degrees().stream().mapToLong(GraphStats.DegreeClass::vertices).max().orElse(1);
    for (GraphStats.DegreeClass each : stats.degrees()) {
      long low = (1L << each.digits()) / 2;
      String bar = "#".repeat((int) Math.ceil((double) BAR_WIDTH * each.vertices() / tallest));
      lines.add(
          row(
              low < 2 ? grouped(low) : grouped(low) + " to " + grouped(2 * low - 1),
              "%-15s %s".formatted(grouped(each.vertices()), bar)));
    }
    lines.addAll(List.of("", row("Regime", "S in words")));
    lines.add(
        row(
            "one machine",
            grouped(Math.max(2 * input.edgesRead(), 2 * n))
                + ", or "
                + grouped(3 * input.edgesRead())
                + " with weights"));
    lines.add(row("superlinear, n^1.2", grouped(Space.parse("n^1.2").words(n))));
    lines.add(row("near-linear, 8n", grouped(Space.parse("8n").words(n))));
    lines.add(row("sublinear, n^0.6", grouped(Space.parse("n^0.6").words(n))));
    return lines;
  }

  private static String weights(GraphStats.WeightRange range) {
    String least = Numbers.format(range.least());
    return range.least() == range.most()
        ? "all " + least
        : "%s to %s; %s not positive"
            .formatted(least, Numbers.format(range.most()), grouped(range.notPositive()));
  }

  private static String row(String label, String value) {
    return "%-24s %s".formatted(label, value);
  }
}
