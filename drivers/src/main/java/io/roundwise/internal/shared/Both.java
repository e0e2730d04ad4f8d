package io.roundwise.internal.shared;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Feed;

/** The two datasets that one job made, for a round loop that needs both counts. */
public record Both<A, B>(Dataset<A> first, Dataset<B> second) {
  /** Stores two feeds in one map-only job. */
  public static <A, B> Both<A, B> store(
      Mpc mpc, String name, String firstName, Feed<A> first, String secondName, Feed<B> second) {
    return first.count() + second.count() == 0
        ? new Both<>(mpc.empty(first.type()), mpc.empty(second.type()))
        : mpc.run(new Store<>(name, firstName, first, secondName, second));
  }

  private record Store<A, B>(
      String name, String firstName, Feed<A> first, String secondName, Feed<B> second)
      implements Round<Both<A, B>> {
    @Override
    public Both<A, B> plan(Plan plan) {
      Output<A> left = plan.output(firstName, first.type());
      Output<B> right = plan.output(secondName, second.type());
      first.into(plan, (row, position) -> left.add(row));
      second.into(plan, (row, position) -> right.add(row));
      return new Both<>(left, right);
    }
  }
}
