package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Trial;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers records on one machine, which runs a sequential algorithm on them. That is one round. */
public final class OneMachine {
  private OneMachine() {}

  /** A kernel that solves a problem, and may report a value or a bound with its answer. */
  @FunctionalInterface
  public interface Sequential<T, A> extends Serializable {
    void solve(Records<T> input, Sink<A> answer, Figures figures);

    static <T, A> Sequential<T, A> plain(Kernel<T, A> kernel) {
      return (input, answer, figures) -> kernel.run(input, answer);
    }
  }

  /** Returns what the kernel writes. */
  public static <T, A> Dataset<A> run(
      Mpc mpc, String name, Feed<T> input, RecordType<A> type, Kernel<T, A> kernel) {
    return solve(mpc, name, input, type, Sequential.plain(kernel)).run().answer();
  }

  /** Like {@link #run}, but returns nothing if the machine overflows. */
  public static <T, A> Optional<Dataset<A>> tryRun(
      Mpc mpc, String name, Feed<T> input, RecordType<A> type, Kernel<T, A> kernel) {
    Trial<Supplier<Found<A>>> trial =
        mpc.tryRun(new Solve<>(name, Feed.empty(type), input, Sequential.plain(kernel)));
    return trial.overflowed() ? Optional.empty() : Optional.of(trial.result().get().answer());
  }

  /** Ends an algorithm by solving on one machine. */
  public static <T, A> Ending<A> solve(
      Mpc mpc, String name, Feed<T> input, RecordType<A> type, Sequential<T, A> solver) {
    return finish(mpc, name, Feed.empty(type), input, solver);
  }

  /** Like {@link #solve}, in a job that also stores the part of the answer that is in a feed. */
  public static <T, A> Ending<A> finish(
      Mpc mpc, String name, Feed<A> found, Feed<T> rest, Sequential<T, A> solver) {
    return Ending.by(() -> mpc.run(new Solve<>(name, found, rest, solver)), Supplier::get);
  }

  private record Solve<T, A>(String name, Feed<A> found, Feed<T> input, Sequential<T, A> solver)
      implements Round<Supplier<Found<A>>> {
    @Override
    public Supplier<Found<A>> plan(Plan plan) {
      Output<A> answer = plan.output("chosen", found.type());
      Figures figures = plan.figures();
      Inbox<T> all = plan.inbox(input.type());
      found.into(plan, (row, position) -> answer.add(row));
      input.into(plan, (row, position) -> all.send(0, row));
      plan.compute(1, machine -> solver.solve(all.received(), answer, figures));
      return () -> Found.of(answer, figures);
    }
  }
}
