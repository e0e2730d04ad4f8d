package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.problems.mis.Contender.IN;
import static io.roundwise.internal.problems.mis.Contender.OPEN;
import static io.roundwise.internal.problems.mis.Contender.OUT;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.RoundCompression;

/**
 * A large maximal independent set: {@link LubyMis} with ranks that prefer low degrees, as those
 * rule out the fewest. One machine finishes as soon as the rest fits. A candidate's key is its
 * degree, which a third step of each phase brings up to date.
 */
public final class LowDegreeMis {

  private LowDegreeMis() {}

  public static Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    return LowDegreePrefix.whileDense(
        mpc, graph, rest -> ofSparse(mpc, rest.edges(), rest.loops()));
  }

  private static Ending<Vertex> ofSparse(Mpc mpc, Dataset<Edge> edges, Dataset<Edge> loops) {
    Sequential<Edge, Vertex> greedy = Sequential.plain(LargeIndependentSet::members);
    Dataset<Edge> all = edges.union(loops);
    if (!mpc.fits(all)) {
      Remaining simple = Remaining.simple(mpc, Feed.of(edges), loops);
      all = simple.edges().union(loops);
      if (!mpc.fits(all)) {
        return endingAs(IN, mpc, simple.network(mpc), "select the rest", greedy);
      }
    }
    return OneMachine.solve(mpc, "select greedily", Feed.of(all), Vertex.TYPE, greedy);
  }

  /** Returns the vertices outside the set: a cover with none to spare. */
  public static Ending<Vertex> ruledOut(Mpc mpc, Network<Edge> network) {
    return endingAs(
        OUT, mpc, network, "cover the rest", Sequential.plain(LargeIndependentSet::others));
  }

  /** The kernel takes over after a recount, when every open vertex has an edge. */
  private static Ending<Vertex> endingAs(
      long status, Mpc mpc, Network<Edge> network, String name, Sequential<Edge, Vertex> kernel) {
    Feed<Candidate> start =
        network.vertices().map(Candidate.class, v -> new Candidate(v.vertex(), OPEN, v.degree()));
    NamedSteps<Candidate, Index> phase = phase(mpc.random("vertex ranks"));
    Network.Paused<Candidate, Edge> paused =
        network
            .with(RoundCompression.THRIFTY)
            .runUntil(phase.build(), start, phase.untilEdges(mpc.space() / 2));
    Feed<Vertex> found = Contender.having(status, Feed.of(paused.halted()));
    return OneMachine.finish(mpc, name, found, Feed.of(paused.rest().edges()), kernel);
  }

  static NamedSteps<Candidate, Index> phase(Randomness random) {
    return LubyMis.<Candidate>phase(
            "compare ranks", (step, v) -> rank(v.key(), random.hash(step, v.vertex())))
        .step(
            "recount degrees",
            (step, self, degree, none) ->
                new Candidate(self.vertex(), degree == 0 ? IN : OPEN, degree));
  }

  /**
   * The top bits of a double give 8 classes to each doubling, so degrees up to 16 are told apart.
   */
  private static long rank(long degree, long hash) {
    long degreeClass = Double.doubleToLongBits((double) degree) >>> 49;
    return (degreeClass << 32) | (hash >>> 32);
  }
}
