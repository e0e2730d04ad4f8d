package io.roundwise.internal.spec;

import io.roundwise.graph.Graph;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;

/**
 * What {@code --algorithm auto} does for a problem.
 *
 * @param guarantee what holds whichever method it picks
 * @param worksAtAnySpace whether it does from 100 words up
 */
public record Auto<I, A>(String guarantee, boolean worksAtAnySpace, Chooser<I, A> chooser) {
  public static final String NAME = "auto";
  public static final String FITS = "the input fits on one machine";

  public Auto(String guarantee, Chooser<I, A> chooser) {
    this(guarantee, /* worksAtAnySpace= */ true, chooser);
  }

  @FunctionalInterface
  public interface Chooser<I, A> {
    Choice<I, A> choose(Mpc mpc, I input, Knobs knobs);
  }

  /** An algorithm, and the reason as the end of a sentence. */
  public record Choice<I, A>(String name, Algorithm.Method<I, A> method, String because) {
    public Choice(Algorithm<I, A> algorithm, String because) {
      this(algorithm.name(), algorithm.method(), because);
    }
  }

  /** Has one method, which moves to one machine by itself as soon as what is left fits. */
  public static <E, A> Auto<Graph<E>, A> always(
      String guarantee, String name, Algorithm.Method<Graph<E>, A> method) {
    return new Auto<>(
        guarantee,
        (mpc, graph, knobs) ->
            new Choice<>(
                name,
                method,
                mpc.fits(graph.edges())
                    ? FITS
                    : "it works at any S, and moves to one machine once the rest fits"));
  }

  /** For a problem whose answer, or a part of it, must fit a machine. */
  public static <I, A> Auto<I, A> needingSpace(String guarantee, Chooser<I, A> chooser) {
    return new Auto<>(guarantee, /* worksAtAnySpace= */ false, chooser);
  }

  public Ending<A> solve(Mpc mpc, I input) {
    return chooser.choose(mpc, input, Knobs.DEFAULT).method().solve(mpc, input, Knobs.DEFAULT);
  }
}
