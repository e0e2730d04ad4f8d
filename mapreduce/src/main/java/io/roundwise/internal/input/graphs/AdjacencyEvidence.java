package io.roundwise.internal.input.graphs;

import static java.util.stream.Collectors.toSet;

import io.roundwise.internal.input.graphs.Neighbours.Form;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs whether a table's rows are lists of neighbours.
 *
 * @param lists each row's vertex and then its neighbours, if they are
 */
record AdjacencyEvidence(Table table, Neighbours shape, List<List<String>> lists) {
  /** So many mutual neighbours are no accident, even in the start of a long file. */
  private static final int CONVINCING_PAIRS = 10;

  static AdjacencyEvidence of(Table table, boolean asked) {
    Dialect list = listSeparator(table, asked).orElse(null);
    Neighbours plain = new Neighbours(list, Form.PLAIN);
    List<List<String>> rows =
        table.body().rows().stream()
            .map(
                row -> plain.flatten(row.cells()).stream().filter(cell -> !cell.isEmpty()).toList())
            .filter(row -> !row.isEmpty())
            .toList();
    boolean mayBePaired = asked || table.body().widest() > 2 || list != null;
    Form form =
        table
            .<Form>guess("rows")
            .when(
                "each neighbour has its weight", mayBePaired && arePaired(table, rows), Form.PAIRED)
            .when("the second cell counts the rest", areCounted(rows, 1), Form.COUNTED)
            .when("the second cell counts pairs", areCounted(rows, 2), Form.COUNTED_AND_WEIGHTED)
            .when("every second cell is a weight", areWeighted(table, plain, rows), Form.WEIGHTED)
            .otherwise("each further cell is a neighbour", Form.PLAIN);
    return with(table, new Neighbours(list, form));
  }

  /** Tells whether the rows are such lists, although no option says so. */
  boolean isSure() {
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    int widest = table.body().widest();
    String label = table.syntax().label();
    boolean areNamed = table.column(0).name().isVertex() && table.column(1).name().isItems();
    boolean onceEach = table.column(0).isDistinct();
    boolean isMutual = isMutual();
    boolean isPaired = shape.form() == Form.PAIRED;
    boolean isCounted = shape.form().isCounted();
    boolean hasOneWeight = !isPaired && shape.form().isWeighted() && longest <= 2;
    // "1 -> 2 7" is an edge and its weight, where "1: 2 7" has two neighbours.
    boolean labelsLists =
        !table.body().isRegular() || (label.equals(":") ? onceEach : widest > 3 || isMutual);
    return table
        .<Boolean>guess("rows")
        .when("edges, as one has {}", lists.stream().anyMatch(ids -> ids.contains("{}")), false)
        .when("the second cell lists neighbours", shape.list() != null, true)
        .when("the header names neighbours", areNamed && widest > 2, true)
        .when("edges, as two names are counterparts", !table.pairs().isEmpty(), false)
        .when("edges, as each has one weight", hasOneWeight, false)
        .when("neighbours follow a label", !label.isEmpty() && labelsLists, true)
        .when("edges, as all are as long after their label", !label.isEmpty(), false)
        .when("each neighbour has its weight", isPaired && onceEach, true)
        .when("a cell counts the rest", isCounted && onceEach && (longest != 2 || isMutual), true)
        .when(
            "neighbours name each other", !isPaired && !isCounted && longest > 2 && isMutual, true)
        .otherwise("edges, as nothing shows lists", false);
  }

  private static AdjacencyEvidence with(Table table, Neighbours shape) {
    return new AdjacencyEvidence(
        table, shape, table.body().rows().stream().map(row -> shape.ids(row.cells())).toList());
  }

  private static Stream<String> items(List<List<String>> rows) {
    return rows.stream().flatMap(row -> row.stream().skip(1));
  }

  private static boolean arePaired(Table table, List<List<String>> rows) {
    Set<String> firsts = table.column(0).values();
    return items(rows).findAny().isPresent()
        && items(rows).allMatch(item -> Neighbours.isPair(item) && !firsts.contains(item))
        && (Cell.isWhole(rows.get(0).get(0)) || !Neighbours.isPair(rows.get(0).get(0)));
  }

  private static boolean areCounted(List<List<String>> rows, int step) {
    return rows.size() > 2
        && rows.stream().allMatch(row -> row.size() > 1 && row.size() % step == 0)
        && rows.stream().allMatch(row -> row.get(1).equals(String.valueOf((row.size() - 2) / step)))
        && (rows.get(0).size() > 3 || rows.stream().map(List::size).distinct().count() > 1);
  }

