package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.problems.mis.Candidate.IN;
import static io.roundwise.internal.problems.mis.Candidate.JOINING;
import static io.roundwise.internal.problems.mis.Candidate.OPEN;
import static io.roundwise.internal.problems.mis.Candidate.OUT;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.shared.SignalProgram;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Kernel;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.RoundCompression;

/**
 * A large maximal independent set: {@link LubyMis} with ranks that prefer low degrees, as those
 * rule out the fewest. One machine finishes as soon as the rest fits. A candidate's key is its
 * degree, which a third step of each phase brings up to date.
 */
public record LowDegreeMis(Randomness random) implements SignalProgram<Candidate> {
  private static final long COMPARE = 0;
  private static final long JOIN = 1;

  public static Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    LowDegreePrefix.Partial partial = LowDegreePrefix.whileDense(mpc, graph);
    Dataset<Vertex> taken = partial.taken();
    Dataset<Edge> loops = partial.rest().loops();
    Dataset<Edge> edges = partial.rest().edges();
    if (!mpc.fits(edges.union(loops))) {
      Remaining simple = Remaining.simple(mpc, Feed.of(edges), loops);
      edges = simple.edges();
      if (!mpc.fits(edges.union(loops))) {
        Network.Paused<Candidate, Edge> paused = untilTheRestFits(mpc, simple.network(mpc));
        return finish(mpc, "select the rest", paused, IN, LargeIndependentSet::members)
            .after(taken);
      }
    }
    return OneMachine.solve(
            mpc,
            "select greedily",
            Feed.of(edges.union(loops)),
            Vertex.TYPE,
            Sequential.plain(LargeIndependentSet::members))
        .after(taken);
  }

  /** Returns the vertices outside the set: a cover with none to spare. */
  public static Ending<Vertex> ruledOut(Mpc mpc, Network<Edge> network) {
    Network.Paused<Candidate, Edge> paused = untilTheRestFits(mpc, network);
    return finish(mpc, "cover the rest", paused, OUT, LargeIndependentSet::others);
  }

  /** Stops after a recount, when every open vertex has an edge. */
  private static Network.Paused<Candidate, Edge> untilTheRestFits(Mpc mpc, Network<Edge> network) {
    return network
        .with(RoundCompression.THRIFTY)
        .runUntil(
            new LowDegreeMis(mpc.random("vertex ranks")),
            network
                .vertices()
                .map(Candidate.TYPE, v -> new Candidate(v.vertex(), OPEN, v.degree())),
            (steps, edges) -> steps % 3 == COMPARE && edges <= mpc.space() / 2);
  }

  private static Ending<Vertex> finish(
      Mpc mpc,
      String name,
      Network.Paused<Candidate, Edge> paused,
      long status,
      Kernel<Edge, Vertex> kernel) {
    return OneMachine.finish(
        mpc,
        name,
        Candidate.having(status, paused.halted()),
        Feed.of(paused.rest().edges()),
        Sequential.plain(kernel));
  }

  @Override
  public String name(long step) {
    return step % 3 == COMPARE
        ? "compare ranks"
        : step % 3 == JOIN ? "join or leave" : "recount degrees";
  }

  @Override
  public boolean signals(long step, Candidate self, Candidate neighbour) {
    return step % 3 == COMPARE
        ? rank(step, neighbour) <= rank(step, self)
        : neighbour.status() == JOINING;
  }

  @Override
  public Candidate update(long step, Candidate self, long degree, boolean inTheWay) {
    if (step % 3 == JOIN) {
      return self.status() == JOINING ? self.with(IN) : inTheWay ? self.with(OUT) : self;
    }
    boolean joins = step % 3 == COMPARE && !inTheWay;
    return new Candidate(self.vertex(), degree == 0 ? IN : joins ? JOINING : OPEN, degree);
  }

  @Override
  public boolean hasHalted(Candidate state) {
    return state.isDecided();
  }

  /**
   * The top bits of a double give 8 classes to each doubling, so degrees up to 16 are told apart.
   */
  private long rank(long step, Candidate v) {
    long degreeClass = Double.doubleToLongBits((double) v.key()) >>> 49;
    return (degreeClass << 32) | (random.hash(step, v.vertex()) >>> 32);
  }
}
