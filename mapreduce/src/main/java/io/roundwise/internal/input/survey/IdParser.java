package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.output.parts.Formulas;
import io.roundwise.internal.output.parts.OutputFormat;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads rows whose cells hold vertices or items, alone or in lists. */
public abstract class IdParser extends RowParser {
  /** For an id that gets no L or R. */
  protected static final char NO_SIDE = 0;

  protected static final String NO_VERTEX = "a vertex is missing";
  private static final int LONGEST_MISSING = 4;
  private static final Pattern SHORTENED = Pattern.compile("(?s)\\[.*\\s\\.\\.\\.,?\\s.*");
  private static final Pattern WITH_TYPES = Pattern.compile("(?s)\\[np\\.\\w+\\(.*");

  protected final IdRule rule;
  protected final Ids ids;
  private final boolean isGuarded;
  private final boolean takesAnyList;
  private final Numbers numbers = new Numbers();

  protected IdParser(TextFile text, Framing framing, Account account, Ids ids, IdRule rule) {
    super(text, framing, account);
    this.rule = text.file().isResult() ? IdRule.TEXT : rule;
    this.ids = ids;
    this.isGuarded = OutputFormat.isCsvResult(text.file());
    this.takesAnyList = rule == IdRule.TEXT;
  }

  /** Tells whether the cell has no value under any rule. */
  protected final boolean isAbsent(Fields cells, int field) {
    if (cells.isEmpty(field)) {
      return true;
    }
    byte initial = cells.bytes()[cells.start(field)];
    return (initial == '#' || initial == '\\')
        && !text.file().isResult()
        && Cell.isAbsent(cells.latin1(field));
  }

  protected final boolean isMissing(Fields cells, int field) {
    return isAbsent(cells, field) || (rule == IdRule.INTEGERS && isSpeltAsMissing(cells, field));
  }

  /** Tells whether the row has this id, and otherwise counts or refuses the row for that cause. */
  protected final boolean require(Fields cells, int field, String cause) {
    if (!isMissing(cells, field)) {
      return true;
    } else if (framing.skipsMissing() || isAbsent(cells, field)) {
      skipMissing(cause);
    } else {
      doubt(withSkipHint(cause));
    }
    return false;
  }

  /** Tells whether the cell is a plain integer, so that {@link #plainId} is all that it needs. */
  protected final boolean isPlain(Fields cells, int field) {
    return numbers.isPlainInteger(cells.bytes(), cells.start(field), cells.end(field));
  }

  /** Returns the word for the integer that {@link #isPlain} has just read. */
  protected final long plainId() {
    return ids.of(numbers.integer());
  }

  /** Returns the word for a cell that is not missing. */
  protected final long id(Fields cells, int field, char side) {
    byte[] bytes = cells.bytes();
    int to = cells.end(field);
    int from = start(cells, field);
    if (rule != IdRule.TEXT && cells == fields && isCoarseFloat(field)) {
      doubtDigits(cells.latin1(field));
    }
    if (rule == IdRule.INTEGERS) {
      if (isPlain(cells, field)) {
        return side == NO_SIDE
            ? ids.of(bytes, from, to, text)
            : ids.ofSide(side, numbers.integer());
      }
      String cell = cells.latin1(field);
      boolean isString = isString(cells, field);
      Long integer = isString ? null : Cell.integer(cell);
      if (integer != null) {
        account.add(Account.Entry.FLOAT_ID);
        return side == NO_SIDE ? ids.of(integer) : ids.ofSide(side, integer);
      } else if (!isString && Cell.isRounded(cell)) {
        doubtDigits(cell);
        return ids.of((long) Numbers.parseReal(cell));
      } else if (text.file().role() == InputFile.Role.DATA
          || text.file().role() == InputFile.Role.PREVIOUS) {
        throw new RereadException(RereadException.Reason.NAMES);
      }
    } else if (rule == IdRule.NAMES && isSpeltAsMissing(cells, field)) {
      account.add(Account.Entry.NAME_LIKE_MISSING);
    }
    if (side == NO_SIDE) {
      return ids.of(bytes, from, to, text);
    }
    byte[] sided = new byte[1 + to - from + Long.BYTES];
    sided[0] = (byte) side;
    System.arraycopy(bytes, from, sided, 1, to - from);
    return ids.of(sided, 0, 1 + to - from, text);
  }

  /** Returns a cell's text, for one that is no vertex. */
  protected final byte[] utf8(Fields cells, int field) {
    int to = cells.end(field);
    int from = start(cells, field);
    for (int at = from; at < to; at++) {
      if (cells.bytes()[at] < 0) {
        return text.encoding().toUtf8(cells.bytes(), from, to);
      }
    }
    return Arrays.copyOfRange(cells.bytes(), from, to);
  }

  /** For keys and the items of sets, which need only be spelt alike in every list. */
  protected final Fields splitItems(int field, Dialect mark) {
    refusePrinted(field, SHORTENED, "with items left out");
    return listCell.split(field, mark);
  }

  protected final Fields splitVertices(int field, Dialect mark) {
    refusePrinted(field, WITH_TYPES, "with its types");
    return splitItems(field, mark);
  }

  private void refusePrinted(int field, Pattern printed, String how) {
    if (!takesAnyList
        && !isTypedList(field)
        && hasDot(field)
        && printed.matcher(fields.latin1(field)).matches()) {
      throw new BadLineException(
          "the list was printed by NumPy, %s; save it after tolist() or as Parquet, or give --ids text if it is meant as written"
              .formatted(how));
    }
  }

  /** Spares most lists the pattern, which takes longer than cutting them. */
  private boolean hasDot(int field) {
    if (!fields.isEmpty(field)) {
      for (int at = fields.start(field); at < fields.end(field); at++) {
        if (fields.bytes()[at] == '.') {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns where a cell starts, after the mark that keeps a result's from being a formula. */
  private int start(Fields cells, int field) {
    int start = cells.start(field);
    return isGuarded ? Formulas.afterGuard(cells.bytes(), start, cells.end(field)) : start;
  }

  private static boolean isSpeltAsMissing(Fields cells, int field) {
    int length = cells.end(field) - cells.start(field);
    byte last = cells.bytes()[cells.end(field) - 1];
    int initial = cells.bytes()[cells.start(field)];
    return length <= LONGEST_MISSING
        && (last < '0' || last > '9')
        && ((initial | 0x20) == 'n' || initial < 'A')
        && Cell.isMissing(cells.latin1(field));
  }
}
