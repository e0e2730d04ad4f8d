package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.counted;

import io.roundwise.data.Interval;
import io.roundwise.data.Point;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.task.IoPlan;
import io.roundwise.internal.task.RecordCount;
import io.roundwise.internal.task.TextInput;
import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.Encoding;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Numbers;
import io.roundwise.internal.text.RereadException;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.TextFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads tables of numbers, in one map-only job: points, intervals, and answers about them. */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public final class NumberTables {
  private NumberTables() {}

  public static Dataset<Point> points(Engine engine, List<InputFile> files, ReadOptions options) {
    if (options.weightColumn() != null) {
      throw new InputException("points have no weights; --columns picks their coordinates");
    }
    return read(engine, files, options, coordinates("point", /* isInput= */ true));
  }

  public static Dataset<Interval> intervals(
      Engine engine, List<InputFile> files, ReadOptions options) {
    return read(engine, files, options, spans("interval", /* isInput= */ true));
  }

  public static Dataset<Point> centres(Engine engine, List<InputFile> files) {
    return read(engine, files, ReadOptions.DETECT, coordinates("centre", /* isInput= */ false));
  }

  public static Dataset<Interval> chosenIntervals(Engine engine, List<InputFile> files) {
    return read(engine, files, ReadOptions.DETECT, spans("answer line", /* isInput= */ false));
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
        new Shape<>(
            "answer line",
            Claim.TYPE,
            /* isInput= */ false,
            columns -> columns.first(whole, whole + 1),
            maker));
  }

  private static Shape<Point> coordinates(String noun, boolean isInput) {
    return new Shape<>(
        noun,
        Point.TYPE,
        isInput,
        NumberColumns::coordinates,
        (values, to) -> to.putDoubles(values));
  }

  private static Shape<Interval> spans(String noun, boolean isInput) {
    return new Shape<>(
        noun,
        Interval.TYPE,
        isInput,
        NumberColumns::interval,
        (values, to) -> {
          if (values[1] < values[0]) {
            throw new BadLineException(
                "the interval ends at %s, before its start at %s"
                    .formatted(Numbers.format(values[1]), Numbers.format(values[0])));
          }
          to.putDouble(values[0]).putDouble(values[1]).putDouble(values.length > 2 ? values[2] : 1);
        });
  }

  private static <T> Dataset<T> read(
      Engine engine, List<InputFile> files, ReadOptions options, Shape<T> shape) {
    return Rereading.untilRead(
        engine,
        (learnt, collisions, scope) -> {
          boolean streamed = learnt.contains(RereadException.Reason.LINE_BREAK_IN_FIELD);
          Set<String> notes = new LinkedHashSet<>();
          List<TextFile> texts = detect(engine, files, options, shape, streamed, notes);
          Dataset<T> rows = engine.run(new ReadRows<>(new TextInput(texts), shape));
          if (shape.isInput()) {
            describe(engine, rows, shape.noun(), notes);
          }
          return Optional.of(scope.keep(rows));
        });
  }

  private static void describe(Mpc mpc, Dataset<?> rows, String noun, Set<String> guesses) {
    boolean arePoints = rows.type().equals(Point.TYPE) && !rows.isEmpty();
    mpc.explain(
        "Read %s%s."
            .formatted(
                counted(rows.count(), noun),
                arePoints ? " of " + counted(rows.widest() - Point.FIRST, "dimension") : ""));
    guesses.stream().limit(20).forEach(mpc::explain);
  }

  private static List<TextFile> detect(
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      Shape<?> shape,
      boolean streamed,
      Set<String> notes) {
    List<TextFile> texts = new ArrayList<>();
    int columnsSoFar = 0;
    List<String> names = List.of();
    List<String> namesRead = List.of();
    for (InputFile file : files) {
      Sample sample =
          Sample.of(engine.storage(), file, file.isResult() ? Encoding.UTF8 : options.encoding());
      NumberSniffer table = new NumberSniffer(sample, options, names, notes);
      NumberLayout layout =
          table.layout(shape.columns().of(new NumberColumns(table, options, notes)), streamed);
      if (!table.isEmpty()) {
        if (columnsSoFar > 0 && layout.columns().size() != columnsSoFar) {
          throw table.fault(
              "this file has %s of numbers where an earlier one has %s"
                  .formatted(counted(layout.columns().size(), "column"), columnsSoFar));
        }
        columnsSoFar = layout.columns().size();
      }
      if (!table.names().isEmpty() && !table.isEmpty()) {
        List<String> read = layout.columns().stream().map(table.names()::get).toList();
        if (!read.equals(namesRead) && Set.copyOf(read).equals(Set.copyOf(namesRead))) {
          throw table.fault(
              "this file has its columns in another order than an earlier one; name them with --columns");
        }
        names = table.names();
        namesRead = read;
      }
      texts.add(sample.text().with(layout));
    }
    return texts;
  }

  @FunctionalInterface
  private interface Columns extends Serializable {
    List<Integer> of(NumberColumns columns);
  }

  @FunctionalInterface
  private interface Maker<T> extends Serializable {
    void make(double[] values, RowBuilder<T> to);
  }

  /** What a table's rows become. Only those of the input count towards n. */
  private record Shape<T>(
      String noun, RecordType<T> type, boolean isInput, Columns columns, Maker<T> maker)
      implements Serializable {}

  private record ReadRows<T>(TextInput text, Shape<T> shape) implements IoPlan.IoRound<Dataset<T>> {
    @Override
    public String name() {
      return "read " + shape.noun() + "s";
    }

    @Override
    public Dataset<T> planIo(IoPlan plan) {
      Output<T> rows = plan.output(shape.noun() + "s", shape.type());
      RecordCount size = shape.isInput() ? plan.countSize() : null;
      RowBuilder<T> row = shape.type().newRow();
      // Rounding could make intervals that overlap touch, while a point merely moves a little.
      boolean exact = !shape.type().equals(Point.TYPE);
      plan.mapLines(
          text,
          file ->
              ((NumberLayout) file.layout())
                  .parser(
                      file,
                      exact,
                      values -> {
                        shape.maker().make(values, row.clear());
                        if (size != null) {
                          size.add(row.words());
                        }
                        rows.add(row);
                      }));
      return rows;
    }
  }
}
