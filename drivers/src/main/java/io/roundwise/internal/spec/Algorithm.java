package io.roundwise.internal.spec;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One way to solve a problem.
 *
 * @param name the value of {@code --algorithm}
 * @param rounds what this implementation takes, with its default constants
 * @param guarantee how near the optimum its answer then is, with e for epsilon and D for the
 *     largest degree
 * @param paper what the source proves, where that is more; or nothing
 * @param constants those that {@code --constant} may set
 * @param maximal false if its answer may leave room for more, which the check then allows
 */
public record Algorithm<I, A>(
    String name,
    Regime.Needs needs,
    String rounds,
    String guarantee,
    String citation,
    String paper,
    Method<I, A> method,
    List<Constant> constants,
    boolean maximal) {
  public static final Regime.Needs ANY_SPACE = Regime.SUBLINEAR.from("100");
  public static final String OFTEN_LESS = "and often less";
  public static final String EXACT = "exact";
  public static final String NEARLY_TWO = "within 2+e";
  public static final String FILTERING_ROUNDS = "O(1/e) rounds at S = n^(1+e)";

  public static final String COMPRESSED = "1, 2, 4, 7, ... to a job while their balls fit";

  // Sources that several problems cite.
  public static final String FILTERING = "Lattanzi, Moseley, Suri and Vassilvitskii 2011";
  public static final String GGKMR = "Ghaffari, Gouleakis, Konrad, Mitrovic and Rubinfeld 2018";
  public static final String FGG = "Fischer, Giliberti and Grunau 2023";
  public static final String NOTES = "Ghaffari, Massively Parallel Algorithms, section ";

  public Algorithm(
      String name,
      Regime.Needs needs,
      String rounds,
      String guarantee,
      String citation,
      Method<I, A> method) {
    this(name, needs, rounds, guarantee, citation, "", method, List.of(), /* maximal= */ true);
  }

  @FunctionalInterface
  public interface Method<I, A> {
    Ending<A> solve(Mpc mpc, I input, Knobs knobs);
  }

  public static <I, A> Method<I, A> plain(BiFunction<Mpc, I, ? extends Ending<A>> method) {
    return measured(knobs -> method);
  }

  /** For a method that the knobs tune. */
  public static <I, A> Method<I, A> measured(
      Function<Knobs, BiFunction<Mpc, I, ? extends Ending<A>>> method) {
    return (mpc, input, knobs) -> method.apply(knobs).apply(mpc, input);
  }

  public String describe() {
    return "Regime: %s, %s. Cost: %s. Source: %s%s."
        .formatted(
            needs.regime(),
            needs.space(),
            rounds,
            citation,
            paper.isEmpty() ? "" : ", where it is " + paper);
  }

  public Algorithm<I, A> with(Constant... tunable) {
    return new Algorithm<>(
        name, needs, rounds, guarantee, citation, paper, method, List.of(tunable), maximal);
  }

  public Algorithm<I, A> inThePaper(String bound) {
    return new Algorithm<>(
        name, needs, rounds, guarantee, citation, bound, method, constants, maximal);
  }

  public Algorithm<I, A> notMaximal() {
    return new Algorithm<>(
        name, needs, rounds, guarantee, citation, paper, method, constants, /* maximal= */ false);
  }
}
