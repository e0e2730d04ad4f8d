package io.roundwise.internal.spec;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.List;
import java.util.function.BiFunction;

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
    return new Description(name, citation);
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

  /** What {@code list} says of an algorithm that has no method yet. */
  public static final class Description {
    private final String name;
    private final String citation;
    private Regime.Needs needs = Regime.ANY_SPACE;
    private String rounds = "";
    private String guarantee = "";
    private String paper = "";
    private List<Constant> constants = List.of();
    private boolean maximal = true;

    private Description(String name, String citation) {
      this.name = name;
      this.citation = citation;
    }

    public Description needing(Regime.Needs space) {
      needs = space;
      return this;
    }

    public Description onOneMachineOf(String space) {
      return needing(Regime.ONE_MACHINE.from(space)).takes("1 round");
    }

    public Description takes(String cost) {
      rounds = cost;
      return this;
    }

    public Description gives(String quality) {
      guarantee = quality;
      return this;
    }

    public Description inThePaper(String bound) {
      paper = bound;
      return this;
    }

    public Description with(Constant... tunable) {
      constants = List.of(tunable);
      return this;
    }

    public Description notMaximal() {
      maximal = false;
      return this;
    }

    public <I, A> Algorithm<I, A> by(Method<I, A> method) {
      checkState(!rounds.isEmpty() && !guarantee.isEmpty(), "%s is not described", name);
      return new Algorithm<>(
          name, needs, rounds, guarantee, citation, paper, method, constants, maximal);
    }
  }
}
