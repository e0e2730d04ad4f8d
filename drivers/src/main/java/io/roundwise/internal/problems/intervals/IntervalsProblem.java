package io.roundwise.internal.problems.intervals;

import static io.roundwise.internal.spec.Algorithm.OFTEN_LESS;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.data.Interval;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;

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
      Regime.SUBLINEAR.from("80 ln(8n^2 / e) / e + 200").and(OFTEN_LESS);

  private static final Alone<Interval, Interval> EXACTLY =
      Alone.of(
          "exact", ExactIntervals.STEP, Interval.TYPE, Sequential.plain(ExactIntervals::solve));

  public static final Problem<Dataset<Interval>, Interval> INTERVALS =
      new Problem<>(
          "intervals",
          "Chooses heavy intervals that do not overlap.",
          "start, end, weight",
          "testdata/bookings.csv out",
          "Weight of the intervals",
          Objective.LARGEST,
          new IntervalDomain(EXACTLY),
          Auto.needingSpace(
              "exact on one machine; otherwise 1 - e of the maximum where its bound shows it",
              EXACTLY.orElse(
                  (mpc, intervals, given) ->
                      new Auto.Choice<>(
                          "local-first",
                          measured(knobs -> new LocalFirstIntervals(knobs.epsilon())::choose),
                          "the intervals exceed S"))),
          List.of(
              new Algorithm<Dataset<Interval>, Interval>(
                      "doubling",
                      ROW_SPACE,
                      "O(log n) steps",
                      "within 1 + e/2 for each step",
                      IM,
                      measured(
                          knobs ->
                              new DoublingIntervals(knobs.epsilon(), knobs.real(SLACK))::choose))
                  .inThePaper("1 - e of the maximum, as here with --constant slack=0")
                  .with(SLACK),
              new Algorithm<Dataset<Interval>, Interval>(
                      "blocks",
                      ROW_SPACE,
                      "O(log(1/e) log_S n) steps",
                      "within 1 + e/2 for each step, and 1 + O(e) more for each level",
                      IM,
                      measured(
                          knobs -> new BlockIntervals(knobs.epsilon(), knobs.real(SLACK))::choose))
                  .inThePaper(
                      "1 - O(e) of the maximum for each level, as here with --constant slack=0")
                  .with(SLACK)));

  private IntervalsProblem() {}
}
