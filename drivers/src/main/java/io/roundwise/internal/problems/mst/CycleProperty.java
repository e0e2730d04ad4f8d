package io.roundwise.internal.problems.mst;

import static io.roundwise.internal.spec.checks.Connectivity.hasHeads;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A spanning forest is minimum if no other edge is lighter than an edge on the forest's path
 * between its ends. Every path from a vertex starts with an edge at least as heavy as the vertex's
 * lightest, so folding the vertex along that edge loses no maximum. The forest is folded until it
 * can be broadcast.
 */
record CycleProperty(Flaw.Kind cycle, Flaw.Kind notSpanning, Flaw.Kind notMinimum)
    implements Serializable {
  CycleProperty(Flaws flaws) {
    this(
        flaws.kind("the edges that are connected to {a} hold a cycle"),
        flaws.kind(
            "it is a forest, but not spanning: {a} and {b} are neighbours in different trees"),
        flaws.kind(
            "it is a spanning forest, but not minimum: the edge between {a} and {b} weighs {w},"
                + " less than an edge on the forest's path between them"));
  }

  /**
   * An edge between a and b that the forest lacks. Its ends have been folded into u and v, along
   * edges up to the weight {@code heaviest}.
   */
  record Chord(long u, long v, double heaviest, double weight, long a, long b) {
    static Chord of(long a, long b, double weight) {
      return new Chord(a, b, Double.NEGATIVE_INFINITY, weight, a, b);
    }

    /** Returns null for a chord that has seen its whole path, and is heavy enough. */
    @Nullable Chord moved(@Nullable Fold atU, @Nullable Fold atV) {
      double passed =
          u == v ? heaviest : Math.max(heaviest, Math.max(weightOf(atU), weightOf(atV)));
      Chord next = new Chord(after(atU, u), after(atV, v), passed, weight, a, b);
      return next.u != next.v || weight < passed ? next : null;
    }

    private static double weightOf(@Nullable Fold fold) {
      return fold == null ? Double.NEGATIVE_INFINITY : fold.weight;
    }

    @Nullable Flaw flawIn(PathMaxima paths, CycleProperty kinds) {
      if (paths.trees.smallestConnectedTo(u) != paths.trees.smallestConnectedTo(v)) {
        return kinds.notSpanning.at(a, b);
      }
      return weight < Math.max(heaviest, paths.between(u, v))
          ? kinds.notMinimum.weighing(weight, a, b)
          : null;
    }
  }

  private static long after(@Nullable Fold fold, long vertex) {
    return fold == null ? vertex : fold.into;
  }

  record Fold(long vertex, double weight, long into) {}

  Feed<Flaw> flaws(Mpc mpc, Dataset<WeightedEdge> answer, Feed<Chord> others) {
    Dataset<WeightedEdge> forest = answer;
    Feed<Chord> chords = others;
    Loop loop = mpc.loop("edges left to fold", forest.count());
    while (loop.isAbove(mpc.capacity(forest))) {
      Dataset<Fold> folds = folds(mpc, forest);
      Dataset<WeightedEdge> rest = moved(mpc, forest, folds, /* loops= */ false);
      if (rest.count() + folds.count() < forest.count()) {
        return cycles(mpc, moved(mpc, forest, folds, /* loops= */ true), folds);
      }
      Dataset<Chord> open =
          chords
              .lookUp(
                  mpc, "move chords", Feed.of(folds), Chord::u, Chord::v, Chord.class, Chord::moved)
              .store(mpc, "move chords");
      forest = rest;
      chords = Feed.of(open);
      loop.next(forest.count(), forest, open);
    }
    return Feed.of(mpc.run(new WalkPaths(this, forest, chords)));
  }

  /** A vertex with tails folds along its lightest edge if the other end has heads. */
  private static Dataset<Fold> folds(Mpc mpc, Dataset<WeightedEdge> forest) {
    Randomness coins = mpc.random("coins");
    Feed<Fold> arcs =
        Feed.of(forest)
            .map(Fold.class, e -> new Fold(e.u(), e.weight(), e.v()))
            .andAlso(arc -> new Fold(/* vertex= */ arc.into, arc.weight, /* into= */ arc.vertex))
            .filter(arc -> !hasHeads(coins, arc.vertex));
    return Feed.of(Aggregate.least(mpc, "find lightest edges", arcs))
        .filter(fold -> hasHeads(coins, fold.into))
        .store(mpc, "fold tails");
  }

  /** Returns the edges that the folds make loops of, or the others. */
  private static Dataset<WeightedEdge> moved(
      Mpc mpc, Dataset<WeightedEdge> forest, Dataset<Fold> folds, boolean loops) {
    Feed.Matches<WeightedEdge, Fold, WeightedEdge> move =
        (e, atU, atV) -> new WeightedEdge(e.weight(), after(atU, e.u()), after(atV, e.v()));
    return Feed.of(forest)
        .lookUp(
            mpc,
            "moved edges",
            Feed.of(folds),
            WeightedEdge::u,
            WeightedEdge::v,
            WeightedEdge.class,
            move)
        .filter(edge -> (edge.u() == edge.v()) == loops)
        .store(mpc, "move edges");
  }

  /** In a forest, each fold makes a loop of its own edge and of no other. */
  private Feed<Flaw> cycles(Mpc mpc, Dataset<WeightedEdge> loops, Dataset<Fold> folds) {
    Feed<Degree> terms =
        Feed.of(loops)
            .map(Degree.class, loop -> new Degree(loop.u(), 1))
            .concat(Feed.of(folds).map(Degree.class, fold -> new Degree(fold.into, -1)));
    return Feed.of(Aggregate.byKey(mpc, "count loops", terms, 1, new Merge.Counts<>(Degree.TYPE)))
        .map(Flaw.class, at -> at.degree() > 0 ? cycle.at(at.vertex()) : null);
  }

  private record WalkPaths(CycleProperty kinds, Dataset<WeightedEdge> forest, Feed<Chord> chords)
      implements Round<Dataset<Flaw>> {
    @Override
    public Dataset<Flaw> plan(Plan plan) {
      Supplier<PathMaxima> paths = plan.broadcast(forest, PathMaxima::new);
      Output<Flaw> flaws = plan.output("flaws", Flaw.class);
      plan.map(
          forest,
          edge -> {
            if (paths.get().trees.reachesACycle(edge.u())) {
              flaws.add(kinds.cycle.at(edge.u()));
            }
          });
      chords.into(
          plan,
          (chord, position) -> {
            Flaw flaw = chord.get().flawIn(paths.get(), kinds);
            if (flaw != null) {
              flaws.add(flaw);
            }
          });
      return flaws;
    }
  }
}
