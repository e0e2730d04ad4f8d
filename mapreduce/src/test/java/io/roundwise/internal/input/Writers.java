package io.roundwise.internal.input;

import static java.util.stream.Collectors.joining;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes a graph on the vertices 1 to n in each format, as its own tools would. */
enum Writers {
  SNAP("g.txt", false, g -> "# Nodes: 9\r\n" + g.lines("%s\t%s\t%s\r\n")),
  GRAPHALYTICS("g.e", false, g -> g.lines("%s %s %s\n")),
  HIVE("000000_0", false, g -> g.lines("%s\1%s\1%s\n")),
  CSV("g.csv", false, g -> "Weight,type,DST,SRC\n" + g.lines("%3$s,\"a, b\",%2$s,%1$s\n")),
  SEMICOLONS(
      "g.csv",
      false,
      g -> "Export;;\n;;\nfrom;to;weight\n" + g.lines("%s;%s;%s\n").replace('.', ',')),
  MATRIX_MARKET(
      "g",
      true,
      g ->
          "%%MatrixMarket matrix coordinate real general\n% c\n"
              + g.n()
              + " "
              + g.n()
              + " "
              + g.edges().size()
              + "\n"
              + g.lines("%s %s %s\n")),
  DIMACS(
      "g",
      true,
      g -> "c x\nc\np sp " + g.n() + " " + g.edges().size() + "\n" + g.lines("c y\na %s %s %s\n")),
  KONECT(
      "out.g",
      true,
      g ->
          "% sym weighted\n% "
              + g.edges().size()
              + " "
              + g.n()
              + " "
              + g.n()
              + "\n"
              + g.lines("%s %s %s 1262304000\n")),
  METIS_1("g.graph", true, g -> g.metis("1", "")),
  METIS_11("g.graph", true, g -> g.metis("11 2", "4 5 ")),
  METIS_101("g.graph", true, g -> g.metis("101", "3 ")),
  METIS_111("g.graph", true, g -> g.metis("111", "3 4 "));

  final String file;
  final boolean declaresVertices;

  @SuppressWarnings("ImmutableEnumChecker")
  final Function<Numbered, String> text;

  Writers(String file, boolean declaresVertices, Function<Numbered, String> text) {
    this.file = file;
    this.declaresVertices = declaresVertices;
    this.text = text;
  }

  record Numbered(int n, List<WeightedEdge> edges) {
    static Numbered random(long seed) {
      Random random = new Random(seed);
      int n = 2 + random.nextInt(40);
      Set<Edge> pairs = new LinkedHashSet<>(List.of(new Edge(1, 2)));
      random
          .ints(random.nextInt(300), 0, n * n)
          .filter(x -> x / n < x % n)
          .forEach(x -> pairs.add(new Edge(1 + x / n, 1 + x % n)));
      return new Numbered(
          n,
          pairs.stream()
              .map(e -> new WeightedEdge((random.nextInt(80) - 9) / 4.0, e.u(), e.v()))
              .toList());
    }

    List<String> expected(boolean declared) {
      Set<String> lines = new TreeSet<>();
      edges.forEach(e -> lines.add(Read.line("" + e.u(), "" + e.v(), e.weight())));
      IntStream.rangeClosed(1, declared ? n : 0)
          .filter(v -> edges.stream().noneMatch(e -> e.u() == v || e.v() == v))
          .forEach(v -> lines.add("" + v));
      return List.copyOf(lines);
    }

    String lines(String pattern) {
      return edges.stream()
          .map(e -> pattern.formatted(e.v(), e.u(), e.weight()))
          .collect(joining());
    }

    String metis(String format, String vertexFields) {
      StringBuilder text =
          new StringBuilder("% c\n" + n + " " + edges.size() + " " + format + "\n");
      for (long vertex = 1; vertex <= n; vertex++) {
        text.append(vertexFields);
        for (WeightedEdge e : edges) {
          text.append(
              e.u() == vertex || e.v() == vertex
                  ? (e.u() + e.v() - vertex) + " " + e.weight() + " "
                  : "");
        }
        text.append('\n');
      }
      return text.toString();
    }
  }
}
