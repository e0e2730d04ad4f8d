package io.roundwise.internal.spec;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What {@code --algorithm auto} does for a problem: the first rule that speaks chooses a listed
 * algorithm. The last one always speaks.
 *
 * @param guarantee what holds whichever it picks
 * @param worksAtAnySpace whether it does from 100 words up
 */
public record Auto<I, A>(String guarantee, boolean worksAtAnySpace, List<Rule<I, A>> rules) {
  public static final String NAME = "auto";

  // Reasons that several problems give.
  public static final String FITS = "the input fits on one machine";
  public static final String REST_FITS = "the edges left after reading fit on one machine";
  public static final String FEW_WORDS = "one machine holds a few words per vertex";
  public static final String TOO_FEW_WORDS = "a machine cannot hold a few words per vertex";
  public static final String TOO_LARGE = "the graph does not fit on one machine";
  public static final String SHRINKS =
      "it works at any S, and moves to one machine once the rest fits";

  @FunctionalInterface
  public interface Rule<I, A> {
    Optional<Choice<A>> choose(Mpc mpc, I input, Knobs knobs);
  }

  /** An algorithm that is ready to run, and the reason as the end of a sentence. */
  public record Choice<A>(String algorithm, String because, Supplier<Ending<A>> run) {}

  public Choice<A> choose(Mpc mpc, I input, Knobs knobs) {
    for (Rule<I, A> rule : rules) {
      Optional<Choice<A>> choice = rule.choose(mpc, input, knobs);
      if (choice.isPresent()) {
        return choice.get();
      }
    }
    throw new IllegalStateException("no rule chose an algorithm");
  }
}
