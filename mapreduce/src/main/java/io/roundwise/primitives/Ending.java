package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * How an algorithm ends: with what it has {@link Found}, or with a last step that it leaves to its
 * caller. A caller that wants the answer as text has that step write the lines too, which saves a
 * job. The datasets that the step reads must still be held when it runs.
 */
public abstract sealed class Ending<A> permits Found, Ending.LastStep {
  Ending() {}

  /** Ends with a step that makes the answer. */
  public static <A> Ending<A> by(Supplier<Dataset<A>> step) {
    return by(step, Found::of);
  }

  /**
   * Ends with a step that is likely to make the answer, and a function that goes on from its
   * result.
   */
  public static <R, A> Ending<A> by(Supplier<R> step, Function<R, Ending<A>> next) {
    return new LastStep<>(Optional.empty(), step, next);
  }

  /** Ends by storing a feed. */
  public static <A> Ending<A> storing(Mpc mpc, String name, Feed<A> answer) {
    return by(() -> answer.store(mpc, name));
  }

  /** Puts the part of the answer that was found earlier in front. */
  public abstract Ending<A> after(Dataset<A> earlier);

  /** Goes on from what was found, as by adding a bound to it. */
  public abstract Ending<A> then(Function<Found<A>, Ending<A>> next);

  /** Takes a bound of 0 if none is reported, as for an empty input. */
  public final Ending<A> bounded() {
    return then(found -> found.withBound(found.boundOrZero()));
  }

  /** Runs what is left, for a caller that goes on from the answer. */
  public final Found<A> run() {
    return run((earlier, step) -> step.run());
  }

  /**
   * Hands each step that is left, with the part of the answer before it, to an action that runs it
   * once.
   */
  public final Found<A> run(BiConsumer<Optional<Dataset<A>>, Runnable> runner) {
    Ending<A> rest = this;
    while (rest instanceof LastStep<?, A> last) {
      rest = last.advance(runner);
    }
    return (Found<A>) rest;
  }

  static final class LastStep<R, A> extends Ending<A> {
    private final Optional<Dataset<A>> earlier;
    private final Supplier<R> step;
    private final Function<R, Ending<A>> next;

    LastStep(Optional<Dataset<A>> earlier, Supplier<R> step, Function<R, Ending<A>> next) {
      this.earlier = earlier;
      this.step = step;
      this.next = next;
    }

    @Override
    public Ending<A> after(Dataset<A> more) {
      return new LastStep<>(
          Optional.of(earlier.map(more::union).orElse(more)),
          step,
          result -> next.apply(result).after(more));
    }

    @Override
    public Ending<A> then(Function<Found<A>, Ending<A>> further) {
      return new LastStep<>(earlier, step, result -> next.apply(result).then(further));
    }

    Ending<A> advance(BiConsumer<Optional<Dataset<A>>, Runnable> runner) {
      List<R> result = new ArrayList<>();
      runner.accept(earlier, () -> result.add(step.get()));
      checkState(result.size() == 1, "a step must be run once");
      return next.apply(result.get(0));
    }
  }
}
