package io.roundwise.internal.registry;

import io.roundwise.graph.Graph;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/**
 * What {@code --algorithm auto} does for a problem.
 *
 * @param worksAtAnySpace whether it does from 100 words up
 */
public record Auto<I, A>(boolean worksAtAnySpace, Chooser<I, A> chooser) {
  public static final String NAME = "auto";

  Auto(Chooser<I, A> chooser) {
    this(/* worksAtAnySpace= */ true, chooser);
  }

  @FunctionalInterface
  public interface Chooser<I, A> {
    Choice<I, A> choose(Mpc mpc, I input, Knobs knobs);
  }

  /** An algorithm, and the reason as the end of a sentence. */
  public record Choice<I, A>(String name, Algorithm.Solver<I, A> solver, String because) {
    Choice(Algorithm<I, A> algorithm, String because) {
      this(algorithm.name(), algorithm.solver(), because);
    }
  }

  /** Has one method, which moves to one machine by itself as soon as what is left fits. */
  static <E, A> Auto<Graph<E>, A> always(String name, Algorithm.Solver<Graph<E>, A> solver) {
    return new Auto<>(
        (mpc, graph, knobs) ->
            new Choice<>(
                name,
                solver,
                mpc.fits(graph.edges())
                    ? "the edges fit on one machine"
                    : "it works at any S, and moves to one machine once the rest fits"));
  }

  /** For a problem whose answer, or a part of it, must fit a machine. */
  static <I, A> Auto<I, A> needingSpace(Chooser<I, A> chooser) {
    return new Auto<>(/* worksAtAnySpace= */ false, chooser);
  }

  Dataset<A> solve(Mpc mpc, I input) {
    return chooser
        .choose(mpc, input, Knobs.DEFAULT)
        .solver()
        .solve(mpc, input, Knobs.DEFAULT)
        .records();
  }
}
