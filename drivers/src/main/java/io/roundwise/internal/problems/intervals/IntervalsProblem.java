package io.roundwise.internal.problems.intervals;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.data.Interval;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.stream.Stream;

/** The entry of {@code intervals}: its algorithms, and what {@code auto} picks. */
public final class IntervalsProblem {
  private static final Constant SLACK =
      Constant.real(
          "slack",
          0.5,
          0,
          1,
          "the share of e that one step may lose; 0 takes the proof's 1 / log n");
  private static final String IM = "Im, Moseley and Sun 2017";
  private static final Regime.Needs ROW_SPACE =
      Regime.SUBLINEAR.from("80 ln(8n^2 / e) / e + 200").oftenLess();

  private static final Alone<Interval, Interval> EXACTLY =
      Alone.of(
          "exact", ExactIntervals.STEP, Interval.TYPE, Sequential.plain(ExactIntervals::solve));

  public static final Problem<Dataset<Interval>, Interval> INTERVALS =
      Entry.command("intervals", "Chooses heavy intervals that do not overlap.")
          .writing("start, end, weight")
          .example("testdata/bookings.csv out")
          .maximising("Weight of the intervals")
          .on(
              new TableDomain<>(
                  NumberTables.INTERVALS,
                  new AnswerFormat<Interval>(0, 0, row -> row.get().weight())
                      .printer(Interval.TYPE),
                  Stream.of("start", "end", "weight").map(ResultColumn::real).toList(),
                  new IntervalsCheck()))
          .lists(
              named("doubling", IM)
                  .needing(ROW_SPACE)
                  .takes("O(log n) steps")
                  .gives("within 1 + e/2 for each step")
                  .inThePaper("1 - e of the maximum, as here with --constant slack=0")
                  .with(SLACK)
                  .by(knobs -> new DoublingIntervals(knobs.epsilon(), knobs.real(SLACK))::choose),
              named("blocks", IM)
                  .needing(ROW_SPACE)
                  .takes("O(log(1/e) log_S n) steps")
                  .gives("within 1 + e/2 for each step, and 1 + O(e) more for each level")
                  .inThePaper(
                      "1 - O(e) of the maximum for each level, as here with --constant slack=0")
                  .with(SLACK)
                  .by(knobs -> new BlockIntervals(knobs.epsilon(), knobs.real(SLACK))::choose),
              named("local-first", "after " + IM)
                  .needing(Regime.SUBLINEAR.from("200"))
                  .takes("a sort and O(1) rounds, and those of blocks if its bound is not near")
                  .gives("1 - e of the maximum where its bound shows it")
                  .by(knobs -> new LocalFirstIntervals(knobs.epsilon())::choose),
              named("exact", "the textbook dynamic program")
                  .onOneMachineOf("3n")
                  .gives(EXACT)
                  .by(EXACTLY.method()))
          .autoGives(
              "exact on one machine; otherwise 1 - e of the maximum where its bound shows it")
          .ifItFits(EXACTLY, Intake::of)
          .otherwise("local-first", "the intervals exceed S");

  private IntervalsProblem() {}
}
