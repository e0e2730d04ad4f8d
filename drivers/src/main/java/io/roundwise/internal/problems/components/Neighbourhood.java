package io.roundwise.internal.problems.components;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Some vertices of a vertex's component, in ascending order. Once grown, there are as many as the
 * budget, or else they are the whole component.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Neighbourhood(long vertex, long[] members) {
  /**
   * The neighbourhoods after some doublings.
   *
   * @param areFull whether each has reached the budget, or is a whole component
   * @param outgrewTheGuess whether one holds a vertex beyond the guessed diameter
   */
  record Grown(Dataset<Neighbourhood> all, boolean areFull, boolean outgrewTheGuess) {}

  /**
   * Graph exponentiation: a vertex below the budget learns what its members know. It goes on for
   * one doubling past a guess of the diameter, which puts the guess to the test.
   */
  static Grown grow(Mpc mpc, Dataset<Edge> edges, int budget, long guess) {
    Feed<Neighbourhood> adjacent =
        Contraction.arcs(edges).map(Neighbourhood.class, budget, Neighbourhood::ofArc);
    try (Scope scope = mpc.scope()) {
      Dataset<Neighbourhood> known = unite(mpc, adjacent, budget);
      // A ball of radius r has more than r vertices, unless it is the whole component.
      long radius = 1;
      long before = 0;
      for (; radius < budget && radius <= guess && known.words() > before; radius *= 2) {
        before = known.words();
        Feed<Neighbourhood> answers =
            Feed.of(known)
                .flatMap(Pointer.TYPE, budget, 0, (own, next) -> own.ask(budget, next))
                .lookUp(
                    mpc,
                    "ask members",
                    Feed.of(known),
                    Pointer::target,
                    Neighbourhood.class,
                    (asker, member) ->
                        new Neighbourhood(asker.vertex(), requireNonNull(member).members));
        // A union may be as wide as the budget, which the feed must allow for.
        known =
            unite(
                mpc,
                answers.concat(Feed.of(known).map(Neighbourhood.class, budget, same -> same)),
                budget);
        scope.releaseAllBut(known);
      }
      boolean grew = known.words() > before;
      return new Grown(scope.keep(known), !grew || radius >= budget, grew && radius > guess);
    }
  }

  private static Neighbourhood ofArc(Pointer arc) {
    Edge ends = Edge.between(arc.vertex(), arc.target());
    return new Neighbourhood(arc.vertex(), new long[] {ends.u(), ends.v()});
  }

  private void ask(int budget, Consumer<Pointer> questions) {
    for (long member : members) {
      if (members.length < budget && member != vertex) {
        questions.accept(new Pointer(vertex, member));
      }
    }
  }

  private static Dataset<Neighbourhood> unite(Mpc mpc, Feed<Neighbourhood> parts, int budget) {
    return Aggregate.byKey(
        mpc,
        "grow neighbourhoods",
        parts,
        1,
        (a, b) ->
            new Neighbourhood(
                a.vertex,
                Arrays.stream(Longs.concat(a.members, b.members))
                    .sorted()
                    .distinct()
                    .limit(budget)
                    .toArray()));
  }
}
