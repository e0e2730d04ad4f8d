package io.roundwise.internal.problems.kcenter;

import static io.roundwise.internal.shared.Numerals.counted;

import com.google.common.primitives.Longs;
import io.roundwise.data.Point;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.OnEachPart;
import io.roundwise.primitives.Trees;

/**
 * k-center by farthest-first on each machine and then on their picks: at most 4 times the optimum
 * (Malkomes, Kusner, Chen, Weinberger and Moseley, 2015).
 */
public final class CoresetKCenter {
  /** More picks than k make the coreset finer, at little cost. */
  private static final long MOST_PICKS_PER_CENTRE = 4;

  public Ending<Point> centres(Mpc mpc, Dataset<Point> points, long k) {
    long least = Math.min(k, points.count()) + 1;
    mpc.requireSpace(
        Math.min(points.words(), 2 * least * points.widest()), counted(least - 1, "centre"));
    long share = Math.min(mpc.capacity(points), Loads.machinesForDealing(points.count(), 2));
    long room = mpc.capacity(points) / Loads.machinesForDealing(points.count(), share);
    long picks = Longs.constrainToRange(room, least, MOST_PICKS_PER_CENTRE * least);

    Dataset<Point> coreset =
        mpc.run(
            new OnEachPart<>(
                "pick coreset",
                points,
                (part, out) -> FarthestFirst.pick(part, picks, out),
                "points left",
                Point.TYPE,
                share));
    if (!mpc.fits(coreset)) {
      mpc.explain(
          "The machines' picks exceed S, and each further round of picking adds 2 to the factor of 4.");
    }
    Dataset<Point> union =
        Trees.shrinkToFit(
            mpc,
            "pick coreset",
            "points left",
            coreset,
            (part, out) -> FarthestFirst.pick(part, least, out));
    return new FarthestFirst().centres(mpc, union, k);
  }
}
