package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import java.util.Objects;
import java.util.Optional;

/**
 * A table whose rows hold a pair in one cell, or a vertex and a list of its neighbours.
 *
 * @param vertex its column, or -1 for pairs
 * @param mark what parts the list, unless its brackets show another
 * @param isPadded whether -1 fills the lists up, as in a search for nearest neighbours
 * @param weightsAreListed whether each neighbour has a weight of its own
 */
record EdgeLists(
    Framing framing,
    int vertex,
    int list,
    Dialect mark,
    Weights weights,
    boolean isPadded,
    boolean weightsAreListed,
    boolean hasNames,
    boolean twoSided)
    implements GraphLayout, Framing.Framed {

  static Optional<GraphLayout> recognise(Specimen file, boolean needsWeights) {
    ReadOptions options = file.options();
    if (file.file().role() != InputFile.Role.DATA || file.file().isResult()) {
      return Optional.empty();
    }
    // Text without a header is left to the adjacency lists.
    boolean mayBe =
        file.isTyped()
            || (options.columns().isEmpty()
                ? options.format() == null && !options.verbatim() && file.table().hasNames()
                : options.format() != Format.ADJACENCY);
    return mayBe
        ? ListedEnds.of(file.table()).map(ends -> of(file.table(), ends, needsWeights))
        : Optional.empty();
  }

  private static EdgeLists of(Table table, ListedEnds ends, boolean needsWeights) {
    if (table.options().idsArePerTable()) {
      throw table.fault("--ids per-table does not apply to lists of ends");
    }
    Column list = ends.list();
    Dialect mark =
        list.listSeparator().or(() -> Lists.likely(list.present())).orElse(Dialect.BLANKS);
    boolean arePairs = ends.vertex() == null;
    Column first = Objects.requireNonNullElse(ends.vertex(), list);
    Weights weights = Weights.NONE;
    if (needsWeights) {
      weights =
          arePairs
              ? WeightRules.ofEdges(table, Ends.of(list, list), /* needed= */ true)
              : WeightRules.ofNeighbours(table, Ends.named(first, list));
    }
    boolean areListed =
        !arePairs && weights.column() >= 0 && table.column(weights.column()).holdsLists();
    boolean isPadded =
        !arePairs
            && !table.options().idsAreText()
            && first.is(Column.Kind.INTEGER)
            && first.range().getMin() >= 0
            && list.items().range().getMin() >= -1;
    new SameIds(table, Ends.of(first.items(), list.items())).remember();
    return new EdgeLists(
        table
            .readAs("a table of lists")
            .use(list, arePairs ? "both ends" : "neighbours")
            .use(first, "vertex")
            .use(weights.column(), areListed ? "weights" : "weight")
            .framing(""),
        arePairs ? -1 : first.index(),
        list.index(),
        mark,
        weights,
        isPadded,
        areListed,
        IdRule.hasNames(table, list.items(mark))
            || (!arePairs && IdRule.hasNames(table, first.cells().stream())),
        table.options().bipartite());
  }

  @Override
  public boolean lacksWeights() {
    return weights.column() < 0;
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile text, IdRule rule) {
    return new EdgeListsParser(this, sink, text, rule);
  }
}
