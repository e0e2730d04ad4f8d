package io.roundwise.internal.input;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.FigureTallies;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.names.Name;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.Printing;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Total;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The first job of a run. If the input looks as if it fits one machine, the Mappers send it there,
 * and that machine solves the problem and writes the answer. Otherwise the job only reads.
 */
public final class OneJob<T, A> {
  /** From files of up to this size, the input and the answer are kept for the report's picture. */
  public static final long MOST_DRAWN_BYTES = 1 << 20;

  private @Nullable Task<T, A> task;
  private @Nullable Done<A> done;

  /** Without a task, the job only reads. */
  public OneJob(@Nullable Task<T, A> task) {
    this.task = task;
  }

  public static <T> OneJob<T, T> none() {
    return new OneJob<>(null);
  }

  /**
   * What the machine is to do.
   *
   * @param name what the ledger calls the job
   * @param suits tests the records and the words of an input
   */
  public record Task<T, A>(
      String name,
      Function<RecordType<T>, RecordType<A>> answerType,
      Supplier<Sequential<T, A>> solver,
      Printing<T, A> printing,
      BiPredicate<Long, Long> suits) {}

  /** The answer's records can be read only if they were kept. */
  public record Done<A>(Found<A> found, AnswerWriter.Written written, boolean isKept) {}

  /** Returns the answer, if the first job wrote it. The input then has sizes, but no files. */
  public Optional<Done<A>> done() {
    return Optional.ofNullable(done);
  }

  <R extends InputSink<T>> R run(
      Engine engine, Surveyed input, IoPlan.IoRound<R> reading, RecordType<T> type) {
    Task<T, A> wanted = task;
    if (wanted == null
        || !engine.knowsSpace()
        || !SizeGuess.of(engine, input, type).passes(wanted.suits(), engine.space())) {
      return engine.run(reading);
    }
    boolean small =
        input.texts().stream().mapToLong(text -> text.file().length()).sum() <= MOST_DRAWN_BYTES;
    Trial<Outcome<R, A>> trial =
        engine.tryRun(
            new ReadAndSolve<>(
                wanted.name(),
                reading,
                wanted.answerType().apply(type),
                wanted.solver().get(),
                wanted.printing(),
                small));
    if (!trial.overflowed()) {
      Outcome<R, A> out = trial.result();
      Dataset<T> records = out.read().records;
      if (out.declined().value().signum() == 0
          && !records.isEmpty()
          && wanted.suits().test(records.count(), records.words())) {
        engine.keepToTheEnd(out.answer());
        AnswerWriter.Written written = AnswerWriter.checked(engine, out.lines());
        done =
            new Done<>(
                Found.of(out.answer(), out.figures()),
                written.orWith(out.figures().clusters()::sizes),
                small);
        return out.read();
      }
    }
    task = null;
    return engine.run(reading);
  }

  /** Thrown on the machine by an input that needs rounds of its own after all. */
  static final class Declined extends RuntimeException {}

  private record Outcome<R, A>(
      R read, Dataset<A> answer, FigureTallies figures, TextOutput lines, Total declined) {}

  private record ReadAndSolve<R extends InputSink<T>, T, A>(
      String name,
      IoPlan.IoRound<R> reading,
      RecordType<A> type,
      Sequential<T, A> solver,
      Printing<T, A> printing,
      boolean isDrawn)
      implements IoPlan.IoRound<Outcome<R, A>> {
    @Override
    public Outcome<R, A> planIo(IoPlan plan) {
      R read = plan.sendingToOneMachine(reading, isDrawn);
      Output<A> kept =
          printing.keepsRecords()
              ? plan.output("chosen", type)
              : plan.outputForThePicture("chosen", type, isDrawn);
      Outcome<R, A> out =
          new Outcome<>(
              read,
              kept,
              new FigureTallies(plan),
              plan.textOutput(printing.byLargest()),
              plan.largest("declined"));
      plan.compute(
          1,
          machine -> {
            try {
              InputSink.Gathered<T> input = read.gather();
              Records<A> answer = new Records<>(type);
              solver.solve(input.records(), answer, out.figures());
              out.figures().clusters().rename(input.names()::name);
              kept.addAll(answer);
              printing.print(input.records(), input.names(), answer, out.lines());
            } catch (Declined | Name.Clash e) {
              out.declined().add(1);
            }
          });
      return out;
    }
  }
}
