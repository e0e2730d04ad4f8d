package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Guess;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Refuses tables whose rows would pass for edges, but are something else. */
record NotEdges(Table table) {
  /** No edge list has this many columns of numbers. */
  private static final int MATRIX_COLUMNS = 50;

  private static final Set<String> SIDE_NAMES =
      Set.of("source", "src", "from", "target", "dst", "dest", "to");

  private static final Splitter PARTS =
      Splitter.on(CharMatcher.anyOf(" ,;|()[]'\"")).omitEmptyStrings();

  void refuseRows() {
    if (rows().isEmpty() || table.hasAsked() || table.isResult()) {
      return;
    }
    Guess<Ends> guess = table.guess("rows");
    guess
        .refuse(
            "they form a matrix",
            isMatrix(),
            "this looks like a dense matrix; if it is a list of edges, give --columns")
        .refuse(
            "there is one, and it is long",
            isOneLine(),
            "all edges seem to be on one line; put each on its own, or give --columns")
        .refuse(
            "each is one cell",
            isOneColumn(),
            "no row has two fields; put commas, tabs or spaces between the ends");
    if (table.isOpenToGuesses()) {
      guess
          .refuse(
              "the file is called .tgf",
              table.specimen().file().baseName().endsWith(".tgf"),
              "TGF lists vertices with their labels first; save the lines below its #")
          .refuse(
              "there are two, and they are long",
              isTransposed(),
              "the two rows may hold all first ends and all second ends; put each edge on its own line, or give --columns")
          .check("names are cut at their spaces", this::refuseCutNames)
          .check("attributes follow one vertex", this::refuseAttributes)
          .check("a cell holds several fields", this::refuseCompositeCells);
    }
    Columns sides =
        table.where(Column::hasTitle).named(name -> SIDE_NAMES.containsAll(name.parts()));
    guess.refuse(
        "a directory names an end",
        !table.hasNames() && !sides.isEmpty(),
        "the directory's %s may be one end, but the file has no header; name both with --columns",
        sides.limit(1));
  }

  void refuseEnds(Ends ends) {
    Columns empty =
        Columns.of(ends.first(), ends.second())
            .where(end -> end.is(Kind.EMPTY) && end.cells().size() > 1 && end.hasTitle())
            .where(end -> end.cells().stream().allMatch(Cell::isAbsent));
    boolean areLabelled =
        ends.neither(end -> key(end).isEmpty()) && !key(ends.first()).equals(key(ends.second()));
    table
        .guess("ends")
        .refuse(
            "one is empty",
            !empty.isEmpty() && table.isComplete() && !table.options().skipsMissing(),
            "the column %s is empty, so no edge has both its ends; name others with --columns",
            empty.limit(1))
        .refuse(
            "each cell names its field",
            areLabelled && table.isOpenToGuesses(),
            "each cell starts with its field's name, as in %s; save a table, or give --verbatim",
            example(ends.first()));
  }

  private List<SampleRow> rows() {
    return table.body().rows();
  }

  private static String example(Column column) {
    return quoted(column.present().stream().findFirst().orElse(""));
  }

  /** Tells whether the table is just so many rows, without a header. */
  private boolean isJust(int rows) {
    return rows().size() == rows && table.isComplete() && !table.hasNames();
  }

  private boolean isOneLine() {
    SampleRow row = rows().get(0);
    boolean arePairs = row.all(cell -> Brackets.enclose(cell) || cell.matches("\\d+[-,:]\\d+"));
    return isJust(1) && (arePairs ? row.width() > 2 : row.width() > 5 && table.isOpenToGuesses());
  }

  private boolean isOneColumn() {
    return rows().size() > 1
        && table.columns().size() == 1
        && (table.options().skipsMissing() || table.body().all(row -> row.get(0).contains("::")));
  }

  private boolean isTransposed() {
    int widest = table.body().widest();
    return isJust(2) && widest > 4 && table.body().all(row -> row.startsWithIntegers(widest));
  }

  private void refuseCutNames() {
    int room = table.hasNames() ? table.names().size() : 3;
    Predicate<SampleRow> hasMoreWords =
        table.hasNames()
            ? row ->
                !table.body().isRegular()
                    && (Cell.isWord(row.get(row.width() - 1)) || Cell.isWord(row.get(2)))
            : row -> row.get(row.width() - 1).startsWith("{") && Cell.isWord(row.get(2));
    refuseRow(
        row ->
            table.syntax().dialect() == Dialect.BLANKS
                && row.width() > room
                && Cell.isWord(row.get(0))
                && hasMoreWords.test(row),
        "the row has more words than columns, so its names may hold spaces; part them by tabs or commas, or give --columns");
  }

