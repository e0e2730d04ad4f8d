package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;

/** Reads files in a test, and shows the graph as sorted lines: "u|v|weight", or a lone vertex. */
record Read(List<String> graph, List<String> notes, List<String> rounds) {
  /** Takes options such as "header=false skip-missing". */
  static ReadOptions options(String options) {
    Map<String, String> given = new HashMap<>();
    for (String option : Splitter.on(' ').omitEmptyStrings().split(options)) {
      List<String> parts = Splitter.on('=').splitToList(option + "=true");
      given.put(parts.get(0), parts.get(1));
    }
    return ReadOptions.checked(given);
  }

  /**
   * Saves files that fit a line of a test: / ends a line, and > is a tab. & starts another file,
   * and a file's name may stand before two colons, with a backslash for its directory.
   */
  static List<InputFile> files(TestCluster cluster, String texts) {
    List<InputFile> files = new ArrayList<>();
    for (String text : Splitter.on('&').split(texts)) {
      List<String> named = Splitter.on("::").splitToList(text);
      String name = named.size() == 1 ? "f" + files.size() : named.get(0).replace('\\', '/');
      String lines = named.get(named.size() - 1).replace('/', '\n').replaceAll("(?<!-)>", "\t");
      files.add(cluster.file(name, lines));
    }
    return files;
  }

  static Read of(String name, String text) {
    return of(name, text.getBytes(UTF_8), ReadOptions.DETECT, 1 << 20);
  }

  static Read of(String name, byte[] bytes, ReadOptions options, long splitBytes) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100_000).withTasks(splitBytes, 2));
    return of(cluster, List.of(cluster.file(name, bytes)), options);
  }

  static Read of(TestCluster cluster, List<InputFile> files, ReadOptions options) {
    return of(cluster, new GraphReader<>(GraphShape.WEIGHTED).read(cluster.mpc(), files, options));
  }

  static LocalDictionary spelling(TestCluster cluster, Dictionary ranked) {
    return new LocalDictionary(ranked.hasNames() ? cluster.mpc().peek(ranked.entries()) : null);
  }

  static Read of(TestCluster cluster, GraphInput<WeightedEdge> input) {
    LongFunction<String> name = spelling(cluster, input.names())::text;
    Set<String> lines = new TreeSet<>();
    Set<Long> withEdges = new HashSet<>();
    for (WeightedEdge edge : cluster.records(input.graph().edges())) {
      assertThat(edge.u()).isLessThan(edge.v());
      lines.add(line(name.apply(edge.u()), name.apply(edge.v()), edge.weight()));
      Collections.addAll(withEdges, edge.u(), edge.v());
    }
    cluster.records(input.graph().loops()).stream()
        .filter(loop -> !withEdges.contains(loop.u()))
        .forEach(loop -> lines.add(name.apply(loop.u())));
    return new Read(List.copyOf(lines), cluster.mpc().notes(), cluster.rounds());
  }

  static String line(String u, String v, double weight) {
    return (u.compareTo(v) < 0 ? u + "|" + v : v + "|" + u) + "|" + Numbers.format(weight);
  }
}
