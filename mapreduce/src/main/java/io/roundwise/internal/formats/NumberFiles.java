package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.counted;
import static io.roundwise.internal.text.Phrases.quoted;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.task.IoPlan;
import io.roundwise.internal.task.TextInput;
import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Fields;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.LineParser;
import io.roundwise.internal.text.Numbers;
import io.roundwise.internal.text.RereadException;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.TextFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Files of one number to a line. A number is one word, a double. If some integer is too large for
 * that, each has a second word with what the first is off by, so that none is rounded.
 */
public final class NumberFiles {
  private static final RecordType<Record> REAL = WeightedEdge.TYPE.first(1);
  private static final RecordType<Record> EXACT = REAL.between(0, 1);

  private NumberFiles() {}

  /** The numbers of the input, and those of any answer files, each in file order. */
  public record Numbered(Dataset<Record> input, Dataset<Record> answer) {}

  public static Numbered read(Engine engine, List<InputFile> files, ReadOptions options) {
    List<TextFile> texts = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    for (InputFile file : files) {
      // A list of numbers is laid out like a list of vertices.
      Sample sample =
          Sample.of(engine.storage(), file.as(InputFile.Role.VERTICES), options.encoding());
      TableLayout layout =
          new TableSniffer(sample, options, Optional.empty()).layout(false, false, notes);
      texts.add(new TextFile(file, sample.text().compression(), sample.text().encoding(), layout));
    }
    DecimalMark mark = Objects.requireNonNullElse(options.decimalMark(), DecimalMark.LIKELY_POINT);
    Numbered read;
    try {
      read = engine.run(new ReadNumbers(new TextInput(texts), REAL, mark));
    } catch (RereadException e) {
      read = engine.run(new ReadNumbers(new TextInput(texts), EXACT, mark));
    }
    engine.setInputSize(read.input().count());
    engine.explain("Read %s.".formatted(counted(read.input().count(), "number")));
    notes.forEach(engine::explain);
    return read;
  }

  public static AnswerWriter.Written write(Engine engine, Dataset<Record> numbers) {
    return AnswerWriter.checked(engine, engine.run(new WriteAnswer(numbers)));
  }

  /** Returns the number at a word of a row, where it has {@code width} words. */
  public static String format(Row<?> row, int at, int width) {
    double near = row.real(at);
    boolean wholeLong = width > 1 && near == Math.rint(near) && Math.abs(near) <= 0x1p63;
    return wholeLong
        ? new BigDecimal(near).add(BigDecimal.valueOf(row.word(at + 1))).toPlainString()
        : Numbers.format(near);
  }

  private record ReadNumbers(TextInput text, RecordType<Record> type, DecimalMark mark)
      implements IoPlan.IoRound<Numbered> {
    @Override
    public Numbered planIo(IoPlan plan) {
      Output<Record> input = plan.output("numbers", type);
      Output<Record> answer = plan.output("answer lines", type);
      plan.mapLines(
          text,
          file ->
              parser(
                  (TableLayout) file.layout(),
                  file.file().role() == InputFile.Role.ANSWER ? answer : input));
      return new Numbered(input, answer);
    }

    private LineParser parser(TableLayout layout, Sink<Record> out) {
      Fields fields = new Fields(layout.dialect());
      Numbers integers = new Numbers();
      RowBuilder<Record> row = type.newRow();
      return line -> {
        byte initial = line.bytes()[line.start()];
        if (initial == '%' || (initial == '#' && !RowParser.startsWithNoValue(line))) {
          return;
        }
        if (!fields.split(line.bytes(), line.start(), line.end())
            || (fields.count() > 1 && !fields.areAllMissing())) {
          throw new BadLineException("a line must hold one number");
        }
        if (!fields.isMissing(0)) {
          double value = mark.parse(fields.bytes(), fields.start(0), fields.end(0));
          if (Double.isNaN(value)) {
            throw new BadLineException(quoted(line.latin1()) + " is not a finite number");
          }
          boolean large =
              !Numbers.isWhole(value)
                  && integers.isPlainInteger(fields.bytes(), fields.start(0), fields.end(0));
          if (large && type.width() == 1) {
            throw new RereadException(RereadException.Reason.LARGE_INTEGERS);
          }
          long off =
              large
                  ? BigDecimal.valueOf(integers.integer())
                      .subtract(new BigDecimal(value))
                      .longValueExact()
                  : 0;
          row.clear().putDouble(value);
          out.add(type.width() == 1 ? row : row.putLong(off));
        }
      };
    }
  }

  private record WriteAnswer(Dataset<Record> numbers)
      implements IoPlan.IoRound<AnswerWriter.Outputs> {
    @Override
    public AnswerWriter.Outputs planIo(IoPlan plan) {
      AnswerWriter.Outputs out = new AnswerWriter.Outputs(plan);
      plan.mapRows(
          numbers,
          (row, position) -> {
            if (row.words() == 1) {
              out.text().putDouble(row.real(0));
            } else {
              out.text().putText(format(row, 0, row.words()).getBytes(US_ASCII));
            }
            out.text().endLine();
            out.value().add(1);
          });
      return out;
    }
  }
}
