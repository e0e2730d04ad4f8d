package io.roundwise.internal.input.numbers;

import static io.roundwise.internal.input.text.RereadException.Reason.FROM_ZERO;
import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.primitives.Ints;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.RowParser;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * LIBSVM's form: a label, and then index:value for each coordinate that is not 0. The parser tells
 * the account how many dimensions it met, which may be more than the first lines had.
 *
 * @param lowest the first index, 0 or 1
 */
record SparsePoints(Framing framing, int numbers, int lowest)
    implements Parsable<NumberSink>, Framing.Framed {
  private static final int MOST_DIMENSIONS = 1 << 22;
  private static final Pattern ENTRY = Pattern.compile("(\\d{1,9}|qid):[-+.\\deE]+");

  static Optional<SparsePoints> recognise(Specimen file, int dimensions) {
    if (!file.isOpenToGuesses()
        || file.sample().lines().stream().noneMatch(line -> line.latin1().contains(":"))) {
      return Optional.empty();
    }
    Table table = file.words();
    List<SampleRow> rows = table.body().rows();
    boolean sparse =
        rows.stream()
            .allMatch(row -> row.cells().stream().skip(1).allMatch(ENTRY.asMatchPredicate()));
    IntSummaryStatistics indexes =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .mapToInt(SparsePoints::index)
            .filter(index -> index >= 0)
            .summaryStatistics();
    if (!sparse || indexes.getCount() == 0 || table.body().widest() < 2) {
      return Optional.empty();
    }
    int lowest = file.reading().hasLearnt(FROM_ZERO) ? 0 : 1;
    file.reading().recognise(file.file(), "LIBSVM's sparse points");
    file.reading()
        .guess("Read cells such as 3:0.5 as a coordinate's index and value", "--format edges");
    int numbers = Math.max(dimensions, Math.min(indexes.getMax(), MOST_DIMENSIONS) + 1 - lowest);
    return Optional.of(new SparsePoints(table.framing(), Math.max(1, numbers), lowest));
  }

  /** Returns -1 for a cell that is no entry. */
  private static int index(String cell) {
    Integer index = Ints.tryParse(cell.substring(0, Math.max(0, cell.indexOf(':'))));
    return index == null ? -1 : index;
  }

  @Override
  public LineParser parser(NumberSink sink, TextFile file, IdRule rule) {
    double[] values = new double[numbers];
    return new RowParser(file, framing, sink.account()) {
      @Override
      protected void readRow() {
        Arrays.fill(values, 0);
        for (int field = 0; field < fields.count(); field++) {
          String cell = fields.latin1(field);
          if (cell.startsWith("qid:") || (field == 0 && !cell.contains(":"))) {
            account.add(Account.Entry.LABEL);
          } else {
            readEntry(cell);
          }
        }
        sink.addRow(values);
      }

      private void readEntry(String cell) {
        int index = index(cell);
        double value = Numbers.parseReal(cell.substring(cell.indexOf(':') + 1));
        if (index == 0 && lowest == 1) {
          throw new RereadException(FROM_ZERO);
        }
        String fault =
            index < 0 || Double.isNaN(value)
                ? "is not an index and a finite number"
                : index > MOST_DIMENSIONS
                    ? "is beyond the limit of %s dimensions".formatted(grouped(MOST_DIMENSIONS))
                    : Math.abs(value) < 1e15 ? "" : sink.faultOfLarge(value, cell);
        if (!fault.isEmpty()) {
          throw new BadLineException(quoted(cell) + " " + fault);
        }
        account.noteDimensions(index + 1L - lowest);
        if (index - lowest < numbers) {
          values[index - lowest] = value;
        }
      }
    };
  }
}
