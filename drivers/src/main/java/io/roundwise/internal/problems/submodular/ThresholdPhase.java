package io.roundwise.internal.problems.submodular;

import com.google.common.collect.Iterables;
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

/**
 * One phase of {@link ThresholdGreedy}: every guess takes elements until none passes its threshold.
 */
final class ThresholdPhase {
  private ThresholdPhase() {}

  /**
   * At S of about sqrt(nk) elements, what passes the first filter fits a machine. Else it is
   * sampled again.
   */
  static Solutions run(Mpc mpc, Maximization task, Guesses guesses, Solutions before) {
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

  record Score(long guess, double value) {
    static final RecordType<Score> TYPE = RecordType.of(Score.class);
  }

  record Solutions(Dataset<Tagged> elements, Dataset<Score> scores) {}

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
