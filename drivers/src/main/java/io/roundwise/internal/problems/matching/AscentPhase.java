package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.matching.Ascent.Frozen;
import io.roundwise.internal.problems.matching.Ascent.Load;
import io.roundwise.internal.shared.Both;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import org.jspecify.annotations.Nullable;

/**
 * The true state after a simulated phase of dual ascent.
 *
 * @param frozen the vertices that froze in the simulation, or turn out to be tight after it
 * @param loads the exact loads of the others
 */
record AscentPhase(Dataset<Frozen> frozen, Dataset<Load> loads) {
  private static final long NEVER = Long.MAX_VALUE;

  record Status(long vertex, long frozenIn, long load) {
    Status merge(Status other) {
      return new Status(vertex, Math.min(frozenIn, other.frozenIn), load + other.load);
    }
  }

  /** An edge, and how much its value grew in the phase. */
  record Grown(long u, long v, long units) {}

  static AscentPhase settle(
      Mpc mpc,
      Dataset<Edge> active,
      Feed<Load> before,
      Dataset<Frozen> guessed,
      Ascent ascent,
      long from,
      long to) {
    try (Scope scope = mpc.scope()) {
      long unitsBefore = ascent.units(from);
      Feed<Status> growth =
          Feed.of(active)
              .lookUp(
                  mpc,
                  "stop edges",
                  Feed.of(guessed),
                  Edge::u,
                  Edge::v,
                  Grown.class,
                  (e, u, v) ->
                      new Grown(
                          e.u(), e.v(), ascent.units(Math.min(to, earlier(u, v))) - unitsBefore))
              .andAlso(e -> new Grown(e.v, e.u, e.units))
              .map(Status.class, e -> new Status(e.u, NEVER, e.units));
      Feed<Status> all =
          growth
              .concat(before.map(Status.class, v -> new Status(v.vertex(), NEVER, v.load())))
              .concat(
                  Feed.of(guessed)
                      .map(Status.class, v -> new Status(v.vertex(), v.iteration(), 0)));
      Feed.Test<Status> freezes = v -> v.frozenIn != NEVER || ascent.isTight(v.load);
      Feed<Status> now = Feed.of(Aggregate.byKey(mpc, "sum loads", all, 1, Status::merge));
      Feed<Frozen> frozen =
          now.filter(freezes)
              .map(Frozen.class, v -> new Frozen(v.vertex, Math.min(v.frozenIn, to)));
      Feed<Load> loads =
          now.map(Load.class, v -> freezes.holds(v) ? null : new Load(v.vertex, v.load));
      Both<Frozen, Load> phase = Both.store(mpc, "freeze tight", "frozen", frozen, "active", loads);
      return new AscentPhase(scope.keep(phase.first()), scope.keep(phase.second()));
    }
  }

  /** Returns the edges with their last values, once each has a frozen end. */
  static Feed<WeightedEdge> values(
      Mpc mpc, Dataset<Edge> edges, Dataset<Frozen> frozen, Ascent ascent) {
    return Feed.of(edges)
        .lookUp(
            mpc,
            "value edges",
            Feed.of(frozen),
            Edge::u,
            Edge::v,
            WeightedEdge.class,
            (e, u, v) -> new WeightedEdge(ascent.value(earlier(u, v)), e.u(), e.v()));
  }

  private static long earlier(@Nullable Frozen u, @Nullable Frozen v) {
    return Math.min(u == null ? NEVER : u.iteration(), v == null ? NEVER : v.iteration());
  }
}
