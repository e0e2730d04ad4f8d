package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.model.Claim;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A list of vertices, or a table with a column of them.
 *
 * @param isGuess whether the table has other columns, and nothing says that it is this one
 */
record VertexTable(Framing framing, int column, boolean isGuess, boolean hasNames)
    implements GraphLayout, Framing.Framed {
  static final String OPTION = "--" + ReadOptions.VERTICES_COLUMN;
  private static final Pattern NODE_FILE =
      Pattern.compile("(?i)(.*[/_.-])?(nodes?|vertices|vertex)([-_.][^/]*|/[^/]+)?");
  private static final Pattern EDGE_FILE =
      Pattern.compile("(?i)(.*[/_.-])?(edges?|links?|rel(ationship)?s?|arcs)([-_.][^/]*|/[^/]+)?");

  /** An export has files of nodes beside those of edges. They come last, like other vertices. */
  static List<InputFile> castNodeFiles(List<InputFile> files, Reading reading) {
    Predicate<InputFile> isData = file -> file.role() == InputFile.Role.DATA && !file.isResult();
    Predicate<InputFile> ofEdges = file -> EDGE_FILE.matcher(file.name()).matches();
    Predicate<InputFile> ofNodes =
        isData.and(file -> NODE_FILE.matcher(file.name()).matches()).and(ofEdges.negate());
    if (reading.options().verbatim()
        || files.stream().noneMatch(ofNodes)
        || files.stream().filter(isData).allMatch(ofNodes)) {
      return files;
    }
    reading.guess("Took the files that are named after nodes for lists of vertices", "--verbatim");
    return Stream.concat(
            files.stream().filter(ofNodes.negate()),
            files.stream().filter(ofNodes).map(file -> file.as(InputFile.Role.VERTICES)))
        .toList();
  }

  static VertexTable of(Specimen file) {
    Table table = file.table();
    Columns asked = table.asked().ids();
    if (asked.size() > 1) {
      throw table.fault(OPTION + " takes one column, or a+b for an id of several");
    }
    boolean isOpen = asked.isEmpty() && !file.file().isResult() && !file.options().verbatim();
    Columns usable =
        table
            .columns()
            .without(column -> table.hasNames() && table.width() > 1 && numbersRows(column));
    Column bare =
        isOpen ? new IdColumn(table, usable, OPTION).find() : asked.first().orElse(table.column(0));
    boolean hasOthers = usable.any(other -> other != bare && other.index() < table.width());
    boolean isGuess = isOpen && hasOthers && !table.isAnswer() && !table.isEmpty();
    if (isGuess) {
      table.mention(OPTION, "Took the column %s for the vertices", bare);
    }
    Column ids = SourceTables.joined(table, bare);
    Framing framing = table.readAs("a list of vertices").use(ids, "vertex").framing("");
    return new VertexTable(
        framing, ids.index(), isGuess, IdRule.hasNames(table, ids.cells().stream()));
  }

  private static boolean numbersRows(Column column) {
    return column.name().isRowNumber()
        && (column.index() == 0 || (column.isIndex() && column.is(Column.Kind.INTEGER)));
  }

  @Override
  public boolean guessesVertices() {
    return isGuess;
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile file, IdRule rule) {
    return new IdParser(file, framing, sink.account(), sink.ids(), rule) {

      @Override
      protected boolean mayStartWithAnyWord() {
        return rule != IdRule.INTEGERS && column == 0;
      }

      @Override
      protected void readRow() {
        if (filledWidth() > Math.max(1, framing.width()) + framing.appended().size()
            && !framing.verbatim()) {
          throw new BadLineException(
              "the row has more fields than those above it; a list of vertices has one to a line");
        } else if (file.file().role().isAnswer()) {
          readClaim();
        } else if (require(fields, column, NO_VERTEX)) {
          long vertex = id(fields, column, NO_SIDE);
          if (isGuess) {
            sink.addGuessedVertex(vertex);
          } else {
            sink.addVertex(vertex);
          }
        }
      }

      private void readClaim() {
        if (isAbsent(fields, column)) {
          skipMissing(NO_VERTEX);
        } else {
          long vertex = id(fields, column, NO_SIDE);
          sink.addClaim(vertex, vertex, Claim.NO_WEIGHT);
        }
      }
    };
  }
}
