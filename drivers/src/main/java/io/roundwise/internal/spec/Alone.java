package io.roundwise.internal.spec;

import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.output.Printing;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;

/**
 * How one machine solves a problem, which is the first rule of {@code auto}. If the files look
 * small enough, the job that reads them also solves and writes the answer.
 */
public final class Alone<T, A> {
  private final String algorithm;
  private final String step;
  private final Function<RecordType<T>, RecordType<A>> answerType;
  private final BiFunction<Mpc, Knobs, Sequential<T, A>> solver;
  private LongBinaryOperator answerSpace = (records, words) -> 0;
  private Worthwhile worthwhile = (records, words, knobs) -> true;
  private UnaryOperator<Ending<A>> finish = ending -> ending;
  private List<String> notes = List.of();

  /** Tells whether one machine is quick enough for so many records and words. */
  @FunctionalInterface
  public interface Worthwhile {
    boolean test(long records, long words, Knobs knobs);
  }

  /** Takes the listed algorithm that the summary reports, and what the ledger calls the job. */
  public Alone(
      String algorithm,
      String step,
      Function<RecordType<T>, RecordType<A>> answerType,
      BiFunction<Mpc, Knobs, Sequential<T, A>> solver) {
    this.algorithm = algorithm;
    this.step = step;
    this.answerType = answerType;
    this.solver = solver;
  }

  /** For a kernel that no option and no randomness changes. */
  public static <T, A> Alone<T, A> of(
      String algorithm, String step, RecordType<A> type, Sequential<T, A> kernel) {
    return new Alone<>(algorithm, step, input -> type, (mpc, knobs) -> kernel);
  }

  /** Sets the S that so many records and words need, where the answer can outgrow the input. */
  public Alone<T, A> needing(LongBinaryOperator space) {
    answerSpace = space;
    return this;
  }

  public Alone<T, A> onlyIf(Worthwhile test) {
    worthwhile = test;
    return this;
  }

  /** For a kernel that reports a bound, which is 0 where an empty input keeps it from running. */
  public Alone<T, A> bounded() {
    finish = Ending::bounded;
    return this;
  }

  /** Adds a sentence to the summary. */
  public Alone<T, A> noting(String note) {
    notes = List.of(note);
    return this;
  }

  /** Returns this as the method of a listed algorithm, which refuses an S that is too small. */
  public Algorithm.Method<Dataset<T>, A> method() {
    return knobs -> (mpc, input) -> solve(mpc, Intake.of(input), knobs);
  }

  /** Like {@link #method}, for an input that is first rid of its repeats. */
  public <I> Algorithm.Method<I, A> after(BiFunction<Mpc, I, Intake.Distinct<?, T>> dropping) {
    return knobs -> (mpc, input) -> solve(mpc, dropping.apply(mpc, input).intake(), knobs);
  }

  public String step() {
    return step;
  }

  String algorithm() {
    return algorithm;
  }

  Function<RecordType<T>, RecordType<A>> answerType() {
    return answerType;
  }

  void explain(Mpc mpc) {
    notes.forEach(mpc::explain);
  }

  /** Chooses this if the intake suits it. */
  Optional<Auto.Choice<A>> choose(Mpc mpc, Intake<T> intake, Knobs knobs, String because) {
    Feed<T> records = intake.records();
    return intake.space() <= mpc.space() && suits(mpc, records.count(), records.words(), knobs)
        ? Optional.of(new Auto.Choice<>(algorithm, because, () -> solve(mpc, intake, knobs)))
        : Optional.empty();
  }

  /** Returns the first job, which only reads unless {@code auto} runs and no check follows. */
  public OneJob<T, A> inOneJob(Mpc mpc, Problem.Order order, Printing<T, A> printing) {
    if (!order.allowsShortcuts()) {
      return new OneJob<>(null);
    }
    Knobs knobs = order.knobs();
    return new OneJob<>(
        new OneJob.Task<>(
            step,
            answerType,
            () -> solver.apply(mpc, knobs),
            printing,
            (records, words) -> suits(mpc, records, words, knobs)));
  }

  private boolean suits(Mpc mpc, long records, long words, Knobs knobs) {
    return answerSpace.applyAsLong(records, words) <= mpc.space()
        && worthwhile.test(records, words, knobs);
  }

  private Ending<A> solve(Mpc mpc, Intake<T> intake, Knobs knobs) {
    Feed<T> records = intake.records();
    mpc.requireSpace(
        Math.max(intake.space(), answerSpace.applyAsLong(records.count(), records.words())),
        algorithm);
    explain(mpc);
    RecordType<A> type = answerType.apply(records.type());
    return finish.apply(OneMachine.solve(mpc, step, records, type, solver.apply(mpc, knobs)));
  }
}
