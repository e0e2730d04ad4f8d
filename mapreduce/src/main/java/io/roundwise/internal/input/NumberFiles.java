package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.primitives.Longs;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.numbers.NumberFormats;
import io.roundwise.internal.input.numbers.NumberLayout;
import io.roundwise.internal.input.numbers.NumberSink;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Files of one number to a line. A number is one word, a double. If some integer is too large for
 * that, each has a second word with what the first is off by, so that none is rounded.
 */
public final class NumberFiles {
  private static final RecordType<Record> REAL = WeightedEdge.TYPE.first(1);
  private static final RecordType<Record> EXACT = REAL.between(0, 1);

  private static final RecordType<Record> RANKED = EXACT.between(0, 1);

  private NumberFiles() {}

  /** The numbers of the input, and those of any answer files, each in file order. */
  public record Numbered(Dataset<Record> input, Dataset<Record> answer) {}

  public static Numbered read(
      Engine engine, List<InputFile> files, ReadOptions options, OneJob<Record, ?> first) {
    return Rereading.untilRead(
        engine,
        options,
        (reading, collisions, scope) -> {
          List<TextFile> texts = NumberFormats.numbers(engine.storage(), files, reading);
          Preview.Surveyed surveyed = NumberTables.surveyed(texts);
          boolean large =
              reading.hasLearnt(RereadException.Reason.LARGE_INTEGERS)
                  || (!texts.isEmpty()
                      && ShownRows.ofFirstLines(engine.storage(), surveyed).hasLargeIntegers());
          RecordType<Record> type = large ? EXACT : REAL;
          engine.shapeResult(
              form -> form.with(large ? ResultColumn.Type.INTEGER : ResultColumn.Type.REAL));
          Read read =
              first.run(engine, new ReadNumbers(new TextInput(texts), type), surveyed, type);
          engine.setInputSize(read.records().count());
          engine.explain("Read %s.".formatted(counted(read.records().count(), "number")));
          Rereading.explain(engine, texts, reading, read.account(), 0);
          return Optional.of(new Numbered(scope.keep(read.records()), scope.keep(read.answer())));
        });
  }

  /** Reads an answer whose lines are a number and its rank. */
  public static Dataset<Record> readRanked(Engine engine, List<InputFile> files) {
    return Rereading.untilRead(
        engine,
        ReadOptions.DETECT,
        (reading, collisions, scope) -> {
          TextInput text = new TextInput(NumberFormats.claims(engine.storage(), files, reading, 2));
          return Optional.of(scope.keep(engine.run(new ReadNumbers(text, RANKED)).answer()));
        });
  }

  public static Preview.Kind forPreview() {
    return (source, files, reading) ->
        NumberTables.surveyed(NumberFormats.numbers(source, files, reading));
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

  private record Read(Dataset<Record> records, Dataset<Record> answer, Account account)
      implements OneJob.Read<Record> {}

  private record ReadNumbers(TextInput text, RecordType<Record> type)
      implements IoPlan.IoRound<Read> {
    @Override
    public Read planIo(IoPlan plan) {
      Output<Record> input = plan.output("numbers", type);
      Output<Record> answer = plan.output("answer lines", type);
      Account account = plan.keep(new Account());
      plan.mapLines(
          text,
          file -> {
            Sink<Record> out = file.file().role() == InputFile.Role.ANSWER ? answer : input;
            return ((NumberLayout) file.layout()).parser(sink(out, account), file);
          });
      return new Read(input, answer, account);
    }

    private NumberSink sink(Sink<Record> out, Account account) {
      RowBuilder<Record> row = type.newRow();
      return new NumberSink() {
        private long off;

        @Override
        public Account account() {
          return account;
        }

        @Override
        public String faultOfLarge(double value, String cell) {
          Long integer = Longs.tryParse(cell);
          if (integer != null && type.width() == 1) {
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
          if (type.width() > 1) {
            row.putLong(off);
          }
          if (type.width() > 2) {
            row.putLong(values[1] == Math.rint(values[1]) ? (long) values[1] : 0); // No rank is 0.
          }
          out.add(row);
          off = 0;
        }
      };
    }
  }
}
