package io.roundwise.internal.registry;

import static io.roundwise.internal.registry.Algorithm.bounded;
import static io.roundwise.internal.registry.Algorithm.exact;
import static io.roundwise.internal.text.Phrases.counted;

import io.roundwise.data.Element;
import io.roundwise.data.Interval;
import io.roundwise.data.ItemSet;
import io.roundwise.internal.answers.Valued;
import io.roundwise.internal.checks.CoverageCheck;
import io.roundwise.internal.checks.IntervalsCheck;
import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.NumberTables;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.formats.SetFiles;
import io.roundwise.internal.problems.intervals.BlockIntervals;
import io.roundwise.internal.problems.intervals.DoublingIntervals;
import io.roundwise.internal.problems.intervals.ExactIntervals;
import io.roundwise.internal.problems.intervals.LocalFirstIntervals;
import io.roundwise.internal.problems.submodular.Coverage;
import io.roundwise.internal.problems.submodular.Greedy;
import io.roundwise.internal.problems.submodular.Maximization;
import io.roundwise.internal.problems.submodular.PooledGreedy;
import io.roundwise.internal.problems.submodular.RandGreedi;
import io.roundwise.internal.problems.submodular.SampleAndPrune;
import io.roundwise.internal.problems.submodular.SubmodularAlgorithm;
import io.roundwise.internal.problems.submodular.ThresholdGreedy;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.primitives.Feed;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The entries of {@code max-cover} and {@code intervals}. */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
final class SelectionProblems {
  private static final Constant SLACK =
      Constant.real(
          "slack",
          0.5,
          0,
          1,
          "the share of e that one step may lose; 0 takes the proof's 1 / log n");
  private static final String FEW_SOLUTIONS = "S of 3k + 8 sets";
  private static final String ALL_PICKS = "S of about sqrt(nk) sets";
  private static final String IM = "Im, Moseley and Sun 2017";
  private static final String ROW_SPACE = "S of about 64 ln(total weight) / e";

  private SelectionProblems() {}

  static Problem<Dataset<ItemSet>, Element> maxCover() {
    Algorithm<Dataset<ItemSet>, Element> randGreedi =
        new Algorithm<>(
            "rand-greedi",
            ALL_PICKS,
            "2 rounds",
            "Barbosa, Ene, Nguyen and Ward 2015",
            covering(knobs -> new RandGreedi()));
    Algorithm<Dataset<ItemSet>, Element> sampleAndPrune =
        new Algorithm<>(
            "sample-and-prune",
            FEW_SOLUTIONS,
            "O(log(k) / e) thresholds",
            "Kumar, Moseley, Vassilvitskii and Vattani 2013",
            covering(knobs -> new SampleAndPrune(knobs.epsilon())));
    return new Problem<>(
        "max-cover",
        "Chooses k sets that cover many items.",
        "set from 1",
        "testdata/baskets.txt out -k 2",
        "Items covered: %s",
        Objective.LARGEST,
        SelectionProblems::readSets,
        Auto.needingSpace(
            (mpc, sets, given) -> {
              Maximization task = task(sets, given);
              if (task.ground().words() <= mpc.space()) {
                return new Auto.Choice<>(
                    "greedy", covering(knobs -> new Greedy()), "the sets fit on one machine");
              }
              mpc.requireSpace(
                  Math.min(task.ground().words(), SampleAndPrune.spaceNeeded(task)),
                  counted(task.k(), "set"));
              return RandGreedi.fits(task, mpc.space())
                  ? new Auto.Choice<>(randGreedi, "one machine holds the picks of all")
                  : new Auto.Choice<>(sampleAndPrune, "one machine may not hold the picks of all");
            }),
        List.of(
            randGreedi,
            sampleAndPrune,
            new Algorithm<>(
                "pooled",
                ALL_PICKS,
                "O(1/e) rounds",
                "Barbosa, Ene, Nguyen and Ward 2016",
                covering(knobs -> new PooledGreedy(knobs.epsilon()))),
            new Algorithm<>(
                "threshold",
                FEW_SOLUTIONS,
                "O(1/e) rounds from " + ALL_PICKS,
                "Liu and Vondrak 2019",
                covering(knobs -> new ThresholdGreedy(knobs.epsilon())))),
        Set.of(Knobs.K));
  }

