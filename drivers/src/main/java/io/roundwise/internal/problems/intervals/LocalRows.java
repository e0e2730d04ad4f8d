package io.roundwise.internal.problems.intervals;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Streams;
import io.roundwise.internal.problems.intervals.Reach.Option;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Loads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * The first table: what one machine's intervals reach. A row has the best selection that ends
 * within the machine, and those that end with a crossing interval.
 *
 * @param everyRow whether each interval's end has a row, or only where crossing ones land; a
 *     machine's first place always has
 * @param slices how many machines share the rows of a stretch
 */
record LocalRows(
    Timeline line, Dataset<Index> machines, WeightClasses classes, boolean everyRow, long slices)
    implements Round<Dataset<Reach>> {
  /** A row takes time in proportion to its stretch, so longer stretches only slow a run down. */
  static final long LONGEST_STRETCH = 8192;

  static Dataset<Reach> of(Mpc mpc, Timeline line, WeightClasses classes, boolean everyRow) {
    for (long slices = 1; ; ) {
      Trial<Dataset<Reach>> rows =
          mpc.tryRun(new LocalRows(line, mpc.range(line.machines()), classes, everyRow, slices));
      if (!rows.overflowed()) {
        return rows.result();
      }
      long enough =
          Loads.machinesForDealing(
              line.share(), mpc.space() / Reach.wordsFor(classes.mostOptions()));
      checkState(slices < enough, "a row is wider than its classes allow");
      slices = Math.min(enough, (long) (2 * slices * rows.overload()));
    }
  }

  @Override
  public Dataset<Reach> plan(Plan plan) {
    Inbox<Span> spans = plan.inbox(Span.class);
    Inbox<Index> wanted = plan.inbox(Index.class);
    LongConsumer ask =
        place -> wanted.send(line.machineOf(place) * slices + place % slices, new Index(place));
    plan.map(machines, machine -> ask.accept(line.first(machine.value())));
    plan.map(
        line.spans(),
        span -> {
          LongStream.range(0, slices)
              .forEach(slice -> spans.send(line.machineOf(span.from()) * slices + slice, span));
          if ((everyRow || line.crosses(span)) && span.to() % line.share() != 0) {
            ask.accept(span.to());
          }
        });
    Output<Reach> rows = plan.output("rows", Reach.class);
    plan.compute(
        line.machines() * slices,
        machine -> {
          List<Span> byEnd =
              Streams.stream(spans.received()).sorted(Comparator.comparingLong(Span::to)).toList();
          wanted.received().sort().forEach(place -> rows.add(row(place.value(), byEnd)));
        });
    return rows;
  }

  private Reach row(long from, List<Span> byEnd) {
    long end = line.first(line.machineOf(from) + 1);
    double[] bestBy = new double[(int) (end - from) + 1];
    int next = 0;
    for (int place = 0; place < bestBy.length; place++) {
      bestBy[place] = place == 0 ? 0 : bestBy[place - 1];
      for (; next < byEnd.size() && byEnd.get(next).to() <= from + place; next++) {
        bestBy[place] = Math.max(bestBy[place], endingWith(byEnd.get(next), from, bestBy));
      }
    }
    List<Option> options =
        new ArrayList<>(List.of(new Option(end, bestBy[bestBy.length - 1], Reach.DIRECT)));
    for (Span crossing : byEnd.subList(next, byEnd.size())) {
      double weight = endingWith(crossing, from, bestBy);
      if (weight > options.get(options.size() - 1).weight()) {
        options.add(new Option(crossing.to(), weight, Reach.DIRECT));
      }
    }
    return classes.prune(from, options.stream());
  }

  private static double endingWith(Span span, long from, double[] bestBy) {
    return span.from() < from ? 0 : bestBy[(int) (span.from() - from)] + span.weight();
  }
}
