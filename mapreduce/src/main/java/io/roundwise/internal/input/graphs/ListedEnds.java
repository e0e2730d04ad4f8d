package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds ends that stand in a list.
 *
 * @param vertex the one end of all its row's edges, or null if the list is a pair
 */
record ListedEnds(@Nullable Column vertex, Column list) {
  private static final ImmutableSet<String> PAIR = Name.words("pair pairs");
  private static final ImmutableSet<String> NEIGHBOURS =
      Name.words(
          "neighbors neighbours neighbor neighbour nbrs friends adjacent knn nn dst target targets to");
  private static final ImmutableSet<String> VERTEX =
      Name.words("node vertex src source from query");

  static Optional<ListedEnds> of(Table table) {
    return table.options().columns().isEmpty() ? guessed(table) : asked(table);
  }

  private static Optional<ListedEnds> asked(Table table) {
    List<Column> asked = table.askedIds();
    if (asked.size() == 1) {
      return Optional.of(new ListedEnds(null, asked.get(0)));
    } else if (asked.size() != 2
        || KeyLists.listsIds(table, asked.get(0))
        || !KeyLists.listsIds(table, asked.get(1))) {
      return Optional.empty();
    }
    return Optional.of(new ListedEnds(asked.get(0), asked.get(1)));
  }

  private static Optional<ListedEnds> guessed(Table table) {
    List<Column> scalars =
        table.printed().stream()
            .filter(column -> !column.holdsLists() && EndsByValues.canBeEnd(column))
            .filter(column -> !(column.index() == 0 && column.title().isEmpty()))
            .toList();
    Optional<Column> found =
        table.data().stream()
            .filter(ListedEnds::listsIds)
            .min(
                Comparator.comparing(
                    (Column list) -> !isCalled(list, PAIR) && !isCalled(list, NEIGHBOURS)));
    if (found.isEmpty() || Sides.of(scalars).stream().anyMatch(sides -> !sides.areMadeUp())) {
      return Optional.empty();
    }
    Column list = found.get();
    if (list.is(Column.Kind.NESTED)) {
      throw table.fault(
          "%s holds %s; save the neighbours and their weights as two lists, or name other ends with --columns"
              .formatted(list.shown(), list.kind()));
    }
    boolean arePairs =
        list.present().stream()
            .allMatch(cell -> Lists.items(cell, list.listSeparator().orElseThrow()).size() == 2);
    if (scalars.isEmpty() || (arePairs && isCalled(list, PAIR))) {
      return Optional.of(pairs(table, list));
    }
    Column vertex = scalars.get(0);
    boolean follows = vertex.index() == 0 && list.index() == 1;
    if (scalars.size() > 1 && !follows) {
      refuseBesideEnds(table, vertex, scalars.get(1), list);
      return Optional.empty();
    } else if (list.index() < vertex.index() && !vertex.isIndex() && !isCalled(list, NEIGHBOURS)) {
      return Optional.empty();
    } else if (table.options().format() != Format.ADJACENCY) {
      refuseOtherReadings(table, vertex, list, arePairs && !list.present().isEmpty());
      table
          .reading()
          .guess(
              "Took %s for the neighbours of %s".formatted(list.shown(), vertex.shown()),
              "--columns");
    }
    return Optional.of(new ListedEnds(vertex, list));
  }

  /** Neighbours that share an item with their weights are left to the adjacency lists. */
  private static boolean listsIds(Column column) {
    if (column.is(Column.Kind.NESTED)) {
      return isCalled(column, NEIGHBOURS);
    }
    return column.holdsLists()
        && EndsByValues.canBeEnd(column.items())
        && (column.is(Column.Kind.LIST)
            || column.items().present().stream()
                .noneMatch(item -> Neighbours.isPair(item) && !item.startsWith("np.")));
  }

  private static boolean isCalled(Column list, Set<String> words) {
    return list.name().has(words)
        && list.name().parts().stream()
            .allMatch(part -> words.contains(part) || part.matches("ids?|list"));
  }

  private static ListedEnds pairs(Table table, Column list) {
    if (list.name().has(NEIGHBOURS)
        || table.data().stream().filter(Column::holdsLists).count() > 1) {
      throw table.fault(
          "%s may list neighbours, but no column has their vertex; save it as one, or give %s if each list is an edge"
              .formatted(list.shown(), Ends.option(list)));
    }
    table
        .reading()
        .guess("Took each list in %s for the two ends".formatted(list.shown()), "--columns");
    return new ListedEnds(null, list);
  }

  /** The second column may be the other end, or only describe the vertex of the list. */
  private static void refuseBesideEnds(Table table, Column first, Column second, Column list) {
    Column items = list.items();
    boolean areEnds =
        first.kind() == second.kind()
            && (first.shared(second) > 0 || (first.name().isKey() && second.name().isKey()));
    boolean areNeighbours =
        isCalled(list, NEIGHBOURS)
            || (items.kind() == first.kind()
                && (items.shared(first) > 0
                    || list.name().isKey()
                    || first.kind() != second.kind()));
    if (areNeighbours && (!areEnds || isCalled(list, NEIGHBOURS))) {
      throw table.fault(
          "the neighbours of %s may be in %s or in %s; give %s, or %s"
              .formatted(
                  first.shown(),
                  list.shown(),
                  second.shown(),
                  Ends.option(first, list),
                  Ends.option(first, second)));
    }
  }

  private static void refuseOtherReadings(
      Table table, Column vertex, Column list, boolean arePairs) {
    if (list.name().has(NEIGHBOURS) || vertex.name().has(VERTEX)) {
      return;
    } else if ((vertex.name().isBucket() && !vertex.name().isVertex()) || list.name().isBucket()) {
      throw table.fault(
          "%s and %s may be items and their keys; give --buckets, or %s if all are vertices"
              .formatted(vertex.shown(), list.shown(), Ends.option(vertex, list)));
    } else if (arePairs) {
      throw table.fault(
          "each list in %s has two ids; give %s if those are an edge, or %s if they are neighbours"
              .formatted(list.shown(), Ends.option(list), Ends.option(vertex, list)));
    }
  }
}
