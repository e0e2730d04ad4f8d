package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;

import com.google.common.primitives.Longs;
import io.roundwise.data.Interval;
import io.roundwise.data.Point;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.RecordCount;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.numbers.NumberFormats;
import io.roundwise.internal.input.numbers.NumberLayout;
import io.roundwise.internal.input.numbers.NumberSink;
import io.roundwise.internal.input.numbers.Underflow;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads tables of numbers, in one map-only job: points, intervals, and answers about them. */
public final class NumberTables {
  private NumberTables() {}

  public static Dataset<Point> points(
      Engine engine, List<InputFile> files, ReadOptions options, OneJob<Point, ?> first) {
    return read(
        engine,
        files,
        options,
        NumberFormats::points,
        coordinates("point", /* isInput= */ true),
        first);
  }

  public static Dataset<Interval> intervals(
      Engine engine, List<InputFile> files, ReadOptions options, OneJob<Interval, ?> first) {
    return read(
        engine,
        files,
        options,
        NumberTables::surveyIntervals,
        spans("interval", /* isInput= */ true),
        first);
  }

  public static Dataset<Point> centres(Engine engine, List<InputFile> files) {
    return read(
        engine,
        files,
        ReadOptions.DETECT,
        NumberFormats::points,
        coordinates("centre", /* isInput= */ false),
        OneJob.none());
  }

  public static Dataset<Interval> chosenIntervals(Engine engine, List<InputFile> files) {
    return read(
        engine,
        files,
        ReadOptions.DETECT,
        NumberTables::surveyIntervals,
        spans("answer line", /* isInput= */ false),
        OneJob.none());
  }

  public static Preview.Kind pointsForPreview() {
    return (source, files, reading) -> surveyed(NumberFormats.points(source, files, reading, 0));
  }

  public static Preview.Kind intervalsForPreview() {
    return (source, files, reading) -> surveyed(NumberFormats.intervals(source, files, reading));
  }

  static Preview.Surveyed surveyed(List<TextFile> texts) {
    return new Preview.Surveyed(
        texts, rows -> text -> ((NumberLayout) text.layout()).parser(rows, text));
  }

  /** Reads an answer whose lines start with one or two whole numbers, and may have a weight. */
  public static Dataset<Claim> claims(Engine engine, List<InputFile> files, int whole) {
    Maker<Claim> maker =
        (values, to) -> {
          if (Arrays.stream(values, 0, whole).anyMatch(value -> !Numbers.isWhole(value))) {
            throw new BadLineException("a line of the answer must start with whole numbers");
          }
          to.putLong((long) values[0])
              .putLong((long) values[whole - 1])
              .putDouble(values.length > whole ? values[whole] : Claim.NO_WEIGHT);
        };
    return read(
        engine,
        files,
        ReadOptions.DETECT,
        (source, answers, reading, dimensions) ->
            NumberFormats.claims(source, answers, reading, whole),
        new Shape<>("answer line", Claim.TYPE, /* isInput= */ false, maker),
        OneJob.none());
  }

  private static Shape<Point> coordinates(String noun, boolean isInput) {
    return new Shape<>(noun, Point.TYPE, isInput, (values, to) -> to.putDoubles(values));
  }

  private static Shape<Interval> spans(String noun, boolean isInput) {
    return new Shape<>(
        noun,
        Interval.TYPE,
        isInput,
        (values, to) -> {
          if (values[1] < values[0]) {
            throw new BadLineException(
                "the interval ends at %s, before its start at %s"
                    .formatted(Numbers.format(values[1]), Numbers.format(values[0])));
          }
          to.putDouble(values[0]).putDouble(values[1]).putDouble(values.length > 2 ? values[2] : 1);
        });
  }

  private static List<TextFile> surveyIntervals(
      Source source, List<InputFile> files, Reading reading, int unused) {
    return NumberFormats.intervals(source, files, reading);
  }

