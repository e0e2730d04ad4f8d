package io.roundwise.internal.problems.submodular;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.data.Element;
import io.roundwise.data.Submodular;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.io.Serializable;

/** The task of choosing at most k elements of the largest value. */
public record Maximization(Feed<Element> ground, Submodular function, long k)
    implements Serializable {
  public Maximization {
    checkArgument(k > 0, "k must be positive");
    k = Math.max(1, Math.min(k, ground.count()));
  }

  /** Returns the most words that k elements take, each with a tag. */
  long solutionWords() {
    return Math.min(k * (ground.widest() + 1), ground.words() + ground.count());
  }

  /** Returns an S that holds a solution and a sample of a few times its size. */
  long spaceForSampling() {
    return 3 * solutionWords() + 8L * (ground.widest() + 1);
  }

  /** Returns the rate at which a sample of so many words fits beside a solution. */
  double sampleRate(long words, long space) {
    int widest = ground.widest() + 1;
    return Loads.sampleRate(
        Loads.machinesForDealing(words, widest), (space - solutionWords()) / widest);
  }

  /** Returns how many machines take a random part each of so many words, in the room given. */
  long parts(long words, long room) {
    return Math.max(2, Loads.machinesForClumps(words, room, ground.widest() + 1L));
  }

  /** Runs the greedy algorithm on one machine. */
  Selection greedy(Iterable<Element> candidates) {
    return new Selection(function.start(), k).extend(candidates, Selection.ANY_GAIN);
  }

  /** Returns a machine's view of a solution. */
  Selection startingFrom(Iterable<Element> chosen) {
    Selection selection = new Selection(function.start(), k);
    chosen.forEach(selection::add);
    return selection;
  }
}
