package io.roundwise.internal.spec;

import io.roundwise.internal.results.Solution;
import java.util.Optional;

/**
 * The forms of a command that its input options ask for, and that read and write in their own way.
 */
public interface Forms<I, A> {
  /** Returns nothing if the options ask for the plain form. */
  Optional<Solution> solve(Problem<I, A> problem, Sources sources, Problem.Order order);

  /** Has each part of an answer checked as one of the plain form, with the options that pick it. */
  void verify(Domain<I, ?, A> plain, Sources both, Domain.Demands demands);
}
