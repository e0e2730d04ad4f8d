package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Table;
import java.util.List;

/**
 * A table with a row for each edge, or for each line of an answer: edge lists, CSV and the like.
 *
 * @param doubtfulNames the header's, if it turns out to be data should one of them be a vertex
 * @param toleratesWidth whether a row may have more fields than the first rows have
 */
record EdgeTable(
    Framing framing,
    int first,
    int second,
    Weights weights,
    SourceTables tables,
    boolean hasNames,
    boolean twoSided,
    List<String> doubtfulNames,
    boolean toleratesWidth)
    implements GraphLayout, Framing.Framed {

  static EdgeTable of(Table table, boolean needsWeights) {
    NotEdges notEdges = new NotEdges(table);
    notEdges.refuseRows();
    Ends bare = new EndRules(table).find(needsWeights);
    notEdges.refuseEnds(bare);
    Weights weights = WeightRules.ofEdges(table, bare, needsWeights);
    SourceTables tables = SourceTables.of(table, bare);
    Ends ends = SourceTables.joined(table, bare);
    if (!table.isAnswer()) {
      new SameIds(table, ends).check();
      new SameIds(table, bare).remember();
    }
    return new EdgeTable(
        table
            .readAs("a table of edges")
            .use(tables.first(), "first end's table")
            .use(tables.second(), "second end's table")
            .use(ends.second(), "second end")
            .use(ends.first(), "first end")
            .use(needsWeights || table.isAnswer() ? weights.column() : -1, "weight")
            .framing(""),
        ends.first().index(),
        ends.second().index(),
        weights,
        tables,
        !ends.neither(end -> IdRule.hasNames(table, end.cells().stream())),
        table.options().bipartite(),
        table.doubtfulNames().stream().limit(2).filter(name -> !name.matches("\\d*")).toList(),
        table.syntax().dialect().splitsAtBlanks() && !table.isOpenToGuesses());
  }

  @Override
  public boolean lacksWeights() {
    return weights.column() < 0;
  }

  @Override
  public String fingerprint() {
    boolean asInFormatOne =
        first == 0
            && second == 1
            && (weights.column() == 2 || framing.width() <= 2)
            && !framing.syntax().rewrites()
            && !twoSided
            && !tables.exist();
    return asInFormatOne ? "" : toString();
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile text, IdRule rule) {
    return new EdgeParser(this, sink, sink.ids(), text, rule);
  }
}
