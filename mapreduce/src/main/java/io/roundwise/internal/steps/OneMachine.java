package io.roundwise.internal.steps;

import io.roundwise.internal.answers.Bounded;
import io.roundwise.internal.answers.Valued;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Feed;
import java.io.Serializable;
import java.util.function.DoubleConsumer;

/** A round that gathers its input on one machine, which solves the problem there. */
public record OneMachine<T, R>(String name, Feed<T> input, RecordType<R> type, Solver<T, R> solver)
    implements Round<OneMachine.Solved<R>> {

  /**
   * A sequential algorithm. It may add up one figure for the driver, such as a bound on the
   * optimum.
   */
  @FunctionalInterface
  public interface Solver<T, R> extends Serializable {
    void solve(Records<T> input, Sink<R> answer, DoubleConsumer figure);
  }

  public record Solved<R>(Dataset<R> answer, Total figure) {
    public Bounded<R> bounded() {
      return new Bounded<>(answer, figure.value());
    }

    public Valued<R> valued() {
      return new Valued<>(answer, figure.value().longValueExact());
    }
  }

  @Override
  public Solved<R> plan(Plan plan) {
    Inbox<T> all = plan.inbox(input.type());
    input.into(plan, (row, position) -> all.send(0, row));
    Output<R> answer = plan.output("chosen", type);
    Total figure = plan.total("figure");
    plan.compute(1, machine -> solver.solve(all.received(), answer, figure::add));
    return new Solved<>(answer, figure);
  }
}
