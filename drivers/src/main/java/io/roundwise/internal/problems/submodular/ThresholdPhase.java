package io.roundwise.internal.problems.submodular;

import com.google.common.primitives.Longs;
import io.roundwise.data.Element;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Trees;
import java.io.Serializable;

/**
 * One phase of {@link ThresholdGreedy}: every guess takes elements until none passes its threshold.
 *
 * @param last the thresholds of the last phase
 */
record ThresholdPhase(Maximization task, Guesses guesses, Guesses last) implements Serializable {
  /** Elements for each guess, of which no guess has more than so many words. */
  record Offers(Feed<Tagged> all, long wordsPerGuess) {}

  /** The offers that a later phase may still take are open. */
  record Result(Solutions solutions, Dataset<Tagged> open, long wordsPerGuess) {}

  /**
   * At S of about sqrt(nk) elements, what passes the first filter fits a machine. Else it is
   * sampled again.
   */
  Result run(Mpc mpc, Solutions before, Offers open, double firstRate) {
    Solutions solutions = before;
    Offers offers = open;
    Dataset<Tagged> passed = mpc.empty(Tagged.class);
    Dataset<Tagged> waiting = passed;
    long waitingPerGuess = 0;
    double rate = firstRate;
    Loop loop = mpc.loop("offers left", offers.all().count());
    while (loop.isAbove(0)) {
      solutions =
          mpc.run(new ExtendSolutions(task, guesses, solutions.elements(), offers.all(), rate));
      if (rate == 1) {
        waiting = guesses.equals(last) ? waiting : waiting.union(passed);
        waitingPerGuess += offers.wordsPerGuess();
        passed = mpc.empty(Tagged.class);
      } else {
        long parts = task.parts(offers.wordsPerGuess(), mpc.space() - 2 * task.solutionWords());
        Feed<Record> copies = Trees.broadcast(mpc, Feed.of(solutions.elements()), parts);
        Filtered filtered = mpc.run(new FilterOffers(this, copies, offers.all(), parts));
        passed = filtered.passed();
        waiting = waiting.union(filtered.waiting());
        waitingPerGuess += parts * filtered.mostWaiting().value();
        offers =
            new Offers(
                Feed.of(passed), Math.min(passed.words(), parts * filtered.mostPassed().value()));
        rate = task.sampleRate(offers.wordsPerGuess(), mpc.space());
      }
      loop.next(passed.count(), passed, waiting, solutions.elements(), solutions.scores());
    }
    return new Result(
        solutions, waiting, Longs.min(open.wordsPerGuess(), waiting.words(), waitingPerGuess));
  }

  record Score(long guess, double value) {}

  record Solutions(Dataset<Tagged> elements, Dataset<Score> scores) {}

  /** The counters are the words of the fullest part. */
  private record Filtered(
      Output<Tagged> passed, Counter mostPassed, Output<Tagged> waiting, Counter mostWaiting) {}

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
      Inbox<Tagged> sample = plan.inbox(Tagged.class);
      offers.into(
          plan,
          (offer, position) -> {
            if (plan.random().uniform(offer.word(1)) < rate) {
              sample.send(offer.word(0), offer);
            }
          });
      Output<Tagged> extended = plan.output("chosen", Tagged.class);
      Output<Score> scores = plan.output("guesses", Score.class);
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
      ThresholdPhase of, Feed<Record> copies, Feed<Tagged> offers, long parts)
      implements Round<Filtered> {
    @Override
    public Filtered plan(Plan plan) {
      plan.retryOnOverflow();
      Inbox<Element> own = plan.inbox(Element.class);
      RowBuilder<Element> bare = Element.TYPE.newRow();
      copies.into(
          plan,
          (copy, position) ->
              own.send(
                  copy.word(1) * parts + copy.word(0),
                  bare.clear().putWords(copy, 2, copy.words())));
      Inbox<Tagged> part = plan.inbox(Tagged.class);
      offers.into(
          plan,
          (offer, position) ->
              part.send(offer.word(0) * parts + plan.random().below(parts, offer.word(1)), offer));

      Filtered out =
          new Filtered(
              plan.output("offers left", Tagged.class),
              plan.max("most words passed"),
              plan.output("offers for later", Tagged.class),
              plan.max("most words for later"));
      plan.compute(
          of.guesses.count() * parts,
          machine -> {
            Selection solution = of.task.startingFrom(own.received());
            Records<Tagged> passed = new Records<>(Tagged.TYPE);
            Records<Tagged> waiting = new Records<>(Tagged.TYPE);
            for (Tagged offer : part.received()) {
              double gain = solution.gain(offer.element());
              if (gain >= of.last.threshold(machine / parts)) {
                (gain >= of.guesses.threshold(machine / parts) ? passed : waiting).add(offer);
              }
            }
            out.passed().addAll(passed);
            out.mostPassed().add(passed.words());
            out.waiting().addAll(waiting);
            out.mostWaiting().add(waiting.words());
          });
      return out;
    }
  }
}
