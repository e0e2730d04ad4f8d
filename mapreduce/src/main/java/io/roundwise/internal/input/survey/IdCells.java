package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.output.parts.Formulas;
import io.roundwise.internal.output.parts.OutputFormat;
import java.util.Arrays;

/** Reads the cells that hold vertices or items. */
public final class IdCells {
  /** For an id that gets no L or R. */
  public static final char NO_SIDE = 0;

  private static final int LONGEST_MISSING = 4;

  private final RowParser parser;
  private final TextFile text;
  private final IdRule rule;
  private final Ids ids;
  private final boolean isGuarded;

  private final Numbers numbers = new Numbers();

  public IdCells(RowParser parser, IdRule rule, Ids ids) {
    this.parser = parser;
    this.text = parser.text;
    this.rule = text.file().isResult() ? IdRule.TEXT : rule;
    this.ids = ids;
    this.isGuarded = OutputFormat.isCsvResult(text.file());
  }

  /** Tells whether the cell has no value under any rule. */
  public boolean isAbsent(Fields fields, int field) {
    if (fields.isEmpty(field)) {
      return true;
    }
    byte initial = fields.bytes()[fields.start(field)];
    return (initial == '#' || initial == '\\')
        && !text.file().isResult()
        && Cell.isAbsent(fields.latin1(field));
  }

  public boolean isMissing(Fields fields, int field) {
    return isAbsent(fields, field) || (rule == IdRule.INTEGERS && isSpeltAsMissing(fields, field));
  }

  /** Tells whether the row has this id, and otherwise counts or refuses the row for that cause. */
  public boolean require(Fields fields, int field, String cause) {
    if (!isMissing(fields, field)) {
      return true;
    } else if (parser.framing.skipsMissing() || isAbsent(fields, field)) {
      parser.skipMissing(cause);
    } else {
      parser.doubt(RowParser.withSkipHint(cause));
    }
    return false;
  }

  /** Tells whether the cell is a plain integer, so that {@link #plainId} is all that it needs. */
  public boolean isPlain(Fields fields, int field) {
    return numbers.isPlainInteger(fields.bytes(), fields.start(field), fields.end(field));
  }

  /** Returns the word for the integer that {@link #isPlain} has just read. */
  public long plainId() {
    return ids.of(numbers.integer());
  }

  /** Returns the word for a cell that is not missing. */
  public long id(Fields fields, int field, char side) {
    byte[] bytes = fields.bytes();
    int to = fields.end(field);
    int from =
        isGuarded ? Formulas.afterGuard(bytes, fields.start(field), to) : fields.start(field);
    if (rule != IdRule.TEXT && fields == parser.fields && parser.isCoarseFloat(field)) {
      parser.doubtDigits(fields.latin1(field));
    }
    if (rule == IdRule.INTEGERS) {
      if (isPlain(fields, field)) {
        return side == NO_SIDE
            ? ids.of(bytes, from, to, text)
            : ids.ofSide(side, numbers.integer());
      }
      String cell = fields.latin1(field);
      boolean isString = parser.isString(fields, field);
      Long integer = isString ? null : Cell.integer(cell);
      if (integer != null) {
        parser.account.add(Account.Entry.FLOAT_ID);
        return side == NO_SIDE ? ids.of(integer) : ids.ofSide(side, integer);
      } else if (!isString && Cell.isRounded(cell)) {
        parser.doubtDigits(cell);
        return ids.of((long) Numbers.parseReal(cell));
      } else if (text.file().role() == InputFile.Role.DATA
          || text.file().role() == InputFile.Role.PREVIOUS) {
        throw new RereadException(RereadException.Reason.NAMES);
      }
    } else if (rule == IdRule.NAMES && isSpeltAsMissing(fields, field)) {
      parser.account.add(Account.Entry.NAME_LIKE_MISSING);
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
  public byte[] utf8(Fields fields, int field) {
    int to = fields.end(field);
    int from =
        isGuarded
            ? Formulas.afterGuard(fields.bytes(), fields.start(field), to)
            : fields.start(field);
    for (int at = from; at < to; at++) {
      if (fields.bytes()[at] < 0) {
        return text.encoding().toUtf8(fields.bytes(), from, to);
      }
    }
    return Arrays.copyOfRange(fields.bytes(), from, to);
  }

  private static boolean isSpeltAsMissing(Fields fields, int field) {
    int length = fields.end(field) - fields.start(field);
    byte last = fields.bytes()[fields.end(field) - 1];
    int initial = fields.bytes()[fields.start(field)];
    return length <= LONGEST_MISSING
        && (last < '0' || last > '9')
        && ((initial | 0x20) == 'n' || initial < 'A')
        && Cell.isMissing(fields.latin1(field));
  }
}
