package io.roundwise.internal.registry;

import io.roundwise.graph.Graph;
import io.roundwise.internal.formats.GraphShape;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import java.util.function.BiFunction;

/**
 * What {@code --algorithm auto} does for a problem.
 *
 * @param shape how it reads the graph, which may take shortcuts that a named algorithm may not
 * @param worksAtAnySpace whether it does from 100 words up
 */
public record Auto<E, A>(
    GraphShape<E> shape, boolean worksAtAnySpace, BiFunction<Mpc, Graph<E>, Choice<E, A>> choose) {
  public static final String NAME = "auto";

  Auto(GraphShape<E> shape, BiFunction<Mpc, Graph<E>, Choice<E, A>> choose) {
    this(shape, /* worksAtAnySpace= */ true, choose);
  }

  /** An algorithm, and the reason as the end of a sentence. */
  public record Choice<E, A>(String name, Algorithm.Solver<Graph<E>, A> solver, String because) {
    Choice(Algorithm<Graph<E>, A> algorithm, String because) {
      this(algorithm.name(), algorithm.solver(), because);
    }
  }

  /** Has one method, which moves to one machine by itself as soon as what is left fits. */
  static <E, A> Auto<E, A> always(
      GraphShape<E> shape, String name, Algorithm.Solver<Graph<E>, A> solver) {
    return new Auto<>(
        shape,
        (mpc, graph) ->
            new Choice<>(
                name,
                solver,
                mpc.fits(graph.edges())
                    ? "the edges fit on one machine"
                    : "it works at any S, and moves to one machine once the rest fits"));
  }

  Dataset<A> solve(Mpc mpc, Graph<E> graph) {
    return choose.apply(mpc, graph).solver().solve(mpc, graph, Knobs.DEFAULT).records();
  }
}
