package io.roundwise.internal.spec;

import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.output.Printing;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What {@code auto} does with an input that fits one machine. The job that reads the input then
 * also solves it and writes the answer.
 *
 * @param name what the summary calls the method
 * @param step what the ledger calls it
 * @param notes what the summary says besides
 */
public record Alone<T, A>(
    String name,
    String step,
    Function<RecordType<T>, RecordType<A>> answerType,
    BiFunction<Mpc, Knobs, Sequential<T, A>> solver,
    Suits suits,
    List<String> notes) {

  /** Tells whether the method is the one to use for so many records and words, within S. */
  @FunctionalInterface
  public interface Suits {
    Suits ALWAYS = (records, words, space, knobs) -> true;

    boolean test(long records, long words, long space, Knobs knobs);
  }

  public static <T, A> Alone<T, A> of(
      String name, String step, RecordType<A> type, Sequential<T, A> solver) {
    return tuned(name, step, type, (mpc, knobs) -> solver);
  }

  public static <T, A> Alone<T, A> tuned(
      String name,
      String step,
      RecordType<A> type,
      BiFunction<Mpc, Knobs, Sequential<T, A>> solver) {
    return new Alone<>(name, step, input -> type, solver, Suits.ALWAYS, List.of());
  }

  public Alone<T, A> onlyIf(Suits test) {
    return new Alone<>(name, step, answerType, solver, test, notes);
  }

  public Alone<T, A> noting(String note) {
    return new Alone<>(name, step, answerType, solver, suits, List.of(note));
  }

  /** Returns a chooser that takes this method for a stored input that suits it. */
  public Auto.Chooser<Dataset<T>, A> orElse(Auto.Chooser<Dataset<T>, A> other) {
    Algorithm.Method<Dataset<T>, A> method =
        (mpc, input, knobs) ->
            OneMachine.solve(
                mpc,
                step,
                Feed.of(input),
                answerType.apply(input.type()),
                solver.apply(mpc, knobs));
    return (mpc, input, knobs) ->
        mpc.fits(input) && suits.test(input.count(), input.words(), mpc.space(), knobs)
            ? new Auto.Choice<>(name, method, Auto.FITS)
            : other.choose(mpc, input, knobs);
  }

  OneJob<T, A> inOneJob(Mpc mpc, Knobs knobs, Printing<T, A> printing) {
    return new OneJob<>(
        new OneJob.Task<>(
            step,
            answerType,
            () -> solver.apply(mpc, knobs),
            printing,
            (records, words) -> suits.test(records, words, mpc.space(), knobs)));
  }
}