  static Problem<Dataset<Interval>, Interval> intervals() {
    return new Problem<>(
        "intervals",
        "Chooses heavy intervals that do not overlap.",
        "start, end, weight",
        "testdata/bookings.csv out",
        "Weight of the intervals: %s",
        Objective.LARGEST,
        SelectionProblems::readIntervals,
        Auto.needingSpace(
            (mpc, intervals, given) ->
                mpc.fits(intervals)
                    ? new Auto.Choice<>(
                        "exact",
                        exact(new ExactIntervals()::choose),
                        "the intervals fit on one machine")
                    : new Auto.Choice<>(
                        "local-first",
                        bounded(knobs -> new LocalFirstIntervals(knobs.epsilon())::choose),
                        "the intervals exceed S")),
        List.of(
            new Algorithm<Dataset<Interval>, Interval>(
                    "doubling",
                    ROW_SPACE,
                    "O(log n) steps",
                    IM,
                    Algorithm.unbounded(
                        knobs -> new DoublingIntervals(knobs.epsilon(), knobs.real(SLACK))::choose))
                .with(SLACK),
            new Algorithm<Dataset<Interval>, Interval>(
                    "blocks",
                    ROW_SPACE,
                    "O(log(1/e) log_S n) steps",
                    IM,
                    Algorithm.unbounded(
                        knobs -> new BlockIntervals(knobs.epsilon(), knobs.real(SLACK))::choose))
                .with(SLACK)));
  }

  private static Maximization task(Dataset<ItemSet> sets, Knobs knobs) {
    return new Maximization(Coverage.elements(sets), new Coverage(), knobs.k());
  }

  private static Algorithm.Solver<Dataset<ItemSet>, Element> covering(
      Function<Knobs, SubmodularAlgorithm> method) {
    return Algorithm.valued(
        knobs ->
            (mpc, sets) -> {
              SubmodularAlgorithm.Chosen chosen =
                  method.apply(knobs).choose(mpc, task(sets, knobs));
              return new Valued<>(chosen.elements(), (long) chosen.value());
            });
  }

  private static Domain.Loaded<Dataset<ItemSet>, Element> readSets(
      Engine engine, List<InputFile> files, ReadOptions options, boolean shortcuts) {
    Dataset<ItemSet> sets = SetFiles.read(engine, Domain.only(InputFile.Role.DATA, files), options);
    return new Domain.Loaded<>() {
      @Override
      public Dataset<ItemSet> input() {
        return sets;
      }

      @Override
      public Verdict check(Dataset<Element> chosen, Knobs knobs, boolean maximal) {
        return CoverageCheck.run(engine, sets, numbers(chosen), knobs.k());
      }

      @Override
      public Verdict checkFiles(Knobs knobs, boolean maximal) {
        return CoverageCheck.run(
            engine,
            sets,
            numbers(NumberTables.claims(engine, Domain.only(InputFile.Role.ANSWER, files), 1)),
            knobs.k());
      }

      @Override
      public AnswerWriter.Written write(Dataset<Element> chosen, Knobs knobs) {
        return AnswerWriter.write(engine, numbers(chosen), set -> 0);
      }
    };
  }

  private static Feed<Index> numbers(Dataset<?> records) {
    return Feed.of(records)
        .mapRows(Index.TYPE, (row, position, to) -> to.putLong(row.word(0)).keep());
  }

  private static Domain.Loaded<Dataset<Interval>, Interval> readIntervals(
      Engine engine, List<InputFile> files, ReadOptions options, boolean shortcuts) {
    Dataset<Interval> intervals =
        NumberTables.intervals(engine, Domain.only(InputFile.Role.DATA, files), options);
    return new Domain.Loaded<>() {
      @Override
      public Dataset<Interval> input() {
        return intervals;
      }

      @Override
      public Verdict check(Dataset<Interval> chosen, Knobs knobs, boolean maximal) {
        return IntervalsCheck.run(engine, intervals, chosen);
      }

      @Override
      public Verdict checkFiles(Knobs knobs, boolean maximal) {
        return check(
            NumberTables.chosenIntervals(engine, Domain.only(InputFile.Role.ANSWER, files)),
            knobs,
            maximal);
      }

      @Override
      public AnswerWriter.Written write(Dataset<Interval> chosen, Knobs knobs) {
        return AnswerWriter.write(engine, Feed.of(chosen), interval -> interval.real(2));
      }
    };
  }
}