  void refuseAttributes() {
    refuseRow(
        row -> row.get(1).matches("\\{\\s*(['\"]\\w+['\"]:.*)?}"),
        "attributes stand where a vertex should, as in a list with a line for each neighbour; save an edge list");
  }

  private void refuseRow(Predicate<SampleRow> isFaulty, String cause) {
    Optional<SampleRow> row = rows().stream().filter(isFaulty).findFirst();
    if (row.isPresent()) {
      throw table.specimen().fault(row.get().line().number(), cause);
    }
  }

  /** A MapReduce job's key may be a pair, and its value may have several fields. */
  private void refuseCompositeCells() {
    Column key = table.column(0);
    Column value = table.column(1);
    if (table.specimen().isTyped() || table.columns().size() != 2 || key.meets(value)) {
      return;
    }
    List<List<String>> pairs = key.present().stream().map(PARTS::splitToList).toList();
    if (value.holdsNumbers()
        && pairs.size() > 1
        && pairs.stream().allMatch(pair -> pair.size() == 2)) {
      Set<String> firsts = pairs.stream().map(pair -> pair.get(0)).collect(toSet());
      long comeBack = pairs.stream().filter(pair -> firsts.contains(pair.get(1))).count();
      if (key.all(Brackets::enclose) || 8 * comeBack > pairs.size()) {
        throw table.fault(
            "the first column may hold both ends, as in %s; give --columns 1 --weight-column 2 if it does, or --columns 1,2 if that is one vertex",
            example(key));
      }
    }
    Predicate<String> namesKeys =
        cell -> cell.contains("|") && PARTS.splitToStream(cell).anyMatch(key.values()::contains);
    if (key.isDistinct()
        && 2 * value.present().stream().filter(namesKeys).count() > value.cells().size()) {
      throw table.fault(
          "the second column may hold neighbours among other fields, as in %s; save only the neighbours, or give --columns 1,2 if that is one vertex",
          example(value));
    }
  }

  /** Returns the src of a column of cells such as src=7, or nothing. */
  private static String key(Column column) {
    Set<String> keys =
        column.present().stream()
            .map(cell -> cell.replaceFirst("(?s)^(\\w+\\s*=|['\"]\\w+['\"]\\s*:)?.*", "$1"))
            .collect(toSet());
    return column.is(Kind.TEXT) && keys.size() == 1 ? keys.iterator().next() : "";
  }

  private boolean isMatrix() {
    List<SampleRow> rows = rows();
    SampleRow top = rows.get(0);
    // Its labels come back in the first column, so their row may have been taken for data.
    IntPredicate comesBack =
        i -> top.get(i).equals(rows.get(i).get(0)) && !Cell.isWord(rows.get(i).get(1));
    if (top.width() > 3
        && rows.size() > 2
        && top.hasWord()
        && IntStream.range(1, Math.min(top.width(), rows.size())).allMatch(comesBack)) {
      return true;
    }
    List<String> names = table.names();
    boolean isLabelled =
        table.hasNames()
            && (names.get(0).isEmpty()
                || table.column(0).cells().equals(names.subList(1, names.size())));
    int labels = isLabelled ? 1 : 0;
    Predicate<Predicate<String>> allEntries =
        test -> rows.stream().flatMap(row -> row.cells().stream().skip(labels)).allMatch(test);
    boolean isSquare =
        table.isComplete() && rows.size() == top.width() - labels && rows.size() >= 3;
    boolean hasZeroDiagonal =
        isSquare
            && IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).get(i + labels).matches("|-|0(\\.0*)?(e\\+0+)?"));
    boolean isBinary =
        top.width() - labels > 3 && allEntries.test(cell -> cell.matches("[01](\\.0*)?"));
    boolean hasItsShape =
        top.width() >= MATRIX_COLUMNS || hasZeroDiagonal || (isSquare && rows.size() >= 6);
    return (isBinary || (hasItsShape && table.pairs().isEmpty()))
        && table.body().isRegular()
        && allEntries.test(cell -> !Cell.isWord(cell));
  }
}
