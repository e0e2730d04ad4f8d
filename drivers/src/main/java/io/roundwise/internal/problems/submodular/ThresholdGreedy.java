package io.roundwise.internal.problems.submodular;

import com.google.common.collect.Streams;
import io.roundwise.data.Element;
import io.roundwise.internal.problems.submodular.ThresholdPhase.Score;
import io.roundwise.internal.problems.submodular.ThresholdPhase.Solutions;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.Comparator;

/**
 * Threshold greedy for all guesses of the optimum at once: 1 - 1/e - O(ε) in O(1/ε) rounds (Liu and
 * Vondrak, 2019). In each phase a guess's machine extends its solution from a shared sample, other
 * machines filter the elements against that, and it takes what passes.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public record ThresholdGreedy(double epsilon) implements SubmodularAlgorithm {
  @Override
  public Chosen choose(Mpc mpc, Maximization task) {
    long copies = Guesses.needed((double) task.k(), epsilon) * (task.ground().widest() + 1);
    mpc.requireSpace(Math.max(task.spaceForSampling(), copies), "a solution of " + task.k());
    long phases = (long) Math.ceil(1 / epsilon);
    Guesses guesses = Guesses.of(mpc, task, epsilon);
    Solutions solutions = new Solutions(mpc.empty(Tagged.TYPE), mpc.empty(Score.TYPE));

    for (long phase = 0;
        phase < phases && solutions.elements().count() < guesses.count() * task.k();
        phase++) {
      guesses = guesses.lowered(1 - 1.0 / (phases + 1));
      solutions = ThresholdPhase.run(mpc, task, guesses, solutions);
    }
    Score best =
        Streams.stream(mpc.collect(solutions.scores()))
            .max(Comparator.comparingDouble(Score::value))
            .orElse(new Score(0, 0));
    Chosen winner =
        new Chosen(
            elementsOf(solutions, best.guess()).store(mpc, "take the best guess"), best.value());
    // The lowest threshold may leave some of k unspent.
    return winner.elements().count() == task.k()
        ? winner
        : SampleAndPrune.spendTheRest(mpc, task, winner);
  }

  private static Feed<Element> elementsOf(Solutions solutions, long guess) {
    return Feed.of(solutions.elements())
        .mapRows(
            Element.TYPE,
            0,
            (row, position, to) -> row.word(0) == guess && to.putWords(row, 1, row.words()).keep());
  }
}
