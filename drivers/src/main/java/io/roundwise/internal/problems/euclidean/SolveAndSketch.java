package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A spanning tree within 1 + O(ε) of the minimum in expectation (Andoni, Nikolov, Onak and
 * Yaroslavtsev, 2014). From small cells to large, each cell joins its trees by the edges that are
 * short for its size, and passes up a net of its points.
 */
public record SolveAndSketch(double epsilon) {
  /**
   * Cells are hashed to so many machines that two hardly ever share one, which would do no harm.
   */
  private static final long MACHINES = 1L << 40;

  /** Returns an S that holds the nets of a cell's children, or all the points. */
  public long spaceNeeded(Dataset<Point> points) {
    int dimensions = Point.dimensions(points);
    double nets = Math.min((double) points.count(), StrictMath.pow(2.0 * cuts(), dimensions));
    return Math.max(Space.FLOOR, ((long) nets + 6) * wordsPerSite(points));
  }

  public Ending<WeightedEdge> tree(Mpc mpc, Dataset<Point> points) {
    Dataset<WeightedEdge> tree = mpc.empty(WeightedEdge.class);
    if (points.isEmpty()) {
      return Found.of(tree);
    }
    mpc.requireSpace(spaceNeeded(points), "solve-and-sketch at this --epsilon");
    int dimensions = Point.dimensions(points);
    double capacity = (double) mpc.space() / wordsPerSite(points) - 1;
    Grid grid = Grid.over(mpc, points);

    Feed<Site> sites = Site.of(points);
    int level = Math.max(1, 1 + (int) Math.ceil(levelsFor(points.count() / capacity, dimensions)));
    Loop loop = mpc.loop("points left", sites.count());
    do {
      Sketched solved = solveWhereCellsFit(mpc, sites, grid, level);
      tree = tree.union(solved.edges());
      sites = Feed.of(solved.nets());
      // As many levels up as keep the nets below a cell within one machine.
      int step = (int) levelsFor(capacity / solved.largestNet().value(), dimensions);
      level = Math.max(0, solved.level() - Math.max(1, step));
      loop.next(sites.count(), tree, solved.nets());
    } while (loop.isAbove(mpc.space() / sites.widest()));
    return Found.of(
        tree.union(
            OneMachine.run(
                mpc,
                "join all trees",
                sites,
                WeightedEdge.TYPE,
                (all, out) -> Site.join(all, Double.POSITIVE_INFINITY, out))));
  }

  /** Goes to ever finer levels while a cell overflows. The finest may be spread over machines. */
  private Sketched solveWhereCellsFit(Mpc mpc, Feed<Site> sites, Grid grid, int coarsest) {
    int level = coarsest;
    long spread = 1;
    for (int stride = 1; ; stride = Math.min(Grid.FINEST, 2 * stride)) {
      Trial<Sketched> trial =
          mpc.tryRun(new SolveCells(sites, grid, level, spread, epsilon, cuts()));
      if (!trial.overflowed()) {
        return trial.result();
      }
      if (level == Grid.FINEST) {
        spread = (long) (4 * spread * trial.overload());
      }
      int needed = (int) Math.ceil(levelsFor(trial.overload(), Point.dimensions(grid.corner())));
      level = Math.min(Grid.FINEST, level + Math.max(stride, needed));
    }
  }

  /** A net has one point in each of cuts^d parts of a cell, so it is ε² diameters fine. */
  private long cuts() {
    return (long) Math.ceil(1 / (epsilon * epsilon));
  }

  private static double levelsFor(double cells, int dimensions) {
    return StrictMath.log(cells) / StrictMath.log(2) / dimensions;
  }

  /** A machine may write each site and an edge. */
  private static long wordsPerSite(Dataset<Point> points) {
    return (long) Site.of(points).widest() + WeightedEdge.TYPE.width();
  }

  /** A net has one site for each of these. */
  private record TreeInPart(long part, long tree) {}

  private record Sketched(
      int level, Dataset<WeightedEdge> edges, Dataset<Site> nets, Counter largestNet) {}

  private record SolveCells(
      Feed<Site> sites, Grid grid, int level, long spread, double epsilon, long cuts)
      implements Round<Sketched> {
    @Override
    public Sketched plan(Plan plan) {
      Supplier<double[]> corner = plan.broadcast(grid.corner(), one -> one.get(0).coordinates());
      Inbox<Site> cell = plan.inbox(Site.class);
      sites.into(
          plan,
          (site, position) ->
              cell.send(
                  plan.random()
                      .below(
                          MACHINES,
                          grid.cell(site.get(), corner.get(), level, 1) + position % spread),
                  site));

      Output<WeightedEdge> edges = plan.output("tree edges", WeightedEdge.class);
      Output<Site> nets = plan.output("points left", Site.class);
      Counter largestNet = plan.max("largest net");
      double limit = Math.max(epsilon * grid.diameter(level), 2 * grid.diameter(Grid.FINEST));
      plan.compute(
          MACHINES,
          machine -> {
            Records<Site> here = cell.received();
            long[] trees = Site.join(here, limit, edges);
            Set<TreeInPart> covered = new HashSet<>();
            for (int i = 0; i < here.size(); i++) {
              Site site = here.get(i);
              if (covered.add(
                  new TreeInPart(grid.cell(site, corner.get(), level, cuts), trees[i]))) {
                nets.add(new Site(site.point(), trees[i], site.coordinates()));
              }
            }
            largestNet.add(covered.size());
          });
      return new Sketched(level, edges, nets, largestNet);
    }
  }
}
