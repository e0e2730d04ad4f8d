package io.roundwise.internal.input.graphs;

import static java.util.stream.Collectors.toSet;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Weighs whether a table's rows are lists of neighbours.
 *
 * @param lists each row's vertex and then its neighbours, if they are
 */
record AdjacencyEvidence(Table table, Neighbours shape, List<List<String>> lists) {
  /** So many mutual neighbours are no accident, even in the start of a long file. */
  private static final int CONVINCING_PAIRS = 10;

  static AdjacencyEvidence of(Table table, boolean asked) {

    Neighbours plain = Neighbours.plain(listSeparator(table, asked).orElse(null));
    List<List<String>> rows =
        table.body().rows().stream()
            .map(
                row -> plain.flatten(row.cells()).stream().filter(cell -> !cell.isEmpty()).toList())
            .filter(row -> !row.isEmpty())
            .toList();
    List<String> items = rows.stream().flatMap(row -> row.stream().skip(1)).toList();
    Set<String> firsts = table.column(0).values();
    if (!items.isEmpty()
        && items.stream().allMatch(item -> Neighbours.isPair(item) && !firsts.contains(item))
        && (asked || table.body().widest() > 2 || plain.list() != null)
        && (Cell.isWhole(rows.get(0).get(0)) || !Neighbours.isPair(rows.get(0).get(0)))) {
      return with(table, new Neighbours(plain.list(), true, false, true));
    }
    boolean ragged = rows.stream().map(List::size).distinct().count() > 1;
    for (int step = 1; step <= 2; step++) {
      int each = step;
      if (rows.size() > 2
          && rows.stream()
              .allMatch(
                  row ->
                      row.size() > 1
                          && row.get(1).equals(String.valueOf((row.size() - 2) / each))
                          && row.size() % each == 0)
          && (ragged || rows.get(0).size() > 3)) {
        return with(table, new Neighbours(plain.list(), false, true, step == 2));
      }
    }
    AdjacencyEvidence bare = with(table, plain);
    if (rows.stream()
        .allMatch(
            row ->
                row.size() % 2 == 1
                    && IntStream.range(1, row.size() / 2 + 1)
                        .allMatch(i -> Cell.isNumber(row.get(2 * i))))) {
      AdjacencyEvidence weighted = with(table, new Neighbours(plain.list(), false, false, true));
      boolean fractions =
          items.stream().anyMatch(item -> Cell.isNumber(item) && !Cell.isWhole(item));
      boolean amongNames = rows.stream().noneMatch(row -> Cell.isNumber(row.get(0)));
      return !items.isEmpty()
              && (fractions || amongNames || (weighted.isMutual() && !bare.isMutual()))
          ? weighted
          : bare;
    }
    return bare;
  }

  private static AdjacencyEvidence with(Table table, Neighbours shape) {
    return new AdjacencyEvidence(
        table, shape, table.body().rows().stream().map(row -> shape.ids(row.cells())).toList());
  }

  /** A cell such as "Doe, Jo" is one name, unless its parts are vertices and it is not. */
  private static Optional<Dialect> listSeparator(Table table, boolean asked) {
    Column vertices = table.column(0);
    Column rest = table.column(1);
    if (table.columns().size() != 2
        || (vertices.listSeparator().isPresent() && vertices.is(Column.Kind.TEXT))) {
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
    return rest.listSeparator()
        .or(
            () ->
                Optional.of(likely)
                    .filter(
                        mark ->
                            (partsAreVertices && vertices.isDistinct())
                                || ((asked || rest.name().isItems()) && mark != Dialect.BLANKS)));
  }

  boolean isSure() {
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    boolean labelled = !table.syntax().label().isEmpty();
    if (lists.stream().anyMatch(ids -> ids.contains("{}"))) {
      return false;

    } else if (shape.list() != null
        || (table.column(1).name().isItems()
            && table.column(0).name().isVertex()
            && table.body().widest() > 2)) {
      return true;
    } else if (!Sides.among(table.names()).isEmpty()
        || (shape.weighted() && longest <= 2 && !shape.paired())) {
      return false;
    } else if (labelled) {
      // "1 -> 2 7" is an edge and its weight, where "1: 2 7" has two neighbours.
      return table.syntax().label().equals(":")
          ? table.column(0).isDistinct() || !table.body().isRegular()
          : !table.body().isRegular() || table.body().widest() > 3 || isMutual();
    }
    return (shape.paired() || shape.counted())
        ? table.column(0).isDistinct() && (shape.paired() || longest != 2 || isMutual())
        : longest > 2 && isMutual();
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
    int widest = widths.stream().mapToInt(width -> width).max().orElse(0);
    if (widths.size() < 2 || widest < 3 || !Sides.among(table.names()).isEmpty()) {
      return;
    }
    Set<String> known = lists.stream().flatMap(ids -> ids.stream().limit(2)).collect(toSet());
    List<String> further = lists.stream().flatMap(ids -> ids.stream().skip(2)).toList();
    boolean integers =
        known.stream().allMatch(Cell::isWhole)
            && further.stream().allMatch(id -> Cell.isWhole(id) && !Column.isTimestamp(id));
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
          "the rows hold from %d to %d ids; give --format adjacency if each is a vertex and its neighbours, or --columns 1,2 if it is one edge"
              .formatted(widths.stream().mapToInt(width -> width).min().orElse(0), widest));
    }
  }
}
