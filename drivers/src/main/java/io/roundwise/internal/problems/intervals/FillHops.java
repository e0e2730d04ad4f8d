package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Feed;

/**
 * The last round. Each hop takes the intervals of the machine where it starts, which solves it
 * exactly. That wins back what the tables rounded away within machines.
 */
record FillHops(Timeline line, Feed<Hop> hops) implements Round<FillHops.Filled> {
  /**
   * A solution has at most one crossing interval from each machine, and {@code crossing} adds up
   * the heaviest.
   */
  record Filled(Dataset<Interval> chosen, Total weight, Total crossing) {}

  @Override
  public Filled plan(Plan plan) {
    Inbox<Span> spans = plan.route(line.spans(), span -> line.machineOf(span.from()));
    Inbox<Hop> own = plan.inbox(Hop.class);
    hops.into(plan, (hop, position) -> own.send(line.machineOf(hop.get().from()), hop));
    Output<Interval> chosen = plan.output("chosen", Interval.class);
    Total weight = plan.total("weight");
    Total crossing = plan.total("crossing");
    plan.compute(
        line.machines(),
        machine -> {
          for (Hop hop : own.received()) {
            Records<Interval> within = new Records<>(Interval.TYPE);
            double heaviest = 0;
            for (Span span : spans.received()) {
              heaviest = Math.max(heaviest, line.crosses(span) ? span.weight() : 0);
              if (span.from() >= hop.from() && span.to() <= hop.to()) {
                within.add(span.interval());
              }
            }
            crossing.add(heaviest);
            ExactIntervals.solve(
                within,
                interval -> {
                  chosen.add(interval);
                  weight.add(interval.get().weight());
                });
          }
        });
    return new Filled(chosen, weight, crossing);
  }
}
