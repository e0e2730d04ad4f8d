package io.roundwise.internal.problems.submodular;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.data.Submodular;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Dataset;
import java.util.List;
import java.util.Set;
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
    Algorithm<Dataset<ItemSet>, Element> randGreedi =
        new Algorithm<>(
            "rand-greedi",
            ALL_PICKS,
            "2 rounds",
            HALF_OF_GREEDY,
            "Barbosa, Ene, Nguyen and Ward 2015",
            covering(function, knobs -> new RandGreedi()));
    Algorithm<Dataset<ItemSet>, Element> sampleAndPrune =
        new Algorithm<>(
            "sample-and-prune",
            Regime.SUBLINEAR.from("(3k + 8)(w + 3)"),
            "O(log(k) / e) thresholds",
            "63% - e of the maximum",
            "Kumar, Moseley, Vassilvitskii and Vattani 2013",
            covering(function, knobs -> new SampleAndPrune(knobs.epsilon())));
    Alone<ItemSet, Element> greedy =
        Alone.<ItemSet, Element>tuned(
                "greedy",
                "choose greedily",
                Element.TYPE,
                (mpc, knobs) -> new Greedy(function, knobs.k()))
            .onlyIf((sets, words, space, knobs) -> words + sets <= space);
    return new Problem<>(
        "max-cover",
        "Chooses k sets that cover many items.",
        "set from 1",
        "testdata/baskets.txt out -k 2",
        valueName,
        Objective.LARGEST,
        new SetDomain(greedy),
        Auto.needingSpace(
            "63% of the maximum on one machine, and otherwise that of its choice",
            greedy.orElse(
                (mpc, sets, given) -> {
                  Maximization task =
                      new Maximization(Coverage.elements(sets), function, given.k());
                  mpc.requireSpace(
                      Math.min(task.ground().words(), SampleAndPrune.spaceNeeded(task)),
                      counted(task.k(), "set"));
                  return RandGreedi.fits(task, mpc.space())
                      ? new Auto.Choice<>(randGreedi, "one machine holds the picks of all")
                      : new Auto.Choice<>(
                          sampleAndPrune, "one machine may not hold the picks of all");
                })),
        List.of(
            randGreedi,
            sampleAndPrune,
            new Algorithm<>(
                    "pooled",
                    ALL_PICKS,
                    "O(1/e) rounds",
                    HALF_OF_GREEDY,
                    "Barbosa, Ene, Nguyen and Ward 2016",
                    covering(function, knobs -> new PooledGreedy(knobs.epsilon())))
                .inThePaper(
                    "63% - e in expectation, with 1/e groups of machines in each of 1/e phases"),
            new Algorithm<>(
                "threshold",
                Regime.SUBLINEAR.from("(3k + 8 + 2 ln k / e)(w + 3)"),
                "O(1/e) rounds from S of about sqrt(nk) sets",
                "63% - O(e) of the maximum",
                "Liu and Vondrak 2019",
                covering(function, knobs -> new ThresholdGreedy(knobs.epsilon())))),
        Set.of(Knobs.K));
  }

  private static Algorithm.Method<Dataset<ItemSet>, Element> covering(
      Submodular function, Function<Knobs, SubmodularAlgorithm> method) {
    return (mpc, sets, knobs) ->
        method
            .apply(knobs)
            .choose(mpc, new Maximization(Coverage.elements(sets), function, knobs.k()));
  }
}
