package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
    NotEdges.refuse(table);
    Ends bare = Ends.of(table, needsWeights);
    NotEdges.refuseEnds(table, table.column(bare.first()), table.column(bare.second()));
    boolean isAnswer = table.specimen().file().role().isAnswer();
    Weights weights = Weights.of(table, bare, needsWeights);
    SourceTables tables = SourceTables.of(table, bare);
    Ends ends = SourceTables.joined(table, bare);
    Column first = table.column(ends.first());
    Column second = table.column(ends.second());
    Map<Integer, String> roles = new HashMap<>(Map.of(ends.first(), "first end"));
    roles.put(ends.second(), "second end");
    if ((needsWeights || isAnswer) && weights.column() >= 0) {
      roles.putIfAbsent(weights.column(), "weight");
    }

    if (tables.exist()) {
      roles.put(tables.first(), "first end's table");
      roles.put(tables.second(), "second end's table");
    }
    if (!isAnswer) {
      SameIds.check(table, ends);
      SameIds.remember(table, table.column(bare.first()), table.column(bare.second()));
    }
    return new EdgeTable(
        table.use("a table of edges", roles, ""),
        ends.first(),
        ends.second(),
        weights,
        tables,
        IdRule.hasNames(table, Stream.concat(first.cells().stream(), second.cells().stream())),
        table.options().bipartite(),
        table.doubtfulNames().stream().limit(2).filter(name -> !name.matches("\\d*")).toList(),
        table.syntax().dialect().splitsAtBlanks() && !table.specimen().isOpenToGuesses());
  }

  @Override
  public Declared declared() {
    return Declared.sided(twoSided);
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
