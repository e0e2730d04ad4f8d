package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.columnar.Cells;
import io.roundwise.internal.input.columnar.TypedRows;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account.Entry;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.model.Claim;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the rows of an {@link EdgeTable}. */
final class EdgeParser extends IdParser {
  private static final Pattern CLASSIC_HEADER =
      Pattern.compile("(?i)source,target|target,source|src,dst|dst,src");
  private static final int LONGEST_CLASSIC_NAME = 6;

  private final EdgeTable layout;
  private final EdgeSink sink;
  private final Dialect dialect;
  private final int weightColumn;
  private final boolean takesPlainEnds;
  private final boolean startsWithEnds;
  private final List<byte[]> doubtfulNames;
  private final Numbers digits = new Numbers();

  EdgeParser(EdgeTable layout, EdgeSink sink, Ids ids, TextFile text, IdRule rule) {
    super(text, layout.framing(), sink.account(), ids, rule);
    this.layout = layout;
    this.sink = sink;
    this.dialect = framing.syntax().dialect();
    this.weightColumn = layout.weights().column();
    this.takesPlainEnds =
        text.file().role() == InputFile.Role.DATA && !layout.twoSided() && !layout.tables().exist();
    this.startsWithEnds =
        takesPlainEnds
            && layout.first() == 0
            && layout.second() == 1
            && (weightColumn < 0 || weightColumn >= 2)
            && framing.appended().isEmpty()
            && !framing.repeatable().contains("0");
    this.doubtfulNames = layout.doubtfulNames().stream().map(text.encoding()::encode).toList();
  }

  /** Takes two plain integers and perhaps a third, which is most lines of most graphs. */
  @Override
  protected boolean readPlainLine(Lines line) {
    byte[] bytes = line.bytes();
    int at = startsWithEnds ? digits.readDigits(bytes, line.start()) : -1;
    if (at < 0 || !dialect.partsIntegers(bytes[at])) {
      return false;
    }
    long u = digits.integer();
    at = digits.readDigits(bytes, at + 1);
    long v = digits.integer();
    double weight = Double.NaN;
    if (at != line.end()) {
      if (at < 0
          || weightColumn != 2
          || !dialect.partsIntegers(bytes[at])
          || digits.readDigits(bytes, at + 1) != line.end()) {
        return false;
      }
      weight = (double) digits.integer();
    }
    sink.addEdge(ids.of(u), ids.of(v), weight);
    return true;
  }

  @Override
  protected boolean readPlainRow(TypedRows row) {
    Cells first = row.column(layout.first());
    Cells second = row.column(layout.second());
    int at = row.row();
    double weight = row.number(weightColumn);
    if (!takesPlainEnds
        || first == null
        || second == null
        || !first.isInteger(at)
        || !second.isInteger(at)
        || (weightColumn >= 0 && !Double.isFinite(weight))) {
      return false;
    }

    sink.addEdge(ids.of(first.integer(at)), ids.of(second.integer(at)), weight);
    return true;
  }

  @Override
  protected int numberColumn() {
    return weightColumn == layout.first() || weightColumn == layout.second() ? -1 : weightColumn;
  }

  @Override
  protected boolean mayStartWithAnyWord() {
    return rule != IdRule.INTEGERS
        && !fields.isEmpty(layout.first())
        && !fields.isEmpty(layout.second())
        && Math.min(layout.first(), layout.second()) == 0;
  }

  @Override
  protected void readRow() {
    checkWidth();
    if (text.file().role() == InputFile.Role.NUMBERED_VERTICES) {
      readNumberedVertex();
      return;
    } else if (isMissing(fields, layout.first()) || isMissing(fields, layout.second())) {
      readIncompleteRow();
      return;
    }
    checkForHeader();
    SourceTables tables = layout.tables();
    if (tables.exist()) {
      tables.require(cell(tables.first()), cell(tables.second()));
    }
    long u = id(layout.first());
    long v = id(layout.second());
    double typed = typedNumber(weightColumn);
    boolean isAnswer = text.file().role().isAnswer();
    double weight =
        Double.isNaN(typed)
            ? layout
                .weights()
                .read(
                    fields,
                    weightColumn,
                    text.encoding(),
                    isAnswer ? WeightRule.PLAIN : sink.weights())
            : typed;
    if (isAnswer) {
      sink.addClaim(u, v, Double.isNaN(weight) ? Claim.NO_WEIGHT : weight);
    } else {
      sink.addEdge(u, v, weight);
    }
  }