  private static <T> Dataset<T> read(
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      Formats formats,
      Shape<T> shape,
      OneJob<T, ?> first) {
    return Rereading.untilRead(
        engine,
        options,
        (reading, collisions, scope) -> {
          List<TextFile> texts = formats.survey(engine.storage(), files, reading, 0);
          boolean sparse =
              texts.stream().anyMatch(text -> ((NumberLayout) text.layout()).isSparse());
          Rows<T> read =
              (sparse ? OneJob.<T>none() : first)
                  .run(
                      engine,
                      new ReadRows<>(new TextInput(texts), shape),
                      surveyed(texts),
                      shape.type());
          // Only the whole of a sparse input shows its dimension.
          int dimensions = (int) read.account.dimensions();
          if (texts.stream()
              .map(text -> (NumberLayout) text.layout())
              .anyMatch(layout -> layout.isSparse() && layout.numbers() < dimensions)) {
            texts = formats.survey(engine.storage(), files, reading, dimensions);
            read =
                first.run(
                    engine,
                    new ReadRows<>(new TextInput(texts), shape),
                    surveyed(texts),
                    shape.type());
          }
          if (shape.isInput()) {
            describe(engine, read.rows, shape.noun());
            checkScale(engine, files, read.underflow);
            Rereading.explain(engine, texts, reading, read.account, read.rows.count());
          }
          return Optional.of(scope.keep(read.rows));
        });
  }

  private static void checkScale(Mpc mpc, List<InputFile> files, Underflow underflow) {
    if (underflow.isCertain()) {
      throw new InputException(
          files.get(0).name()
              + ": the points differ by less than 1e-100, which is too little to square; use a finer unit");
    } else if (underflow.isPossible()) {
      mpc.explain(
          "Some coordinates are nearer to 0 than 1e-100. Points less than 1e-150 apart may count as one.");
    }
  }

  private static void describe(Mpc mpc, Dataset<?> rows, String noun) {
    boolean arePoints = rows.type().equals(Point.TYPE) && !rows.isEmpty();
    mpc.explain(
        "Read %s%s."
            .formatted(
                counted(rows.count(), noun),
                arePoints ? " of " + counted(rows.widest() - Point.FIRST, "dimension") : ""));
  }

  @FunctionalInterface
  private interface Formats {
    List<TextFile> survey(Source source, List<InputFile> files, Reading reading, int dimensions);
  }

  @FunctionalInterface
  private interface Maker<T> extends Serializable {
    void make(double[] values, RowBuilder<T> to);
  }

  /** What a table's rows become. Only those of the input count towards n. */
  private record Shape<T>(String noun, RecordType<T> type, boolean isInput, Maker<T> maker)
      implements Serializable {}

  private record ReadRows<T>(TextInput text, Shape<T> shape) implements IoPlan.IoRound<Rows<T>> {
    @Override
    public String name() {
      return "read " + shape.noun() + "s";
    }

    @Override
    public Rows<T> planIo(IoPlan plan) {
      Rows<T> sink = new Rows<>(plan, shape);
      plan.mapLines(text, file -> ((NumberLayout) file.layout()).parser(sink, file));
      return sink;
    }
  }

  private static final class Rows<T> implements NumberSink, OneJob.Read<T> {
    final Output<T> rows;
    final Account account;
    final Underflow underflow;
    private final Shape<T> shape;
    private final boolean arePoints;
    private final @Nullable RecordCount size;
    private final RowBuilder<T> row;

    Rows(IoPlan plan, Shape<T> shape) {
      this.shape = shape;
      rows = plan.output(shape.noun() + "s", shape.type());
      size = shape.isInput() ? plan.countSize() : null;
      row = shape.type().newRow();
      account = plan.keep(new Account());
      underflow = plan.keep(new Underflow());
      arePoints = shape.type().equals(Point.TYPE);
    }

    @Override
    public Dataset<T> records() {
      return rows;
    }

    @Override
    public Account account() {
      return account;
    }

    @Override
    public void addRow(double[] values) {
      shape.maker().make(values, row.clear());
      if (size != null) {
        size.add(row.words());
      }
      if (arePoints) {
        underflow.add(values);
      }
      rows.add(row);
    }

    /** Rounding could make intervals that overlap touch, while a point merely moves a little. */
    @Override
    public String faultOfLarge(double value, String cell) {
      Long integer = arePoints ? null : Longs.tryParse(cell);
      if (Math.abs(value) > Point.LIMIT) {
        return "is beyond the limit of 1e100";
      }
      return integer != null && new BigDecimal(value).compareTo(BigDecimal.valueOf(integer)) != 0
          ? "is an integer that a double would round; use a coarser unit"
          : "";
    }
  }
}
