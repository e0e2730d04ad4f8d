package io.roundwise.internal.problems.matching;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Subgraphs;
import java.util.Optional;
import java.util.function.Function;

/**
 * What {@code auto} runs on a dense graph from S = 3n: filtering, with a sample in which every
 * vertex keeps a few of its edges. One machine then augments the matching, along samples of the
 * edges that could help.
 */
final class SparseSampleMatching {
  /** A further job is not worth a smaller share of the matching than this. */
  private static final double WORTHWHILE_GAIN = 0.01;

  private static final int PASSES = 2;

  private SparseSampleMatching() {}

  /** Returns nothing if the edges may have repeats, and those seem to spoil the samples. */
  static Optional<Ending<Edge>> match(Mpc mpc, Dataset<Edge> edges, boolean distinct) {
    return maximal(mpc, edges, distinct)
        .map(matching -> improve(mpc, edges, new Matched(matching, mpc.empty(Vertex.class)), 0));
  }

  private static Ending<Edge> improve(Mpc mpc, Dataset<Edge> edges, Matched best, int pass) {
    // An augmenting path starts at a free vertex, and somewhere leaves the last barrier aside.
    Feed<Edge> beside =
        pass == 0
            ? Feed.empty(Edge.TYPE)
            : Subgraphs.without(mpc, Feed.of(edges), Feed.of(best.barrier()));
    if (pass == PASSES) {
      // A matching has at most an edge for each vertex of the barrier, and for every two others
      // that have an edge beside it.
      long others = Aggregate.distinct(mpc, Subgraphs.ends(beside)).count();
      return Found.of(best.edges())
          .withBound(Math.min(2 * best.edges().count(), best.barrier().count() + others / 2));
    }
    Dataset<Edge> atFree = mpc.run(new KeepEdgesAtFreeVertices(edges, best.edges()));
    if (atFree.isEmpty()) {
      return Found.of(best.edges()).withBound(best.edges().count());
    }
    Dataset<Edge> helpful = pass == 0 ? atFree : atFree.union(beside.store(mpc, "remove vertices"));
    return augment(mpc, helpful, best, larger -> improve(mpc, edges, larger, pass + 1));
  }

  private static Optional<Dataset<Edge>> maximal(Mpc mpc, Dataset<Edge> edges, boolean distinct) {
    Dataset<Edge> matching = mpc.empty(Edge.class);
    Dataset<Edge> live = edges;
    Loop loop = mpc.loop("edges left", live.count());
    while (loop.isAbove(mpc.capacity(live))) {
      long before = live.count();
      Dataset<Edge> sample = sample(mpc, live);
      if (mpc.fits(sample) && !sample.isEmpty()) {
        Dataset<Edge> found = matchOnOneMachine(mpc, "match sparse sample", sample);
        matching = matching.union(found);
        live = mpc.run(new FilteringMatching.DropCoveredEdges(live, found));
      }
      // The copies of an edge are sampled together, so the sample is too full or too poor.
      if (!distinct && 2 * live.count() > before) {
        return Optional.empty();
      }
      loop.next(live.count(), live, matching);
    }
    return Optional.of(
        live.isEmpty() ? matching : matching.union(matchOnOneMachine(mpc, "match the rest", live)));
  }

  /**
   * Keeps an edge with a chance of c over its ends' lower degree, which leaves at most cn in
   * expectation.
   */
  private static Dataset<Edge> sample(Mpc mpc, Dataset<Edge> edges) {
    Dataset<Degree> degrees = Degrees.of(mpc, Feed.of(edges)).all();
    double perVertex =
        Loads.sampleRate(edges.count(), mpc.capacity(edges))
            * (double) edges.count()
            / (double) degrees.count();
    Randomness random = mpc.random("sparse sample");
    Feed.Matches<Edge, Degree, Edge> sample =
        (e, u, v) -> {
          long lower = Math.min(requireNonNull(u).degree(), requireNonNull(v).degree());
          return random.uniform(e.u(), e.v()) * (double) lower < perVertex ? e : null;
        };
    return Feed.of(edges)
        .lookUp(mpc, "sample by degree", Feed.of(degrees), Edge::u, Edge::v, Edge.class, sample)
        .store(mpc, "sample by degree");
  }

  private static Dataset<Edge> matchOnOneMachine(Mpc mpc, String name, Dataset<Edge> edges) {
    return OneMachine.solve(mpc, name, Feed.of(edges), Edge.TYPE, LargeMatching::solve)
        .run()
        .answer();
  }

  /** Augments along fresh samples for as long as that pays. Each such job may give the answer. */
  private static Ending<Edge> augment(
      Mpc mpc, Dataset<Edge> edges, Matched best, Function<Matched, Ending<Edge>> next) {
    long size = best.edges().count();
    double rate = Loads.sampleRate(edges.count(), (mpc.capacity(edges) - size) * 9 / 10);
    return Ending.by(
        () -> mpc.tryRun(new AugmentAlongSample(edges, best.edges(), rate)),
        trial -> {
          Matched larger = trial.overflowed() ? best : trial.result();
          boolean pays =
              !trial.overflowed()
                  && rate < 1
                  && (double) larger.edges().count() >= (1 + WORTHWHILE_GAIN) * (double) size;
          return pays ? augment(mpc, edges, larger, next) : next.apply(larger);
        });
  }

  /**
   * The barrier is the vertices that every maximum matching of the sample needs for another's sake.
   */
  private record Matched(Dataset<Edge> edges, Dataset<Vertex> barrier) {}

  private record KeepEdgesAtFreeVertices(Dataset<Edge> edges, Dataset<Edge> matching)
      implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      return FilteringMatching.keepEdges(plan, edges, matching, 1);
    }
  }

  private record AugmentAlongSample(Dataset<Edge> edges, Dataset<Edge> matching, double rate)
      implements Round<Matched> {
    @Override
    public Matched plan(Plan plan) {
      Randomness random = plan.random();
      Inbox<Edge> earlier = plan.gather(matching);
      Inbox<Edge> sample = plan.inbox(Edge.class);
      Feed.of(edges)
          .filter(e -> random.uniform(e.u(), e.v()) < rate)
          .into(plan, (edge, position) -> sample.send(0, edge));
      Output<Edge> matched = plan.output("matched", Edge.class);
      Output<Vertex> barrier = plan.output("barrier", Vertex.class);
      plan.compute(
          1,
          machine -> {
            sample.received().addAll(earlier.received());
            LargeMatching.from(new Adjacency(sample.received()), earlier.received())
                .write(matched, barrier);
          });
      return new Matched(matched, barrier);
    }
  }
}
