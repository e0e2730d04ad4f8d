package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.RecordType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link VertexProgram} from named steps, which repeat in the order given.
 *
 * <pre>{@code
 * NamedSteps.<Degree>ofSignals()
 *     .step("count neighbours", (step, self, degree, none) -> new Degree(self.vertex(), degree))
 *     .haltingIf(self -> self.degree() < 2)
 *     .build()
 * }</pre>
 *
 * <p>The functions travel in rounds, so they may capture only what a round may hold.
 *
 * @param <S> a vertex's state
 * @param <G> what it gathers, in any of the steps
 */
public final class NamedSteps<S, G> {
  private static final Index SIGNAL = new Index(1);

  private final RecordType<G> gatheredType;
  private final Merge<G> combine;
  private Feed.Test<S> halts = state -> false;
  private Feed.Test<S> rests = state -> false;
  private Totals.Term<S> score = state -> 0;
  private boolean isMonotone;
  private @Nullable Link<S, G> last;

  /** The number of the first step of the cycle that is being built, and its length so far. */
  private long start;

  private int length;

  /** A step's {@link VertexProgram#gather}. */
  @FunctionalInterface
  public interface Gather<S, G> extends Serializable {
    @Nullable G from(long step, S self, S neighbour, double weight);
  }

  /** A step's {@link VertexProgram#update}. */
  @FunctionalInterface
  public interface Update<S, G> extends Serializable {
    S next(long step, S self, long degree, @Nullable G gathered);
  }

  private NamedSteps(RecordType<G> gatheredType, Merge<G> combine) {
    this.gatheredType = gatheredType;
    this.combine = combine;
  }

  /** Begins a program that combines what it gathers, by an associative and commutative rule. */
  public static <S, G extends Record> NamedSteps<S, G> gathering(Class<G> type, Merge<G> combine) {
    return new NamedSteps<>(RecordType.of(type), combine);
  }

  /** Begins a program in which a vertex learns only whether any neighbour gave a signal. */
  public static <S> NamedSteps<S, Index> ofSignals() {
    return gathering(Index.class, (left, right) -> left);
  }

  /** Returns a signal to gather, or null. */
  public static @Nullable Index signalIf(boolean condition) {
    return condition ? SIGNAL : null;
  }

  /** Adds a step, under the name that the ledger gives its jobs. */
  public NamedSteps<S, G> step(String name, Gather<S, G> gather, Update<S, G> update) {
    last = new Link<>(last, start, length++, name, gather, update);
    return this;
  }

  /** Adds a step that gathers nothing, and so goes by the degree alone. */
  public NamedSteps<S, G> step(String name, Update<S, G> update) {
    return step(name, (step, self, neighbour, weight) -> null, update);
  }

  /**
   * Repeats the steps since the last such call only so many times. The next ones then take over.
   */
  public NamedSteps<S, G> times(long count) {
    checkArgument(count > 0 && length > 0, "a cycle needs a step, and runs once at least");
    start = LongMath.saturatedAdd(start, LongMath.saturatedMultiply(count, length));
    length = 0;
    return this;
  }

  /** Sets {@link VertexProgram#hasHalted}. Without it, no vertex halts. */
  public NamedSteps<S, G> haltingIf(Feed.Test<S> test) {
    halts = test;
    return this;
  }

  /** Sets {@link VertexProgram#isAtRest}. */
  public NamedSteps<S, G> restingIf(Feed.Test<S> test) {
    rests = test;
    return this;
  }

  /** Sets {@link VertexProgram#score}. */
  public NamedSteps<S, G> scoring(Totals.Term<S> term) {
    score = term;
    return this;
  }

  /** Declares that the program {@linkplain VertexProgram#isMonotone is monotone}. */
  public NamedSteps<S, G> monotone() {
    isMonotone = true;
    return this;
  }

  /**
   * Returns a condition that holds after a whole turn of the last steps, once the edges are few.
   */
  public Network.Until untilEdges(long most) {
    long first = start;
    int turn = length;
    return (steps, edges) -> steps >= first && (steps - first) % turn == 0 && edges <= most;
  }

  /** Returns the program, whose last steps repeat for as long as it runs. */
  public VertexProgram<S, G> build() {
    checkState(length > 0, "a program must end in a step that repeats");
    return new Built<>(
        requireNonNull(last), gatheredType, combine, halts, rests, score, isMonotone);
  }

  /**
   * A step behind the earlier ones, since a round can hold no list.
   *
   * @param start the number of its cycle's first step
   * @param place in that cycle, from 0
   */
  private record Link<S, G>(
      @Nullable Link<S, G> earlier,
      long start,
      int place,
      String name,
      Gather<S, G> gather,
      Update<S, G> update)
      implements Serializable {
    Link<S, G> at(long step) {
      Link<S, G> link = this;
      while (step < link.start) {
        link = requireNonNull(link.earlier);
      }
      for (long wanted = (step - link.start) % (link.place + 1); link.place > wanted; ) {
        link = requireNonNull(link.earlier);
      }
      return link;
    }
  }

  private record Built<S, G>(
      Link<S, G> last,
      RecordType<G> gatheredType,
      Merge<G> merge,
      Feed.Test<S> halts,
      Feed.Test<S> rests,
      Totals.Term<S> term,
      boolean isMonotone)
      implements VertexProgram<S, G> {
    @Override
    public String name(long step) {
      return last.at(step).name;
    }

    @Override
    public @Nullable G gather(long step, S self, S neighbour, double weight) {
      return last.at(step).gather.from(step, self, neighbour, weight);
    }

    @Override
    public G combine(G left, G right) {
      return merge.apply(left, right);
    }

    @Override
    public S update(long step, S self, long degree, @Nullable G gathered) {
      return last.at(step).update.next(step, self, degree, gathered);
    }

    @Override
    public boolean hasHalted(S state) {
      return halts.holds(state);
    }

    @Override
    public boolean isAtRest(S state) {
      return rests.holds(state);
    }

    @Override
    public double score(S state) {
      return term.of(state);
    }
  }
}
