package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import io.roundwise.graph.Edge;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.text.BadLineException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * METIS: line i lists the neighbours of vertex i. A vertex is known only by its line's number, so
 * the file cannot be split.
 *
 * @param vertexFields the sizes and weights that stand before a vertex's neighbours
 */
record Metis(Header header, Declared declared, long edges, long vertexFields, boolean edgeWeights)
    implements GraphLayout {

  static Metis of(Specimen file) {
    file.options().forbid("a METIS file", "bipartite");
    file.reading().recognise(file.file(), "METIS");
    CountLine header =
        CountLine.first(file.sample(), "METIS's 'vertices edges [fmt [ncon]]'", 2, 4);
    String code = header.words().size() > 2 ? header.words().get(2) : "0";
    if (!code.matches("[01]{1,3}")) {
      throw header.fault(
          "METIS has no fmt " + quoted(code) + "; if this is another format, give --format");
    }
    String flags = Strings.padStart(code, 3, '0');
    long weightsPerVertex = header.words().size() > 3 ? Math.max(1, header.count(3)) : 1;
    return new Metis(
        header.line().through(),
        Declared.upTo(header.vertices(0)),
        header.count(1),
        (flags.charAt(0) - '0') + (flags.charAt(1) - '0') * weightsPerVertex,
        flags.charAt(2) == '1');
  }

  static boolean fits(Specimen file) {
    boolean byName = file.file().baseName().matches(".*\\.(graph|metis)");
    return file.firstLine().isPresent() && (byName || hasItsShape(file.sample()));
  }

  /**
   * Recognises an unweighted file whatever its name: its lines differ in length as no edge list's
   * do, and they name each other as neighbours.
   */
  private static boolean hasItsShape(Sample sample) {
    List<List<String>> rows =
        sample.lines().stream()
            .filter(line -> !line.latin1().startsWith("%"))
            .map(line -> CountLine.WORDS.splitToList(line.latin1()))
            .toList();
    if (rows.size() < 3 || !String.join(" ", rows.get(0)).matches("\\d{1,12} \\d{1,15}( 0+)?")) {
      return false;
    }
    Set<Edge> arcs = new HashSet<>();
    for (int vertex = 1; vertex < rows.size(); vertex++) {
      for (String word : rows.get(vertex)) {
        Long neighbour = Longs.tryParse(word);
        if (neighbour == null || neighbour < 1 || neighbour > Long.parseLong(rows.get(0).get(0))) {
          return false;
        }
        arcs.add(new Edge(vertex, neighbour));
      }
    }
    boolean ragged =
        rows.stream().skip(1).anyMatch(row -> row.size() == 1 || row.size() > 3)
            && rows.stream().skip(1).map(List::size).distinct().count() > 1;
    return ragged
        && (!sample.complete() || arcs.size() == 2 * Long.parseLong(rows.get(0).get(1)))
        && arcs.stream()
            .allMatch(arc -> arc.v() >= rows.size() || arcs.contains(new Edge(arc.v(), arc.u())));
  }

  @Override
  public String fingerprint() {
    return "";
  }

  @Override
  public boolean isSplittable() {
    return false;
  }

  @Override
  public Optional<String> mismatch(long entries) {
    return entries >= 2 * edges
        ? Optional.empty()
        : Optional.of(
            "the file lists %s, but its header's %s make %s"
                .formatted(
                    counted(entries, "neighbour"), counted(edges, "edge"), grouped(2 * edges)));
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile text, IdRule rule) {

    int step = edgeWeights ? 2 : 1;
    return new NumberedParser() {
      private long vertex;

      @Override
      long read(int count) {
        if (count > 0 && initial() == '%') {
          sink.account().add(Account.Entry.COMMENT);
          return 0;
        }
        vertex++;
        if (count > 0 && vertex > declared.left()) {
          throw new BadLineException(
              "the header declares only " + counted(declared.left(), "vertex", "vertices"));
        }
        if (count > 0 && (count < vertexFields || (count - vertexFields) % step != 0)) {
          throw new BadLineException("a weight that the header's fmt calls for is missing");
        }
        long neighbours = 0;
        for (int field = (int) Math.min(vertexFields, count); field < count; field += step) {
          long neighbour = vertex(field, declared.left());
          sink.addEdge(
              sink.ids().of(vertex),
              sink.ids().of(neighbour),
              edgeWeights ? Weights.parse(fields, field + 1, sink.weights()) : Double.NaN);
          sink.endRecord();
          // A loop is listed once, where every other edge is listed twice.
          neighbours += neighbour == vertex ? 2 : 1;
        }
        return neighbours;
      }
    };
  }
}
