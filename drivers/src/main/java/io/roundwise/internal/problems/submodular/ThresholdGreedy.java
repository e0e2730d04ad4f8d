package io.roundwise.internal.problems.submodular;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.roundwise.data.Element;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Trees;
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
      solutions = exhaust(mpc, task, guesses, solutions);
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

  /**
   * At S of about sqrt(nk) elements, what passes the first filter fits a machine. Else it is
   * sampled again.
   */
  private static Solutions exhaust(Mpc mpc, Maximization task, Guesses guesses, Solutions before) {
    Solutions solutions = before;
    Feed<Tagged> offers = guesses.offers(task);
    long wordsPerGuess = task.ground().words() + task.ground().count();
    double rate = Math.min(0.5, task.sampleRate(wordsPerGuess, mpc.space()));
    Loop loop = mpc.loop("offers left", offers.count());
    while (loop.isAbove(0)) {
      solutions = mpc.run(new ExtendSolutions(task, guesses, solutions.elements(), offers, rate));
      Dataset<Tagged> passed = mpc.empty(Tagged.TYPE);
      if (rate < 1) {
        long parts = task.parts(wordsPerGuess, mpc.space() - 2 * task.solutionWords());
        Filtered filtered =
            mpc.run(
                new FilterOffers(
                    task,
                    guesses,
                    Trees.broadcast(mpc, Feed.of(solutions.elements()), parts),
                    offers,
                    parts));
        passed = filtered.offers();
        wordsPerGuess = Math.min(passed.words(), parts * filtered.fullestPart().value());
        rate = task.sampleRate(wordsPerGuess, mpc.space());
      }
      offers = Feed.of(passed);
      loop.next(passed.count(), passed, solutions.elements(), solutions.scores());
    }
    return solutions;
  }

  private record Score(long guess, double value) {
    static final RecordType<Score> TYPE = RecordType.of(Score.class);
  }

  private record Solutions(Dataset<Tagged> elements, Dataset<Score> scores) {}

  private record Filtered(Dataset<Tagged> offers, Counter fullestPart) {}

  private record ExtendSolutions(
      Maximization task,
      Guesses guesses,
      Dataset<Tagged> solutions,
      Feed<Tagged> offers,
      double rate)
      implements Round<Solutions> {
    @Override
    public Solutions plan(Plan plan) {
      plan.retryOnOverflow();
      Inbox<Tagged> own = plan.route(solutions, Tagged::solution);
      Inbox<Tagged> sample = plan.inbox(Tagged.TYPE);
      offers.into(
          plan,
          (offer, position) -> {
            if (plan.random().uniform(offer.word(1)) < rate) {
              sample.send(offer.word(0), offer);
            }
          });
      Output<Tagged> extended = plan.output("chosen", Tagged.TYPE);
      Output<Score> scores = plan.output("guesses", Score.TYPE);
      plan.compute(
          guesses.count(),
          guess -> {
            Selection solution =
                task.startingFrom(Tagged.elements(own.received()))
                    .extend(Tagged.elements(sample.received()), guesses.threshold(guess));
            solution.elements().forEach(element -> extended.add(new Tagged(guess, element)));
            scores.add(new Score(guess, solution.value()));
          });
      return new Solutions(extended, scores);
    }
  }

  /**
   * Each guess has so many machines. The copies are its solution's elements, each behind a part's
   * number.
   */
  private record FilterOffers(
      Maximization task, Guesses guesses, Feed<Record> copies, Feed<Tagged> offers, long parts)
      implements Round<Filtered> {
    @Override
    public Filtered plan(Plan plan) {
      plan.retryOnOverflow();
      Inbox<Element> own = plan.inbox(Element.TYPE);
      RowBuilder<Element> bare = Element.TYPE.newRow();
      copies.into(
          plan,
          (copy, position) ->
              own.send(
                  copy.word(1) * parts + copy.word(0),
                  bare.clear().putWords(copy, 2, copy.words())));
      Inbox<Tagged> part = plan.inbox(Tagged.TYPE);
      offers.into(
          plan,
          (offer, position) ->
              part.send(offer.word(0) * parts + plan.random().below(parts, offer.word(1)), offer));

      Output<Tagged> passed = plan.output("offers left", Tagged.TYPE);
      Counter fullest = plan.max("words of the fullest part");
      plan.compute(
          guesses.count() * parts,
          machine -> {
            Selection solution = task.startingFrom(own.received());
            double threshold = guesses.threshold(machine / parts);
            Records<Tagged> good =
                Records.copyOf(
                    Tagged.TYPE,
                    Iterables.filter(
                        part.received(), offer -> solution.gain(offer.element()) >= threshold));
            passed.addAll(good);
            fullest.add(good.words());
          });
      return new Filtered(passed, fullest);
    }
  }
}
