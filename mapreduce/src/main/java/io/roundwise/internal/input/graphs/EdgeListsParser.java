package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;

/** Reads the rows of {@link EdgeLists}. */
final class EdgeListsParser extends IdParser {

  private static final byte[] PADDING = {'-', '1'};

  private final EdgeLists layout;
  private final EdgeSink sink;
  private final ListCell weights = new ListCell();

  EdgeListsParser(EdgeLists layout, EdgeSink sink, TextFile text, IdRule rule) {
    super(text, layout.framing(), sink.account(), sink.ids(), rule);
    this.layout = layout;
    this.sink = sink;
  }

  @Override
  protected boolean mayStartWithAnyWord() {
    return layout.hasNames();
  }

  @Override
  protected void readRow() {
    refuseWideRow("; " + NEEDS_QUOTES);
    if (layout.vertex() < 0) {
      readPair(splitEnds());
    } else if (require(fields, layout.vertex(), NO_VERTEX)) {
      readNeighbours(end(fields, layout.vertex(), 'L'));
    }
  }

  private void readPair(Fields pair) {
    if (pair.count() == 0) {
      skipMissing(NO_VERTEX);
    } else if (pair.count() != 2) {
      throw new BadLineException(
          "the list has %s where an edge has two; give --buckets if it is a group, or --columns with two columns"
              .formatted(counted(pair.count(), "id")));
    } else if (require(pair, 0, NO_VERTEX) && require(pair, 1, NO_VERTEX)) {
      sink.addEdge(end(pair, 0, 'L'), end(pair, 1, 'R'), weight(fields, layout.weights().column()));
    } else {
      for (int end = 0; end < 2; end++) {
        if (!isMissing(pair, end)) {
          sink.addVertex(end(pair, end, "LR".charAt(end)));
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
      if (isMissing(neighbours, item)) {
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
            end(neighbours, item, 'R'),
            listed == null ? weight(fields, column) : weight(listed, item));
        sink.endRecord();
      }
    }
    if (isAlone) {
      sink.addVertex(vertex);
    }
  }

  private Fields splitEnds() {
    return splitVertices(layout.list(), markIn(layout.list()));
  }

  private Dialect markIn(int field) {
    return KeyLists.inBrackets(fields.latin1(field)).orElse(layout.mark());
  }

  private long end(Fields from, int field, char side) {
    return id(from, field, layout.twoSided() ? side : NO_SIDE);
  }

  private double weight(Fields from, int field) {
    return layout.weights().read(from, field, text.encoding(), sink.weights());
  }
}
