package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.Objects.requireNonNull;

import io.roundwise.internal.input.columnar.Cells;
import io.roundwise.internal.input.columnar.TypedRows;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account.Entry;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.input.text.RowCursor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets a table's rows out of its lines. Every other line is counted, or refused. */
public abstract class RowParser implements LineParser {
  protected static final String NEEDS_QUOTES = "a field that holds the separator needs quotes";

  protected final TextFile text;
  protected final Framing framing;
  protected final Fields fields;
  protected final Account account;
  protected final ListCell listCell = new ListCell();

  private final byte[] lastOfHeader;
  private final Appender appender;
  private long recordStart;
  private long entries;
  private @Nullable TypedRows typed;
  private @Nullable BadLineException doubt;

  /** The items of the list that was cut last, if they are a typed table's strings. */
  private @Nullable Fields strings;

  protected RowParser(TextFile text, Framing framing, Account account) {
    this.text = text;
    this.framing = framing;
    this.fields = new Fields(framing.syntax());
    this.account = account;
    this.appender = new Appender(framing.appended(), text.encoding());
    List<String> header = framing.repeatable();
    this.lastOfHeader =
        text.encoding().encode(header.isEmpty() ? "" : header.get(header.size() - 1));
  }

  /** Reads the row in {@link #fields}. */
  protected abstract void readRow();

  /** Reads a line of the commonest form without cutting it into fields, or else returns false. */
  protected boolean readPlainLine(Lines line) {
    return false;
  }

  /** Reads a typed row of the commonest form without spelling it out, or else returns false. */
  protected boolean readPlainRow(TypedRows row) {
    return false;
  }

  /**
   * Returns the one column whose numbers are taken by {@link #typedNumber} and need no spelling, or
   * -1.
   */
  protected int numberColumn() {
    return -1;
  }

  protected void readEmptyRow(Lines line) {
    account.add(Entry.BLANK);
  }

  /** Tells whether the row's first word may be a name like any other, even if it is Total. */
  protected boolean mayStartWithAnyWord() {
    return false;
  }

  @Override
  public final void parse(RowCursor cursor) {
    if (!(cursor instanceof Lines line)) {
      parseTyped((TypedRows) cursor);
    } else if (!fields.isUnfinished() && readPlainLine(line)) {
      entries++;
    } else {
      parseFields(line);
    }
  }

  private void parseTyped(TypedRows row) {
    entries++;
    if (!readPlainRow(row)) {
      typed = row;
      recordStart = row.number();
      row.spell(fields, Double.isNaN(typedNumber(numberColumn())) ? -1 : numberColumn());
      appender.extend(this);
      readRow();
    }
  }

  /** Returns NaN unless the row is typed, and has a finite number there. */
  protected final double typedNumber(int column) {
    double number = typed == null ? Double.NaN : typed.number(column);
    return Double.isFinite(number) ? number : Double.NaN;
  }

  /** Tells whether a typed table says that a field, or an item, is a string. */
  protected final boolean isString(Fields from, int field) {
    if (from != fields) {
      return from == strings;
    }
    Cells cells = typed == null ? null : typed.column(field);
    return cells != null && cells.holdsText() && framing.trustsStrings();
  }

  /** Refuses an id that may have been rounded, unless the input turns out to have names. */
  protected final void doubtDigits(String cell) {
    doubt(
        "the id %s has lost digits by being saved as a float; save ids as text, or give --ids text"
            .formatted(quoted(cell)));
  }

  /** Returns the integer that a key or a part of an id is, if it was saved as a float. */
  protected final @Nullable Long savedAsFloat(String cell) {
    if (Cell.isSpeltAsFloat(cell) && Cell.isRounded(cell)) {
      doubtDigits(cell);
    }
    return Cell.savedAsFloat(cell);
  }

  /** Tells whether a field of the row is a short float that may have lost digits of an integer. */
  final boolean isCoarseFloat(int field) {
    Cells cells = typed == null ? null : typed.column(field);
    return typed != null && cells != null && !cells.isList() && cells.isCoarse(typed.row());
  }

  protected final boolean isTypedList(int field) {
    Cells cells = typed == null ? null : typed.column(field);
    return cells != null && cells.isList();
  }

  @Override
  public final void finish() {
    if (fields.isUnfinished()) {
      throw new BadLineException("a quote opens here and is never closed", recordStart);
    }
    finishRows();
  }

  protected void finishRows() {}

  @Override
  public final long entries() {
    return entries;
  }

  @Override
  public final Optional<BadLineException> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** Refuses the row, unless some other row shows that the input must be read again. */
  protected final void doubt(String cause) {
    if (doubt == null) {
      doubt = new BadLineException(cause, recordStart);
    }
  }

  /** Counts a row that lacks a value, if the user allows that. Otherwise it is refused. */
  protected final void skipMissing(String cause) {
    if (!framing.skipsMissing()) {
      throw new BadLineException(withSkipHint(cause));
    }
    account.add(Entry.MISSING);
  }

  protected static String withSkipHint(String cause) {
    return cause + "; --skip-missing passes over such rows";
  }

  /** Returns a field as text. */
  protected final String cell(int field) {
    return fields.text(field, text.encoding());
  }

  protected final List<String> cells() {
    return fields.texts(text.encoding());
  }

