package io.roundwise.internal.problems.submodular;

import com.google.common.collect.Streams;
import io.roundwise.data.Element;
import io.roundwise.internal.problems.submodular.ThresholdPhase.Offers;
import io.roundwise.internal.problems.submodular.ThresholdPhase.Score;
import io.roundwise.internal.problems.submodular.ThresholdPhase.Solutions;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.util.Comparator;

/**
 * Threshold greedy for all guesses of the optimum at once: 1 - 1/e - O(ε) in O(1/ε) rounds (Liu and
 * Vondrák, 2019). In each phase a guess's machine extends its solution from a shared sample, other
 * machines filter the elements against that, and it takes what passes. An offer stays open only
 * while it could pass its guess's last threshold, and the phases end when none is open.
 */
public record ThresholdGreedy(double epsilon) {
  public Ending<Element> choose(Mpc mpc, Maximization task) {
    long copies = Guesses.needed((double) task.k(), epsilon) * (task.ground().widest() + 1);
    mpc.requireSpace(Math.max(task.spaceForSampling(), copies), "a solution of " + task.k());
    long phases = (long) Math.ceil(1 / epsilon);
    double step = 1 - 1.0 / (phases + 1);
    Guesses first = Guesses.of(mpc, task, epsilon);
    Guesses last = first.lowered(StrictMath.pow(step, (double) phases));
    Solutions solutions = new Solutions(mpc.empty(Tagged.class), mpc.empty(Score.class));
    Offers open = new Offers(last.offers(task), task.ground().words() + task.ground().count());
    try (Scope scope = mpc.scope()) {
      for (long phase = 1; phase <= phases && open.all().count() > 0; phase++) {
        // Lazy greedy on all open offers passes through the remaining thresholds by itself.
        double rate = task.sampleRate(open.wordsPerGuess(), mpc.space());
        Guesses now =
            phase > 1 && rate == 1 ? last : first.lowered(StrictMath.pow(step, (double) phase));
        ThresholdPhase.Result result =
            new ThresholdPhase(task, now, last)
                .run(mpc, solutions, open, phase == 1 ? Math.min(0.5, rate) : rate);
        solutions = result.solutions();
        open = new Offers(Feed.of(result.open()), result.wordsPerGuess());
        scope.releaseAllBut(solutions.elements(), solutions.scores(), result.open());
      }
      scope.keep(solutions.elements());
      scope.keep(solutions.scores());
    }
    Score best =
        Streams.stream(mpc.collect(solutions.scores()))
            .max(Comparator.comparingDouble(Score::value))
            .orElse(new Score(0, 0));
    Dataset<Element> elements =
        elementsOf(solutions, best.guess()).store(mpc, "take the best guess");
    Found<Element> winner = Found.of(elements).withValue(best.value());
    // The lowest threshold may leave some of k unspent.
    return elements.count() == task.k() ? winner : SampleAndPrune.spendTheRest(mpc, task, winner);
  }

  private static Feed<Element> elementsOf(Solutions solutions, long guess) {
    return Feed.of(solutions.elements())
        .map(Element.class, 0, each -> each.solution() == guess ? each.element() : null);
  }
}
