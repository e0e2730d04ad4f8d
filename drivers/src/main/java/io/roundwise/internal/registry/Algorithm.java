package io.roundwise.internal.registry;

import io.roundwise.internal.answers.Bounded;
import io.roundwise.internal.answers.Valued;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One way to solve a problem.
 *
 * @param name the value of {@code --algorithm}
 * @param needs the S that it works from
 * @param constants those that {@code --constant} may set
 * @param maximal false if its answer may leave room for more, which the check then allows
 */
public record Algorithm<I, A>(
    String name,
    String needs,
    String rounds,
    String citation,
    Solver<I, A> solver,
    List<Constant> constants,
    boolean maximal) {
  static final String ANY_SPACE = "any S from 100";
  static final String NOTES = "Ghaffari, Massively Parallel Algorithms, section ";

  Algorithm(String name, String needs, String rounds, String citation, Solver<I, A> solver) {
    this(name, needs, rounds, citation, solver, List.of(), /* maximal= */ true);
  }

  /**
   * What an algorithm found.
   *
   * @param value null if it is the sum over the records
   * @param bound on the optimum, if one was proved
   */
  public record Answer<A>(
      Dataset<A> records, @Nullable BigDecimal value, @Nullable BigDecimal bound) {}

  @FunctionalInterface
  public interface Solver<I, A> {
    Answer<A> solve(Mpc mpc, I input, Knobs knobs);
  }

  static <I, A> Solver<I, A> exact(BiFunction<Mpc, I, Dataset<A>> method) {
    return unbounded(knobs -> method);
  }

  static <I, A> Solver<I, A> unbounded(Function<Knobs, BiFunction<Mpc, I, Dataset<A>>> method) {
    return (mpc, input, knobs) -> new Answer<>(method.apply(knobs).apply(mpc, input), null, null);
  }

  static <I, A> Solver<I, A> bounded(Function<Knobs, BiFunction<Mpc, I, Bounded<A>>> method) {
    return (mpc, input, knobs) -> {
      Bounded<A> found = method.apply(knobs).apply(mpc, input);
      return new Answer<>(found.answer(), null, found.bound());
    };
  }

  static <I, A> Solver<I, A> valued(Function<Knobs, BiFunction<Mpc, I, Valued<A>>> method) {
    return (mpc, input, knobs) -> {
      Valued<A> found = method.apply(knobs).apply(mpc, input);
      return new Answer<>(
          found.answer(),
          BigDecimal.valueOf(found.value()),
          found.bound().isPresent() ? BigDecimal.valueOf(found.bound().getAsLong()) : null);
    };
  }

  Algorithm<I, A> with(Constant... tunable) {
    return new Algorithm<>(name, needs, rounds, citation, solver, List.of(tunable), maximal);
  }

  Algorithm<I, A> notMaximal() {
    return new Algorithm<>(name, needs, rounds, citation, solver, constants, /* maximal= */ false);
  }
}
