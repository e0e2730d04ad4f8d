package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;

import com.google.common.primitives.Longs;
import io.roundwise.data.Interval;
import io.roundwise.data.Point;
import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.RecordCount;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.numbers.NumberFormats;
import io.roundwise.internal.input.numbers.NumberSink;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables of numbers, in one map-only job: points, intervals, and answers about them.
 *
 * @param noun what a row is called
 * @param isInput whether the rows count towards n and are described, as those of an answer are not
 */
public record NumberTables<T>(
    String noun, RecordType<T> type, boolean isInput, Formats formats, Maker<T> maker)
    implements InputKind<T, Dataset<T>>, Serializable {
  public static final NumberTables<Point> POINTS =
      new NumberTables<>(
          "point",
          Point.TYPE,
          /* isInput= */ true,
          files -> NumberFormats.points(files, 0),
          RowBuilder::putDoubles);
  public static final NumberTables<Interval> INTERVALS =
      new NumberTables<>(
          "interval",
          Interval.TYPE,
          /* isInput= */ true,
          NumberFormats::intervals,
          NumberTables::putInterval);
  public static final NumberTables<Point> CENTRES = POINTS.inAnAnswer("centre");
  public static final NumberTables<Interval> CHOSEN_INTERVALS = INTERVALS.inAnAnswer("answer line");

  @FunctionalInterface
  interface Formats extends Serializable {
    List<TextFile> survey(Survey files);
  }

  @FunctionalInterface
  interface Maker<T> extends Serializable {
    void make(RowBuilder<T> to, double[] values);
  }

  /** An answer whose lines start with one or two whole numbers, and may have a weight. */
  public static NumberTables<Claim> claims(int whole) {
    return new NumberTables<>(
        "answer line",
        Claim.TYPE,
        /* isInput= */ false,
        files -> NumberFormats.claims(files, whole),
        (to, values) -> {
          if (Arrays.stream(values, 0, whole).anyMatch(value -> !Numbers.isWhole(value))) {
            throw new BadLineException("a line of the answer must start with whole numbers");
          }
          to.putLong((long) values[0])
              .putLong((long) values[whole - 1])
              .putDouble(values.length > whole ? values[whole] : Claim.NO_WEIGHT);
        });
  }

  @Override
  public Surveyed survey(Survey files) {
    return Surveyed.of(files, formats.survey(files));
  }

  @Override
  public Dataset<T> read(Attempt<T> attempt) {
    Survey files = attempt.survey();
    Surveyed input = survey(files);
    String job = "read " + noun + "s";
    OptionalInt sparse = NumberFormats.sparseDimensions(input.texts());
    Rows read =
        sparse.isEmpty()
            ? attempt.run(input, job, type, Rows::new)
            : attempt.engine().run(input.round(job, Rows::new));
    // Only the whole of a sparse input shows its dimension.
    int dimensions = (int) read.account().dimensions();
    if (sparse.orElse(dimensions) < dimensions) {
      input = Surveyed.of(files, NumberFormats.points(files, dimensions));
      read = attempt.run(input, job, type, Rows::new);
    }
    if (isInput) {
      describe(attempt.engine(), files.files(), read);
      input.explain(attempt.engine(), read.account(), read.records.count());
    }
    return attempt.scope().keep(read.records);
  }

  private NumberTables<T> inAnAnswer(String otherNoun) {
    return new NumberTables<>(otherNoun, type, /* isInput= */ false, formats, maker);
  }

  private static void putInterval(RowBuilder<Interval> to, double[] values) {
    if (values[1] < values[0]) {
      throw new BadLineException(
          "the interval ends at %s, before its start at %s"
              .formatted(Numbers.format(values[1]), Numbers.format(values[0])));
    }
    to.putDouble(values[0]).putDouble(values[1]).putDouble(values.length > 2 ? values[2] : 1);
  }

  private void describe(Mpc mpc, List<InputFile> files, Rows read) {
    Dataset<T> rows = read.records;
    mpc.explain(
        "Read %s%s."
            .formatted(
                counted(rows.count(), noun),
                read.arePoints && !rows.isEmpty()
                    ? " of " + counted(rows.widest() - Point.FIRST, "dimension")
                    : ""));
    if (read.underflow.isCertain()) {
      throw new InputException(
          files.get(0).name()
              + ": the points differ by less than 1e-100, which is too little to square; use a finer unit");
    } else if (read.underflow.isPossible()) {
      mpc.explain(
          "Some coordinates are nearer to 0 than 1e-100. Points less than 1e-150 apart may count as one.");
    }
  }

  private final class Rows extends InputSink<T> implements NumberSink {
    final boolean arePoints = type.equals(Point.TYPE);
    final Underflow underflow;
    private final @Nullable RecordCount size;
    private final RowBuilder<T> row = type.newRow();

    Rows(IoPlan plan) {
      super(plan, noun + "s", type);
      size = isInput ? plan.measureInput(new RecordCount()) : null;
      underflow = new Underflow(account(), plan.keep("coarse points", new DistinctSketch()));
    }

    @Override
    public void addRow(double[] values) {
      maker.make(row.clear(), values);
      if (size != null) {
        size.add(row.words());
      }
      if (arePoints) {
        underflow.add(values);
      }
      records.add(row);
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
