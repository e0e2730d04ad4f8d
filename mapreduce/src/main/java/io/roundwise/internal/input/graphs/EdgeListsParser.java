package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdCells;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.ListCell;
import io.roundwise.internal.input.survey.RowParser;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;

/** Reads the rows of {@link EdgeLists}. */
final class EdgeListsParser extends RowParser {
  private static final String MISSING = "a vertex is missing";

  private static final byte[] PADDING = {'-', '1'};

  private final EdgeLists layout;
  private final EdgeSink sink;
  private final IdRule rule;
  private final IdCells cells;
  private final ListCell ends = new ListCell(this);
  private final ListCell weights = new ListCell(this);

  EdgeListsParser(EdgeLists layout, EdgeSink sink, TextFile text, IdRule rule) {
    super(text, layout.framing(), sink.account());
    this.layout = layout;
    this.sink = sink;
    this.rule = rule;
    this.cells = new IdCells(this, rule, sink.ids());
  }

  @Override
  protected boolean mayStartWithAnyWord() {
    return layout.hasNames();
  }

  @Override
  protected void readRow() {
    if (isTooWide()) {
      throw new BadLineException(
          "the row has more fields than the table; a field that holds the separator needs quotes");
    } else if (layout.vertex() < 0) {
      readPair(splitEnds());
    } else if (cells.require(fields, layout.vertex(), MISSING)) {
      readNeighbours(id(fields, layout.vertex(), 'L'));
    }
  }

  private void readPair(Fields pair) {
    if (pair.count() == 0) {
      skipMissing(MISSING);
    } else if (pair.count() != 2) {
      throw new BadLineException(
          "the list has %s where an edge has two; give --buckets if it is a group, or --columns with two columns"
              .formatted(counted(pair.count(), "id")));
    } else if (cells.require(pair, 0, MISSING) && cells.require(pair, 1, MISSING)) {
      sink.addEdge(id(pair, 0, 'L'), id(pair, 1, 'R'), weight(fields, layout.weights().column()));
    } else {
      for (int end = 0; end < 2; end++) {
        if (!cells.isMissing(pair, end)) {
          sink.addVertex(id(pair, end, "LR".charAt(end)));
        }
      }
    }
  }

  private void readNeighbours(long vertex) {
    int column = layout.weights().column();
    Fields listed = layout.weightsAreListed() ? weights.split(column, markIn(column)) : null;
    Fields neighbours = splitEnds();
    if (listed != null && listed.count() > 0 && listed.count() != neighbours.count()) {
      throw new BadLineException(
          "the row has %s and %s; if that column holds no weights, give --weight-column"
              .formatted(
                  counted(neighbours.count(), "neighbour"), counted(listed.count(), "weight")));
    }
    boolean isAlone = true;
    for (int item = 0; item < neighbours.count(); item++) {
      if (cells.isMissing(neighbours, item)) {
        account.add(Account.Entry.MISSING_ITEM);
      } else if (layout.isPadded() && neighbours.holds(item, PADDING)) {
        if (!framing.skipsMissing()) {
          throw new BadLineException(
              "the neighbour -1 may only fill the list up; give --skip-missing if it does, or --ids text");
        }
        account.add(Account.Entry.MISSING_ITEM);
      } else {
        isAlone = false;
        sink.addEdge(
            vertex,
            id(neighbours, item, 'R'),
            listed == null ? weight(fields, column) : weight(listed, item));
        sink.endRecord();
      }
    }
    if (isAlone) {
      sink.addVertex(vertex);
    }
  }

  private Fields splitEnds() {
    return ends.splitVertices(layout.list(), markIn(layout.list()), rule);
  }

  private Dialect markIn(int field) {
    return KeyLists.inBrackets(fields.latin1(field)).orElse(layout.mark());
  }

  private long id(Fields from, int field, char side) {
    return cells.id(from, field, layout.twoSided() ? side : IdCells.NO_SIDE);
  }

  private double weight(Fields from, int field) {
    return layout.weights().read(from, field, text.encoding(), sink.weights());
  }
}
