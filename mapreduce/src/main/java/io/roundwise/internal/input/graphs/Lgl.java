package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import java.util.List;
import java.util.Optional;

/** LGL: a line "# vertex", then a line for each of its neighbours, perhaps with a weight. */
record Lgl(Framing framing, boolean hasNames) implements GraphLayout, Framing.Framed {
  static Optional<GraphLayout> recognise(Specimen file) {
    if (!file.is(Format.LGL, each -> each.file().baseName().endsWith(".lgl"))) {
      if (file.isOpenToGuesses() && file.options().commentMarks() == null && fits(lines(file))) {
        throw file.fault(
            1,
            "the comments look like vertices that the lines below them belong to; give --format lgl, or --format edges");
      }
      return Optional.empty();
    }
    file.options().forbid("an LGL file", "bipartite", "columns", "weight-column");
    file.reading().recognise(file.file(), "LGL");
    boolean named =
        lines(file).stream()
            .map(words -> words.get(isVertex(words) ? 1 : 0))
            .anyMatch(id -> Cell.integer(id) == null);
    return Optional.of(new Lgl(Framing.ofStreamedWords(), named));
  }

  private static List<List<String>> lines(Specimen file) {
    return file.sample().lines().stream()
        .map(line -> CountLine.WORDS.splitToList(line.latin1()))
        .filter(words -> !words.isEmpty())
        .toList();
  }

  private static boolean isVertex(List<String> words) {
    return words.size() == 2 && words.get(0).equals("#");
  }

  /** An edge list may have sections, but their titles are not among its vertices. */
  private static boolean fits(List<List<String>> lines) {
    List<String> vertices =
        lines.stream().filter(Lgl::isVertex).map(words -> words.get(1)).toList();
    List<List<String>> others = lines.stream().filter(words -> !isVertex(words)).toList();
    return vertices.size() > 2
        && isVertex(lines.get(0))
        && others.stream()
            .allMatch(
                words -> words.size() == 1 || (words.size() == 2 && Cell.isNumber(words.get(1))))
        && others.stream().anyMatch(words -> vertices.contains(words.get(0)));
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile file, IdRule rule) {
    return new IdParser(file, framing, sink.account(), sink.ids(), rule) {
      private boolean started;
      private long vertex;

      @Override
      protected void readRow() {
        if (fields.count() == 2 && fields.latin1(0).equals("#")) {
          started = true;
          vertex = id(fields, 1, NO_SIDE);
          sink.addVertex(vertex);
        } else if (!started || fields.count() > 2) {
          throw new BadLineException(
              "a line must be '# vertex', or below one a neighbour and perhaps its weight");
        } else {

          sink.addEdge(vertex, id(fields, 0, NO_SIDE), Weights.parse(fields, 1, sink.weights()));
        }
      }
    };
  }
}
