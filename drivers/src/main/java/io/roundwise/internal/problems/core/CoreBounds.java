package io.roundwise.internal.problems.core;

import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.RoundCompression;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Peeling for every k at once (Montresor, De Pellegrini and Miorandi 2011). A vertex holds the
 * largest k for which it has not been peeled, starting from its degree. It lowers that bound while
 * fewer than so many neighbours have one as high. The bounds end as the core numbers.
 */
final class CoreBounds {
  private static final int LEVELS = 6;

  /** No count needs to be higher, since such a core would have 2^61 edges. */
  private static final long MOST = Integer.MAX_VALUE;

  private CoreBounds() {}

  /** The neighbours at each level below a bound, two counts to a word. */
  record Counts(long first, long second, long third) {
    static Counts one(int level) {
      long bit = 1L << (Integer.SIZE * (level % 2));
      return new Counts(
          level / 2 == 0 ? bit : 0, level / 2 == 1 ? bit : 0, level / 2 == 2 ? bit : 0);
    }

    long at(int level) {
      return ((level < 2 ? first : level < 4 ? second : third) >>> (Integer.SIZE * (level % 2)))
          & MOST;
    }
  }

  static Ending<Degree> numbers(Mpc mpc, Remaining graph, RoundCompression compression) {
    Feed<Degree> start =
        graph.vertices().map(Degree.class, v -> new Degree(v.vertex(), Math.min(MOST, v.degree())));
    Chain<Degree> chain = graph.chain(mpc, start, compression);
    // Every vertex with an edge is in the 1-core, so no other needs to count one that is at 1.
    chain.run(
        NamedSteps.<Degree, Counts>gathering(Counts.class, CoreBounds::sum)
            .step("lower bounds", CoreBounds::levelOf, CoreBounds::lower)
            .haltingIf(self -> self.degree() <= 1)
            .restingIf(self -> true)
            .monotone()
            .build());
    Feed<Degree> numbers = chain.states();
    return Ending.by(() -> mpc.run(new ListCoreNumbers(numbers)), Supplier::get);
  }

  /**
   * Returns the least bound of a level. The first levels are single numbers, and the last are wide.
   */
  private static long floor(long bound, int level) {
    long eighths =
        switch (level) {
          case 0, 1 -> 8;
          case 2 -> 7;
          case 3 -> 6;
          case 4 -> 4;
          default -> 2;
        };
    return Math.min(bound - level, bound * eighths / 8);
  }

  private static @Nullable Counts levelOf(long step, Degree self, Degree other, double weight) {
    for (int level = 0; level < LEVELS; level++) {
      if (other.degree() >= floor(self.degree(), level)) {
        return Counts.one(level);
      }
    }
    return null;
  }

  private static Counts sum(Counts a, Counts b) {
    return new Counts(add(a.first, b.first), add(a.second, b.second), add(a.third, b.third));
  }

  private static long add(long a, long b) {
    return (Math.min(MOST, (a >>> Integer.SIZE) + (b >>> Integer.SIZE)) << Integer.SIZE)
        | Math.min(MOST, (a & MOST) + (b & MOST));
  }

  /** The new bound lies in the first level that enough neighbours reach. */
  private static Degree lower(long step, Degree self, long degree, @Nullable Counts counts) {
    long ceiling = self.degree();
    long reaching = 0;
    for (int level = 0; level < LEVELS; level++) {
      reaching += counts == null ? 0 : counts.at(level);
      if (reaching >= floor(self.degree(), level)) {
        ceiling = Math.min(ceiling, reaching);
        break;
      }
      ceiling = floor(self.degree(), level) - 1;
    }
    return new Degree(self.vertex(), Math.max(1, Math.min(ceiling, degree)));
  }

  private record ListCoreNumbers(Feed<Degree> numbers) implements Round<Supplier<Found<Degree>>> {
    @Override
    public Supplier<Found<Degree>> plan(Plan plan) {
      Output<Degree> all = plan.output("vertices", Degree.class);
      Counter largest = plan.max("largest core number");
      numbers.into(
          plan,
          (vertex, position) -> {
            all.add(vertex);
            largest.add(vertex.get().degree());
          });
      return () -> Found.of(all).withValue(largest.value());
    }
  }
}
