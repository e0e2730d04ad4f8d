package io.roundwise.internal.problems.kmeans;

import static io.roundwise.internal.shared.Numerals.counted;

import io.roundwise.data.Point;
import io.roundwise.internal.problems.kmeans.Oversample.Ticket;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import java.util.Arrays;

/**
 * k-means|| (Bahmani, Moseley, Vattani, Kumar and Vassilvitskii, 2012). A few rounds draw
 * candidates, one machine clusters those, and Lloyd's rounds finish.
 *
 * @param oversampling how many times k candidates a round draws, as far as S allows
 * @param weighed how many points per candidate are sampled to weigh the candidates
 */
public record ParallelKMeans(
    double oversampling, long rounds, long restarts, double weighed, Lloyd lloyd) {
  public static final long RESTARTS = 20;
  static final double QUICK_TOLERANCE = 1e-4;

  private static final Merge<Degree> ADD = new Merge.Counts<>(Degree.TYPE);

  private static final long ITERATIONS_ON_CANDIDATES = 30;

  /**
   * Returns the settings of {@code auto}: fewer candidates, weighed on a sample, and no job for a
   * trifle.
   */
  public static ParallelKMeans quick(long maxIterations) {
    return new ParallelKMeans(4, 3, RESTARTS, 50, new Lloyd(maxIterations, QUICK_TOLERANCE));
  }

  public Dataset<Point> centres(Mpc mpc, Dataset<Point> points, long wanted) {
    if (points.isEmpty()) {
      return points;
    }
    long k = Math.min(wanted, points.count());
    long perCandidate = Point.dimensions(points) + 4L;
    mpc.requireSpace((4 * k + 12) * perCandidate, counted(k, "centre"));
    long room = mpc.space() / 2 / perCandidate;
    long perRound = (long) Math.max(1, Math.min(oversampling * k, (double) room / rounds));

    try (Scope scope = mpc.scope()) {
      Dataset<Ticket> candidates = mpc.empty(Ticket.class);
      for (long round = 0;
          (round < rounds || candidates.count() < k) && candidates.count() < room;
          round++) {
        Dataset<Ticket> drawn = Oversample.draw(mpc, points, candidates, perRound);
        candidates = candidates.union(drawn);
        if (drawn.count() < perRound) {
          break;
        }
      }
      Dataset<Degree> counts =
          Membership.ofSample(points, candidates, weighed * candidates.count() / points.count())
              .map(Degree.class, member -> new Degree(member.cluster(), 1))
              .combined(1, ADD)
              .store(mpc, "weigh candidates");
      if (counts.words() + candidates.words() > mpc.space()) {
        counts = Aggregate.byKey(mpc, "add up weights", Feed.of(counts), 1, ADD);
      }
      Dataset<Point> seeds = mpc.run(new ClusterCandidates(candidates, counts, k, restarts));
      return scope.keep(lloyd.improve(mpc, points, seeds));
    }
  }

  private record ClusterCandidates(
      Dataset<Ticket> candidates, Dataset<Degree> counts, long k, long restarts)
      implements Round<Dataset<Point>> {
    @Override
    public Dataset<Point> plan(Plan plan) {
      Inbox<Ticket> all = plan.gather(candidates);
      Inbox<Degree> counted = plan.gather(counts);
      Output<Point> centres = plan.output("centres", Point.class);
      plan.compute(
          1,
          machine -> {
            double[] weights = new double[all.received().size()];
            counted
                .received()
                .forEach(count -> weights[(int) count.vertex()] += (double) count.degree());
            // A candidate that the sample missed still stands for itself.
            Arrays.setAll(weights, i -> Math.max(weights[i], 0.5));
            WeightedKMeans weighted =
                new WeightedKMeans(PointArray.of(all.received(), candidates.widest() - 2), weights);
            WeightedKMeans.writeDistinct(
                weighted.solve(k, restarts, ITERATIONS_ON_CANDIDATES, plan.random()), centres);
          });
      return centres;
    }
  }
}
