package io.roundwise.internal.registry;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a problem wants of its answer's value.
 *
 * @param measure finds the value with further rounds, if it is not a sum over the lines
 */
public record Objective<A>(boolean maximises, @Nullable ToLongBiFunction<Mpc, Feed<A>> measure) {
  static <A> Objective<A> largest() {
    return new Objective<>(/* maximises= */ true, null);
  }

  static <A> Objective<A> smallest() {
    return new Objective<>(/* maximises= */ false, null);
  }

  Objective<A> measuredBy(ToLongBiFunction<Mpc, Feed<A>> rounds) {
    return new Objective<>(maximises, rounds);
  }
}