  /** Returns the number of fields, without empty ones beyond the table's width. */
  protected final int filledWidth() {
    int count = fields.count();
    while (count > framing.width() && fields.isEmpty(count - 1)) {
      count--;
    }
    return count;
  }

  /** Refuses a row that has more or fewer fields than the table. */
  protected final void requireFullWidth() {
    if (filledWidth() != framing.width() && framing.appended().isEmpty()) {
      throw new BadLineException(
          "the row has %s where the table has %s"
              .formatted(counted(filledWidth(), "field"), framing.width()));
    }
  }

  /** Refuses a row that has more fields than the table, with what is appended to it. */
  protected final void refuseWideRow(String hint) {
    if (filledWidth() > framing.width() + framing.appended().size()) {
      throw new BadLineException("the row has more fields than the table" + hint);
    }
  }

  private void parseFields(Lines line) {
    if (!fields.isUnfinished()) {
      recordStart = line.number();
      if (isNoRow(line)) {
        return;
      }
    }
    try {
      if (!fields.split(line.bytes(), line.start(), line.end())) {
        if (text.isSplittable()) {
          throw new RereadException(RereadException.Reason.LINE_BREAK_IN_FIELD);
        }
      } else if (fields.areAllEmpty()) {
        readEmptyRow(line);
      } else if (framing.verbatim() || !isAboutTheTable()) {
        if (fields.endsInRemark()) {
          account.add(Entry.COMMENT);
        }
        entries++;
        appender.extend(this);
        readRow();
      }
    } catch (BadLineException e) {
      throw new BadLineException(requireNonNull(e.getMessage()), recordStart);
    }
  }

  private boolean isNoRow(Lines line) {
    byte[] bytes = line.bytes();
    int at = line.start();
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    if (framing.comments().mayStartWith(bytes[at]) && isComment(line.latin1())) {
      return true;
    } else if (framing.verbatim() || !Decoration.mayStartAt(bytes, at)) {
      return false;
    } else if (Decoration.isEllipsis(line.latin1())) {
      throw new BadLineException(
          "the table was printed with rows left out here; save all of it, or give --verbatim");
    }
    boolean isRule = Decoration.isRuleOrFooter(line.latin1());
    account.add(Entry.DECORATION, isRule ? 1 : 0);
    return isRule;
  }

  private boolean isComment(String line) {
    Comments comments = framing.comments();
    if (!comments.isMarked(line)) {
      return false;
    }
    boolean tagged = comments.tagged() != Comments.Tagged.COMMENT && !comments.isProse(line);
    List<String> cells = Grid.cut(comments.text(line), framing.syntax());
    if (tagged && comments.tagged() == Comments.Tagged.ROW) {
      if (cells.size() > 1 || framing.expected().allowsOneCell()) {
        return false;
      }
    } else if (tagged && cells.size() == framing.width() && !framing.verbatim()) {
      throw new BadLineException(
          "this may be a comment, or a row that starts with a name; give --comments none, or --comments '%s'"
              .formatted(line.strip().charAt(0)));
    }
    boolean likeRow = cells.size() == framing.width() && Comments.areNumbers(cells);
    account.add(likeRow ? Entry.COMMENT_LIKE_ROW : Entry.COMMENT);
    return true;
  }

  /** Counts a row that repeats the header, sums the table up, or ends it. */
  private boolean isAboutTheTable() {
    List<String> header = framing.repeatable();
    if (fields.count() == header.size()
        && fields.holds(header.size() - 1, lastOfHeader)
        && SampleRow.repeats(cells(), header)) {
      account.add(Entry.REPEATED_HEADER);
      return true;
    } else if (fields.count() == 1) {
      boolean ends = !framing.expected().allowsOneCell() && Decoration.isEndMark(fields.latin1(0));
      account.add(Entry.DECORATION, ends ? 1 : 0);
      return ends;
    } else if (!startsLikeTotal() || mayStartWithAnyWord() || !Cell.isTotals(cells())) {
      return false;
    } else if (!framing.skipsMissing()) {
      throw new BadLineException(
          "this is a row of totals; remove it, or give --skip-missing to pass over it or --verbatim to read it");
    }
    account.add(Entry.TOTALS);
    return true;
  }

  private boolean startsLikeTotal() {
    int field = 0;
    while (fields.isEmpty(field)) {
      field++;
    }
    int initial = fields.bytes()[fields.start(field)] | 0x20;
    return initial == 't' || initial == 's' || initial == 'g';
  }

  /** Cuts a row's cell into its items, which hold until it cuts another. */
  public final class ListCell {
    private final Map<Dialect, Fields> byMark = new EnumMap<>(Dialect.class);

    public Fields split(int field, Dialect mark) {
      Fields items = byMark.computeIfAbsent(mark, any -> new Fields(framing.syntax().ofList(mark)));
      if (fields.isEmpty(field)) {
        items.replaceWith(List.of());
      } else if (typed != null && isTypedList(field)) {
        typed.spellItems(field, items);
        strings = isString(fields, field) ? items : null;
      } else if (!items.split(fields.bytes(), fields.start(field), fields.end(field))) {
        throw new BadLineException("a quote in a list is never closed");
      } else if (items.count() == 1 && items.isEmpty(0)) {
        items.replaceWith(List.of());
      }
      return items;
    }
  }
}
