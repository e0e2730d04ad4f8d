package io.roundwise.internal.problems.weighted;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.matching.LocalMinimumEdges;
import io.roundwise.internal.problems.matching.LubyMatching;
import io.roundwise.internal.problems.matching.Preference;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.Subgraphs;
import io.roundwise.primitives.Totals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A (2+ε)-approximate weighted matching from an unweighted one (Onak, section 3.3). Edges fall into
 * classes of nearly equal weight, each class gets a maximal matching, and those are merged from the
 * heaviest down. That constant-factor method is then run again on what each edge would gain
 * (Lotker, Patt-Shamir and Pettie, JACM 2015), until the gains are negligible.
 */
public record WeightClassMatching(double epsilon) {
  public Found<WeightedEdge> match(Mpc mpc, Graph<WeightedEdge> graph) {
    Dataset<Gain> edges = Gain.of(mpc, graph);
    Dataset<Gain> gains = edges;
    Dataset<WeightedEdge> matching = mpc.empty(WeightedEdge.class);
    Loop loop = mpc.loop("edges that would gain", gains.count());
    BigDecimal bound = BigDecimal.ZERO;
    while (loop.isAbove(0)) {
      Dataset<WeightedEdge> found = merge(mpc, matchEachClass(mpc, gains));
      matching = Subgraphs.without(mpc, matching, Subgraphs.ends(Feed.of(found))).union(found);
      gains = gainsOver(mpc, edges, matching);

      // A cover: each vertex pays for its matched edge, and for half of its best gain.
      BigDecimal weight =
          Totals.sum(mpc, "weigh matching", Feed.of(matching), WeightedEdge::weight);
      Dataset<Price> best =
          Price.highest(mpc, "find best gains", Price.atEnds(Gain.asWeights(gains), 0.5));
      BigDecimal slack = Totals.sum(mpc, "sum gains", Feed.of(best), Price::price);
      bound = weight.add(weight).add(slack);
      boolean done = slack.compareTo(weight.multiply(BigDecimal.valueOf(epsilon))) <= 0;
      loop.next(done ? 0 : gains.count(), gains, matching);
    }
    return Price.bounding(matching, bound, graph);
  }

  /** Each class has its own copies of the vertices, so one run of the matcher serves them all. */
  private Dataset<Gain> matchEachClass(Mpc mpc, Dataset<Gain> gains) {
    Randomness random = mpc.random("copies");
    double logRatio = StrictMath.log1p(Math.max(epsilon, 1e-12)); // Class numbers must fit a long.
    Feed.Mapping<Gain, Edge> inItsClass =
        edge -> {
          long weightClass = (long) Math.floor(StrictMath.log(edge.gain()) / logRatio);
          return Edge.between(
              random.hash(weightClass, edge.u()), random.hash(weightClass, edge.v()));
        };
    Network<Edge> classes = Network.of(mpc, Feed.of(gains).map(Edge.class, inItsClass));
    return keep(mpc, gains, inItsClass, LubyMatching.matchAll(mpc, classes).run().answer())
        .store(mpc, "keep matched");
  }

  /** Takes each edge unless it touches a heavier one that was taken. */
  private static Dataset<WeightedEdge> merge(Mpc mpc, Dataset<Gain> candidates) {
    Network<WeightedEdge> union = Network.of(mpc, Gain.asWeights(candidates));
    Dataset<Edge> taken =
        LocalMinimumEdges.match(mpc, union, Preference.HEAVY, 0, RoundCompression.NONE)
            .matchedEdges()
            .store(mpc, "merge classes");
    return keep(mpc, candidates, edge -> new Edge(edge.u(), edge.v()), taken)
        .map(WeightedEdge.class, edge -> new WeightedEdge(edge.weight(), edge.u(), edge.v()))
        .store(mpc, "restore weights");
  }

  /** Keeps the edges whose images are in a matching. */
  private static Feed<Gain> keep(
      Mpc mpc, Dataset<Gain> gains, Feed.Mapping<Gain, Edge> image, Dataset<Edge> matching) {
    Feed<Imaged> imaged =
        Feed.of(gains).map(Imaged.class, e -> Imaged.of(requireNonNull(image.apply(e)), e));
    return imaged.lookUp(
        mpc, "keep matched", Feed.of(matching), Imaged::a, Gain.class, Imaged::ifItIs);
  }

  /** An edge, behind the ends of its image. */
  record Imaged(long a, long b, long u, long v, double gain, double weight) {
    static Imaged of(Edge image, Gain edge) {
      return new Imaged(image.u(), image.v(), edge.u(), edge.v(), edge.gain(), edge.weight());
    }

    @Nullable Gain ifItIs(@Nullable Edge matched) {
      return matched != null && matched.v() == b ? new Gain(u, v, gain, weight) : null;
    }
  }

  private static Dataset<Gain> gainsOver(
      Mpc mpc, Dataset<Gain> edges, Dataset<WeightedEdge> matching) {
    return Feed.of(edges)
        .lookUp(
            mpc,
            "find gains",
            Price.atEnds(Feed.of(matching), 1),
            Gain::u,
            Gain::v,
            Gain.class,
            Gain::over)
        .store(mpc, "find gains");
  }
}
