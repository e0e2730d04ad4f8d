package io.roundwise.internal.problems.kmeans;

import com.google.common.collect.Streams;
import io.roundwise.data.Point;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Total;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.util.Arrays;

/**
 * One of Lloyd's iterations: Mappers add up the points nearest to each centre, and that centre's
 * machine moves it to their mean.
 */
final class LloydStep {
  private LloydStep() {}

  /** If there are so many map tasks that their sums overfill a machine, a tree adds them first. */
  static Moved run(Mpc mpc, Dataset<Point> points, Dataset<Point> centres) {
    Trial<Moved> direct = mpc.tryRun(new MoveCentres(points, mpc.empty(ClusterSum.class), centres));
    if (!direct.overflowed()) {
      return direct.result();
    }
    Summed partial = mpc.run(new SumClusters(points, centres));
    Dataset<ClusterSum> sums =
        Aggregate.byKey(mpc, "add up sums", Feed.of(partial.sums()), 2, ClusterSum::plus);
    Moved moved = mpc.run(new MoveCentres(mpc.empty(Point.class), sums, centres));
    return new Moved(moved.centres(), moved.count(), moved.saved(), partial.cost());
  }

  private static Total sumClusters(
      Plan plan, Dataset<Point> points, Dataset<Point> centres, Sink<ClusterSum> out) {
    Total cost = plan.total("cost");
    ClusterSum.Table table = new ClusterSum.Table();
    Sink<ClusterSum> sums = plan.combine(table, out);
    Assigner.map(
        plan,
        points,
        centres,
        position -> true,
        (point, position, cluster, squared) -> {
          cost.add(squared);
          if (!table.absorb(cluster, point)) {
            sums.add(ClusterSum.of(cluster, point));
          }
        });
    return cost;
  }

  record Moved(Dataset<Point> centres, Counter count, Total saved, Total cost) {
    double saving() {
      return saved.value().doubleValue() / cost.value().doubleValue();
    }
  }

  private record Summed(Dataset<ClusterSum> sums, Total cost) {}

  private record SumClusters(Dataset<Point> points, Dataset<Point> centres)
      implements Round<Summed> {
    @Override
    public Summed plan(Plan plan) {
      Output<ClusterSum> sums = plan.output("sums", ClusterSum.class);
      return new Summed(sums, sumClusters(plan, points, centres, sums));
    }
  }

  /** Takes the points, or else sums of them. */
  private record MoveCentres(
      Dataset<Point> points, Dataset<ClusterSum> sums, Dataset<Point> centres)
      implements Round<Moved> {
    @Override
    public Moved plan(Plan plan) {
      Inbox<Point> old = plan.deal(centres, 1);
      Inbox<ClusterSum> parts = plan.route(sums, ClusterSum::cluster);
      Total cost = sumClusters(plan, points, centres, sum -> parts.send(sum.get().cluster(), sum));
      Output<Point> means = plan.output("centres", Point.class);
      Counter moved = plan.sum("centres moved");
      Total saved = plan.total("saved");
      plan.compute(
          centres.count(),
          cluster -> {
            long size = Streams.stream(parts.received()).mapToLong(ClusterSum::points).sum();
            if (size > 0) {
              double[] from = old.received().get(0).coordinates();
              double[] to = ClusterSum.mean(parts.received(), size, from.length);
              means.add(new Point(to));
              moved.add(Arrays.equals(from, to) ? 0 : 1);
              for (int d = 0; d < to.length; d++) {
                saved.add((double) size * (to[d] - from[d]) * (to[d] - from[d]));
              }
            }
          });
      return new Moved(means, moved, saved, cost);
    }
  }
}