  private static boolean areWeighted(Table table, Neighbours plain, List<List<String>> rows) {
    Predicate<List<String>> alternates =
        row ->
            IntStream.rangeClosed(1, row.size() / 2).allMatch(i -> Cell.isNumber(row.get(2 * i)));
    if (items(rows).findAny().isEmpty()
        || !rows.stream().allMatch(row -> row.size() % 2 == 1 && alternates.test(row))) {
      return false;
    }
    return items(rows).anyMatch(item -> Cell.isNumber(item) && !Cell.isWhole(item))
        || rows.stream().noneMatch(row -> Cell.isNumber(row.get(0)))
        || (with(table, new Neighbours(plain.list(), Form.WEIGHTED)).isMutual()
            && !with(table, plain).isMutual());
  }

  /** A cell such as "Doe, Jo" is one name, unless its parts are vertices and it is not. */
  private static Optional<Dialect> listSeparator(Table table, boolean asked) {
    Column vertices = table.column(0);
    Column rest = table.column(1);
    if (table.columns().size() != 2 || (vertices.mayHoldLists() && vertices.is(Kind.TEXT))) {
      return Optional.empty();
    }
    Dialect likely = Lists.likely(rest.present()).orElse(Dialect.BLANKS);
    List<String> parts =
        rest.present().stream()
            .filter(cell -> !vertices.values().contains(cell))
            .map(cell -> Lists.items(cell, likely))
            .filter(items -> items.size() > 1)
            .flatMap(List::stream)
            .toList();
    boolean partsAreVertices =
        !parts.isEmpty()
            && 2 * parts.stream().filter(vertices.values()::contains).count() >= parts.size();
    boolean areLists =
        (partsAreVertices && vertices.isDistinct())
            || ((asked || rest.name().isItems()) && likely != Dialect.BLANKS);
    return rest.listSeparator().or(() -> areLists ? Optional.of(likely) : Optional.empty());
  }

  /** Tells whether each vertex has one line, and is named by every neighbour that has one. */
  private boolean isMutual() {
    Map<String, List<String>> byVertex = new HashMap<>();
    lists.forEach(ids -> byVertex.put(ids.get(0), ids.subList(1, ids.size())));
    int pairs = 0;
    for (List<String> ids : lists) {
      for (String neighbour : ids.subList(1, ids.size())) {
        List<String> back = byVertex.get(neighbour);
        if (back == null ? table.isComplete() : !back.contains(ids.get(0))) {
          return false;
        }
        pairs += back == null || neighbour.equals(ids.get(0)) ? 0 : 1;
      }
    }
    return byVertex.size() == lists.size()
        && pairs >= (table.isComplete() ? 4 : 2 * CONVINCING_PAIRS);
  }

  /** Refuses rows of ids whose lengths differ more than a missing weight explains. */
  void refuseRaggedRows() {
    List<SampleRow> rows = table.body().rows();
    Set<Integer> widths = rows.stream().map(row -> row.filled().size()).collect(toSet());
    int widest = widths.isEmpty() ? 0 : Collections.max(widths);
    if (widths.size() < 2 || widest < 3 || !table.pairs().isEmpty()) {
      return;
    }
    Set<String> known = lists.stream().flatMap(ids -> ids.stream().limit(2)).collect(toSet());
    List<String> further = lists.stream().flatMap(ids -> ids.stream().skip(2)).toList();
    boolean integers =
        known.stream().allMatch(Cell::isWhole)
            && further.stream().allMatch(id -> Cell.isWhole(id) && !Cell.isTimestamp(id));
    long met = further.stream().filter(known::contains).count();
    boolean areIds =
        !further.isEmpty()
            && (integers
                || 2 * met >= further.size()
                || (widths.size() > 2
                    && further.stream().allMatch(Cell::isWord)
                    && !table.hasNames()));
    boolean onceEach = table.column(0).isDistinct();
    boolean unexplained =
        widest > 3
            ? widths.size() > 2 || (onceEach && !table.hasNames())
            : onceEach
                && !table.column(2).name().isMeasure()
                && (widths.contains(1)
                    || (rows.size() >= 4 && met == further.size())
                    || (rows.size() > 20
                        && !table.isComplete()
                        && table.column(0).isCounting()
                        && !table.column(1).isCounting()));
    if (areIds && unexplained) {
      throw table.fault(
          "the rows hold from %d to %d ids; give --format adjacency if each is a vertex and its neighbours, or --columns 1,2 if it is one edge",
          Collections.min(widths), widest);
    }
  }
}