  private void readNumberedVertex() {
    String cell = cell(layout.second());
    double number = DecimalMark.LIKELY_POINT.parse(cell);
    if (isAbsent(fields, layout.first())) {
      throw new BadLineException(NO_VERTEX);
    } else if (cell.isEmpty()) {
      throw new BadLineException("the vertex has no number; give -k if the answer lists one core");
    } else if (!(number >= 0 && number < 0x1p53 && number == Math.rint(number))) {
      throw new BadLineException(
          "a vertex must be followed by a whole number from 0, and not by " + quoted(cell));
    }
    long vertex = id(layout.first());
    sink.addClaim(vertex, vertex, number);
  }

  private long id(int field) {

    return id(fields, field, !layout.twoSided() ? NO_SIDE : field == layout.first() ? 'L' : 'R');
  }

  private void checkWidth() {
    int width = Math.max(Math.max(2, framing.width()), weightColumn + 1);
    if (fields.count() <= width || !framing.appended().isEmpty() || filledWidth() <= width) {
      return;
    } else if (layout.toleratesWidth()) {
      account.add(Entry.EXTRA_FIELD, filledWidth() - width);
      return;
    }
    throw new BadLineException(
        "the row has %s fields where the table has %s; "
                .formatted(filledWidth(), Math.max(2, framing.width()))
            + (dialect.splitsAtBlanks()
                ? "give --format adjacency if they are neighbours, or --format edges to leave them out"
                : NEEDS_QUOTES));
  }

  private void checkForHeader() {
    for (int i = 0; i < doubtfulNames.size(); i++) {
      byte[] name = doubtfulNames.get(i);
      if (fields.holds(layout.first(), name) || fields.holds(layout.second(), name)) {
        throw new BadLineException(
            "%s is a vertex here, but was taken for a column's name; give --header or --no-header%s"
                .formatted(quoted(layout.doubtfulNames().get(i)), Reading.SEE_PREVIEW));
      }
    }
    if (!framing.verbatim() && text.columnar() == null && isClassicHeader()) {
      throw new BadLineException(
          "this row looks like another file's header; remove it, or give --verbatim");
    }
  }

  private boolean isClassicHeader() {
    int length = fields.end(layout.first()) - fields.start(layout.first());
    int initial = fields.bytes()[fields.start(layout.first())] | 0x20;
    return length <= LONGEST_CLASSIC_NAME
        && (initial == 's' || initial == 't' || initial == 'd')
        && CLASSIC_HEADER
            .matcher(fields.latin1(layout.first()) + "," + fields.latin1(layout.second()))
            .matches()
        && cells().stream().noneMatch(Cell::isNumber)
        && !cell(weightColumn < 0 ? fields.count() : weightColumn).matches(".*\\d.*");
  }

  private void readIncompleteRow() {
    int missing = isMissing(fields, layout.first()) ? layout.first() : layout.second();
    int other = layout.first() + layout.second() - missing;
    String cause =
        fields.count() == 1
            ? "an edge needs two vertices, but this line has one field"
            : NO_VERTEX
                + (fields.isEmpty(missing)
                    ? ""
                    : ": " + quoted(cell(missing)) + " stands for no value");
    if (text.file().role().isAnswer()) {
      if (isAbsent(fields, missing) || isAbsent(fields, other)) {
        throw new BadLineException(cause);
      }
      sink.addClaim(id(layout.first()), id(layout.second()), Claim.NO_WEIGHT);
    } else if (framing.skipsMissing() || isAbsent(fields, missing) || isAbsent(fields, other)) {
      skipMissing(cause);
      if (!isMissing(fields, other)) {
        sink.addVertex(id(other));
      }
    } else {
      if (!isMissing(fields, other)) {
        id(other); // If that is a name, then so is this.
      }
      doubt(withSkipHint(cause) + ", and --ids text takes it for a name");
    }
  }
}
