package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.primitives.Longs;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.numbers.NumberFormats;
import io.roundwise.internal.input.numbers.NumberSink;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Space;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * Files of one number to a line. A number is one word, a double. If some integer is too large for
 * that, each has a second word with what the first is off by, so that none is rounded.
 *
 * @param areRanked whether they are an answer whose lines are a number and its rank
 */
public record NumberFiles<I>(boolean areRanked, Function<Numbered, I> wanted)
    implements InputKind<Record, I> {
  public static final NumberFiles<Dataset<Record>> NUMBERS =
      new NumberFiles<>(/* areRanked= */ false, Numbered::input);
  public static final NumberFiles<Numbered> WITH_ANSWER =
      new NumberFiles<>(/* areRanked= */ false, both -> both);
  public static final NumberFiles<Dataset<Record>> RANKS =
      new NumberFiles<>(/* areRanked= */ true, Numbered::answer);

  private static final RecordType<Record> REAL = WeightedEdge.TYPE.first(1);
  private static final RecordType<Record> EXACT = REAL.between(0, 1);
  private static final RecordType<Record> RANKED = EXACT.between(0, 1);

  /** The numbers of the input, and those of any answer files, each in file order. */
  public record Numbered(Dataset<Record> input, Dataset<Record> answer) {}

  @Override
  public Surveyed survey(Survey files) {
    return Surveyed.of(
        files, areRanked ? NumberFormats.claims(files, 2) : NumberFormats.numbers(files));
  }

  @Override
  public I read(Attempt<Record> attempt) {
    Engine engine = attempt.engine();
    Surveyed input = survey(attempt.survey());
    RecordType<Record> type = areRanked ? RANKED : hasLargeIntegers(input) ? EXACT : REAL;
    if (!areRanked) {
      engine.shapeResult(
          form -> form.with(type == EXACT ? ResultColumn.Type.INTEGER : ResultColumn.Type.REAL));
    }
    Rows read = attempt.run(input, "read numbers", type, plan -> new Rows(plan, type));
    if (!areRanked) {
      engine.setInputSize(read.records.count());
      engine.explain("Read %s.".formatted(counted(read.records.count(), "number")));
      input.explain(engine, read.account(), 0);
      engine.requireSpace(Math.min(read.records.words(), Space.FLOOR), "sorting");
    }
    return wanted.apply(
        new Numbered(attempt.scope().keep(read.records), attempt.scope().keep(read.answer)));
  }

  private static boolean hasLargeIntegers(Surveyed input) {
    return input.survey().reading().hasLearnt(RereadException.Reason.LARGE_INTEGERS)
        || (!input.texts().isEmpty() && input.firstLines(ShownRows.FIRST_LINES).hasLargeIntegers);
  }

  /** Writes a number as its line, which counts 1. */
  public static double print(Row<Record> number, TextOutput line) {
    return print(number, number.words(), line);
  }

  /** Writes a number, and the rank that is its last word. */
  public static double printRanked(Row<Record> ranked, TextOutput line) {
    print(ranked, ranked.words() - 1, line);
    line.putLong(ranked.word(ranked.words() - 1));
    return 1;
  }

  private static double print(Row<Record> number, int width, TextOutput line) {
    String exact = width == 1 ? null : format(number, 0, width);
    Long integer = exact == null ? null : Longs.tryParse(exact);
    if (exact == null) {
      line.putDouble(number.real(0));
    } else if (integer != null) {
      line.putLong(integer);
    } else {
      line.putText(exact.getBytes(US_ASCII));
    }
    return 1;
  }

  /** Returns the number at a word of a row, where it has {@code width} words. */
  public static String format(Row<?> row, int at, int width) {
    double near = row.real(at);
    boolean wholeLong = width > 1 && near == Math.rint(near) && Math.abs(near) <= 0x1p63;
    return wholeLong
        ? new BigDecimal(near).add(BigDecimal.valueOf(row.word(at + 1))).toPlainString()
        : Numbers.format(near);
  }

  private static final class Rows extends InputSink<Record> implements NumberSink {
    final Output<Record> answer;
    private final int width;
    private final RowBuilder<Record> row;
    private boolean isAnswer;
    private long off;

    Rows(IoPlan plan, RecordType<Record> type) {
      super(plan, "numbers", type);
      answer = plan.output("answer lines", type);
      width = type.width();
      row = type.newRow();
    }

    @Override
    LineParser parser(TextFile text, IdRule rule) {
      isAnswer = text.file().role() == InputFile.Role.ANSWER;
      return super.parser(text, rule);
    }

    @Override
    public String faultOfLarge(double value, String cell) {
      Long integer = Longs.tryParse(cell);
      if (integer != null && width == 1) {
        throw new RereadException(RereadException.Reason.LARGE_INTEGERS);
      }
      off =
          integer == null
              ? 0
              : BigDecimal.valueOf(integer).subtract(new BigDecimal(value)).longValueExact();
      return "";
    }

    @Override
    public void addRow(double[] values) {
      row.clear().putDouble(values[0]);
      if (width > 1) {
        row.putLong(off);
      }
      if (width > 2) {
        row.putLong(values[1] == Math.rint(values[1]) ? (long) values[1] : 0); // No rank is 0.
      }
      (isAnswer ? answer : records).add(row);
      off = 0;
    }
  }
}
