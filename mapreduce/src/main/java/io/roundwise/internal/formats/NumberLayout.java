package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.counted;
import static io.roundwise.internal.text.Phrases.grouped;
import static io.roundwise.internal.text.Phrases.quoted;

import com.google.common.primitives.Ints;
import io.roundwise.data.Point;
import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Layout;
import io.roundwise.internal.text.LineParser;
import io.roundwise.internal.text.Numbers;
import io.roundwise.internal.text.TextFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A table of numbers.
 *
 * @param columns those that are read, in order
 * @param width how many columns each row has
 * @param declared the points that a TSPLIB header promises, or -1
 */
record NumberLayout(
    Header header,
    Dialect dialect,
    List<Integer> columns,
    int width,
    DecimalMark mark,
    long declared,
    boolean isSplittable)
    implements Layout {
  @Override
  public Optional<String> shortfall(long entries) {
    return entries < declared
        ? Optional.of(
            "the file ends after %s of the %s points that its header promises"
                .formatted(grouped(entries), grouped(declared)))
        : Optional.empty();
  }

  /** Returns a parser that hands on each row's numbers, in an array that it reuses. */
  LineParser parser(TextFile file, boolean exact, Consumer<double[]> rows) {
    return new Parser(file, this, exact, rows);
  }

  private static final class Parser extends RowParser {
    private final NumberLayout layout;
    private final boolean exact;
    private final Consumer<double[]> rows;
    private final int[] columns;
    private final double[] values;
    private final Numbers integers = new Numbers();
    private long entries;

    Parser(TextFile file, NumberLayout layout, boolean exact, Consumer<double[]> rows) {
      super(file, layout.dialect(), /* hashesAreNames= */ false);
      this.layout = layout;
      this.exact = exact;
      this.rows = rows;
      this.columns = Ints.toArray(layout.columns());
      this.values = new double[columns.length];
    }

    @Override
    public long entries() {
      return entries;
    }

    @Override
    void readRow() {
      int count = fields.count();
      while (count > layout.width() && fields.isMissing(count - 1)) {
        count--;
      }
      if (count != layout.width()) {
        if (layout.declared() >= 0 && cell(0).equals("EOF")) {
          return;
        }
        throw new BadLineException(
            "the row has %s where the table has %s"
                .formatted(counted(count, "field"), layout.width()));
      }
      for (int i = 0; i < columns.length; i++) {
        values[i] = number(columns[i]);
      }
      entries++;
      rows.accept(values);
    }

    private double number(int column) {
      if (fields.isMissing(column)) {
        throw new BadLineException("column %s is empty".formatted(column + 1));
      }
      double value = layout.mark().parse(fields.bytes(), fields.start(column), fields.end(column));
      if (Math.abs(value) < 0x1p53) {
        return value;
      }
      String fault =
          Double.isNaN(value)
              ? "is not a finite number"
              : Math.abs(value) > Point.LIMIT
                  ? "is beyond the limit of 1e100"
                  : exact && isRounded(column, value)
                      ? "is an integer that a double would round; use a coarser unit"
                      : "";
      if (!fault.isEmpty()) {
        throw new BadLineException(
            "%s in column %s %s".formatted(quoted(cell(column)), column + 1, fault));
      }
      return value;
    }

    private boolean isRounded(int column, double value) {
      return integers.isPlainInteger(fields.bytes(), fields.start(column), fields.end(column))
          && new BigDecimal(value).compareTo(BigDecimal.valueOf(integers.integer())) != 0;
    }
  }
}
