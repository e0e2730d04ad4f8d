package io.roundwise.internal.problems.submodular;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.data.Submodular;
import io.roundwise.internal.input.SetFiles;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The entry of {@code max-cover}: its algorithms, and what {@code auto} picks. */
public final class MaxCoverProblem {
  private static final Regime.Needs ALL_PICKS =
      Regime.SUBLINEAR.from("(2 sqrt(nk) + 3k + 8)(w + 3)");
  private static final String HALF_OF_GREEDY = "31% of the maximum in expectation";

  public static final Problem<Dataset<ItemSet>, Element> MAX_COVER =
      maxCover(new Coverage(), "Items covered");

  private MaxCoverProblem() {}

  public static Problem<Dataset<ItemSet>, Element> maxCover(Submodular function, String valueName) {
    Alone<ItemSet, Element> greedy =
        new Alone<ItemSet, Element>(
                "greedy",
                "choose greedily",
                set -> Element.TYPE,
                (mpc, knobs) -> new Greedy(function, knobs.k()))
            .needing((sets, words) -> words + sets);
    return Entry.command("max-cover", "Chooses k sets that cover many items.")
        .writing("set from 1")
        .example("testdata/baskets.txt out -k 2")
        .maximising(valueName)
        .taking(Knobs.K)
        .on(
            new TableDomain<>(
                new SetFiles(),
                AnswerFormat.leading(1, set -> 0),
                List.of(ResultColumn.integer("set")),
                new CoverageCheck()))
        .lists(
            named("rand-greedi", "Barbosa, Ene, Nguyen and Ward 2015")
                .needing(ALL_PICKS)
                .takes("2 rounds")
                .gives(HALF_OF_GREEDY)
                .by(covering(function, knobs -> new RandGreedi()::choose)),
            named("sample-and-prune", "Kumar, Moseley, Vassilvitskii and Vattani 2013")
                .needing(Regime.SUBLINEAR.from("(3k + 8)(w + 3)"))
                .takes("O(log(k) / e) thresholds")
                .gives("63% - e of the maximum")
                .by(covering(function, knobs -> new SampleAndPrune(knobs.epsilon())::choose)),
            named("pooled", "Barbosa, Ene, Nguyen and Ward 2016")
                .needing(ALL_PICKS)
                .takes("O(1/e) rounds")
                .gives(HALF_OF_GREEDY)
                .inThePaper(
                    "63% - e in expectation, with 1/e groups of machines in each of 1/e phases")
                .by(covering(function, knobs -> new PooledGreedy(knobs.epsilon())::choose)),
            named("threshold", "Liu and Vondrak 2019")
                .needing(Regime.SUBLINEAR.from("(3k + 8 + 2 ln k / e)(w + 3)"))
                .takes("O(1/e) rounds from S of about sqrt(nk) sets")
                .gives("63% - O(e) of the maximum")
                .by(covering(function, knobs -> new ThresholdGreedy(knobs.epsilon())::choose)),
            named("greedy", "Nemhauser, Wolsey and Fisher 1978")
                .onOneMachineOf("n (w + 2)")
                .gives("63% of the maximum")
                .by(greedy.method()))
        .autoGives("63% of the maximum on one machine, and otherwise that of its choice")
        .ifItFits(greedy, Intake::of)
        .when(
            (mpc, sets, knobs) -> holdsAllPicks(mpc, task(sets, function, knobs)),
            "rand-greedi",
            "one machine holds the picks of all")
        .otherwise("sample-and-prune", "one machine may not hold the picks of all");
  }

  /** Refuses an S at which no rule would do, with the least at which one would. */
  private static boolean holdsAllPicks(Mpc mpc, Maximization task) {
    mpc.requireSpace(
        Math.min(task.ground().words(), task.spaceForSampling()), counted(task.k(), "set"));
    return RandGreedi.fits(task, mpc.space());
  }

  private static Maximization task(Dataset<ItemSet> sets, Submodular function, Knobs knobs) {
    return new Maximization(Coverage.elements(sets), function, knobs.k());
  }

  private static Algorithm.Method<Dataset<ItemSet>, Element> covering(
      Submodular function, Function<Knobs, BiFunction<Mpc, Maximization, Ending<Element>>> method) {
    return knobs -> (mpc, sets) -> method.apply(knobs).apply(mpc, task(sets, function, knobs));
  }
}
