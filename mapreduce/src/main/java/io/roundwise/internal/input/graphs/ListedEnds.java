package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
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
    if (!table.hasAsked()) {
      return table
          .data()
          .where(ListedEnds::listsIds)
          .preferably(name -> isCalled(name, PAIR) || isCalled(name, NEIGHBOURS))
          .first()
          .flatMap(list -> guessed(table, list));
    }
    Columns asked = table.asked().ids();
    if (asked.size() == 2
        && !KeyLists.listsIds(table, asked.get(0))
        && KeyLists.listsIds(table, asked.get(1))) {
      return Optional.of(new ListedEnds(asked.get(0), asked.get(1)));
    }
    return asked.only().map(list -> new ListedEnds(null, list));
  }

  private static Optional<ListedEnds> guessed(Table table, Column list) {
    Columns scalars =
        table
            .printed()
            .where(column -> !column.holdsLists() && column.canBeEnd())
            .where(column -> column.index() > 0 || column.hasTitle());
    Column vertex = scalars.first().orElse(list);
    boolean isAmongSeveral = scalars.size() > 1 && !(vertex.index() == 0 && list.index() == 1);
    boolean arePairs =
        list.all(cell -> Lists.items(cell, list.listSeparator().orElseThrow()).size() == 2);
    boolean isEdge = scalars.isEmpty() || (arePairs && isCalled(list.name(), PAIR));
    boolean comesFirst = list.index() < vertex.index() && !vertex.isIndex();
    Ends others = Ends.of(vertex, scalars.skip(1).first().orElse(vertex));
    return table
        .<ListedEnds>guess("lists")
        .stop(
            "two other names are counterparts",
            !Sides.of(scalars).stream().allMatch(Sides::areMadeUp))
        .refuse(
            "the neighbours are nested",
            list.is(Kind.NESTED),
            "%s holds %s; save the neighbours and their weights as two lists, or name other ends with --columns",
            list,
            list.kind())
        .rule("each is an edge", () -> isEdge ? Optional.of(pairs(table, list)) : Optional.empty())
        .refuse(
            "two other columns are as likely",
            isAmongSeveral && rivals(list, others),
            "the neighbours of %s may be in %s or in %s; give %s, or %s",
            vertex,
            list,
            others.second(),
            Remedy.columns(vertex, list),
            others.option())
        .stop("two other columns could be the ends", isAmongSeveral)
        .stop("they come before the vertex", comesFirst && !isCalled(list.name(), NEIGHBOURS))
        .rule(
            "each follows its vertex", () -> Optional.of(neighbours(table, vertex, list, arePairs)))
        .verdict();
  }

  /** Neighbours that share an item with their weights are left to the adjacency lists. */
  private static boolean listsIds(Column column) {
    if (column.is(Kind.NESTED)) {
      return isCalled(column.name(), NEIGHBOURS);
    }
    return column.holdsLists()
        && column.items().canBeEnd()
        && (column.is(Kind.LIST)
            || !column.items().any(item -> Neighbours.isPair(item) && !item.startsWith("np.")));
  }

  private static boolean isCalled(Name name, Set<String> words) {
    return name.isJust(words, "ids?|list");
  }

  private static ListedEnds pairs(Table table, Column list) {
    if (list.name().has(NEIGHBOURS) || table.data().where(Column::holdsLists).size() > 1) {
      throw table.fault(
          "%s may list neighbours, but no column has their vertex; save it as one, or give %s if each list is an edge",
          list, Remedy.columns(list));
    }
    table.mention("--columns", "Took each list in %s for the two ends", list);
    return new ListedEnds(null, list);
  }

  /** The second column may be the other end, or only describe the vertex of the list. */
  private static boolean rivals(Column list, Ends ends) {
    Column first = ends.first();
    boolean areEnds = ends.haveOneKind() && (ends.meet() || ends.areNamed(Name::isKey));
    boolean areNeighbours =
        list.items().kind() == first.kind()
            && (list.items().meets(first) || list.name().isKey() || !ends.haveOneKind());
    return isCalled(list.name(), NEIGHBOURS) || (areNeighbours && !areEnds);
  }

  private static ListedEnds neighbours(Table table, Column vertex, Column list, boolean arePairs) {
    boolean isOpen = !list.name().has(NEIGHBOURS) && !vertex.name().has(VERTEX);
    String option = Remedy.columns(vertex, list);
    if (table.options().format() == Format.ADJACENCY) {
      return new ListedEnds(vertex, list);
    } else if (isOpen
        && ((vertex.name().isBucket() && !vertex.name().isVertex()) || list.name().isBucket())) {
      throw table.fault(
          "%s and %s may be items and their keys; give --buckets, or %s if all are vertices",
          vertex, list, option);
    } else if (isOpen && arePairs && !list.present().isEmpty()) {
      throw table.fault(
          "each list in %s has two ids; give %s if those are an edge, or %s if they are neighbours",
          list, Remedy.columns(list), option);
    }
    table.mention("--columns", "Took %s for the neighbours of %s", list, vertex);
    return new ListedEnds(vertex, list);
  }
}
