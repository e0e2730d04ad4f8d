package io.roundwise.internal.spec;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.List;
import java.util.function.BiFunction;

/** One way to solve a problem. */
public record Algorithm<I, A>(Description about, Method<I, A> method) {
  public static final String EXACT = "exact";
  public static final String NEARLY_TWO = "within 2+e";
  public static final String COMPRESSED = "1, 2, 4, 7, ... to a job while their balls fit";

  /** The code of an algorithm, as the user's options set it up. */
  @FunctionalInterface
  public interface Method<I, A> {
    BiFunction<Mpc, I, Ending<A>> tunedBy(Knobs knobs);

    default Auto.Choice<A> chosen(String name, String because, Mpc mpc, I input, Knobs knobs) {
      return new Auto.Choice<>(name, because, () -> tunedBy(knobs).apply(mpc, input));
    }
  }

  /** Starts to describe an algorithm. It works at any S, unless it is said to need more. */
  public static Description named(String name, String citation) {
    return new Description(
        name, citation, Regime.ANY_SPACE, "", "", "", List.of(), /* maximal= */ true);
  }

  public String name() {
    return about.name();
  }

  /**
   * What {@code list} says of an algorithm.
   *
   * @param name the value of {@code --algorithm}
   * @param rounds what this implementation takes, with its default constants
   * @param guarantee how near the optimum its answer then is, with e for epsilon and D for the
   *     largest degree
   * @param paper what the source proves, where that is more; or nothing
   * @param constants those that {@code --constant} may set
   * @param maximal false if its answer may leave room for more, which the check then allows
   */
  public record Description(
      String name,
      String citation,
      Regime.Needs needs,
      String rounds,
      String guarantee,
      String paper,
      List<Constant> constants,
      boolean maximal) {
    public Description needing(Regime.Needs space) {
      return new Description(name, citation, space, rounds, guarantee, paper, constants, maximal);
    }

    public Description onOneMachineOf(String space) {
      return needing(Regime.ONE_MACHINE.from(space)).takes("1 round");
    }

    public Description takes(String cost) {
      return new Description(name, citation, needs, cost, guarantee, paper, constants, maximal);
    }

    public Description gives(String quality) {
      return new Description(name, citation, needs, rounds, quality, paper, constants, maximal);
    }

    public Description inThePaper(String bound) {
      return new Description(name, citation, needs, rounds, guarantee, bound, constants, maximal);
    }

    public Description with(Constant... own) {
      return new Description(
          name, citation, needs, rounds, guarantee, paper, List.of(own), maximal);
    }

    public Description notMaximal() {
      return new Description(name, citation, needs, rounds, guarantee, paper, constants, false);
    }

    public <I, A> Algorithm<I, A> by(Method<I, A> method) {
      checkState(!rounds.isEmpty() && !guarantee.isEmpty(), "%s is not described", name);
      return new Algorithm<>(this, method);
    }

    String sentences() {
      String proved = paper.isEmpty() ? "" : ", where it is " + paper;
      return "Regime: %s, %s. Cost: %s. Source: %s%s."
          .formatted(needs.regime(), needs.space(), rounds, citation, proved);
    }
  }
}
