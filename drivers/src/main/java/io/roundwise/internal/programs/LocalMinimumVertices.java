package io.roundwise.internal.programs;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * A maximal independent set by local minima. In each phase every vertex draws a rank, those below
 * all their neighbours join, and those neighbours leave.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public record LocalMinimumVertices(Preference preference, Randomness random)
    implements VertexProgram<Candidate, Index> {
  private static final Index SOME_NEIGHBOUR = new Index(1);

  /** Runs whole phases until no more than so many edges are left. */
  public static Network.Paused<Candidate, Edge> select(
      Mpc mpc, Network<Edge> network, Feed<Degree> vertices, Preference preference, long goal) {
    return network.runUntil(
        new LocalMinimumVertices(preference, mpc.random("vertex ranks")),
        vertices.map(Candidate.TYPE, v -> new Candidate(v.vertex(), Candidate.OPEN, v.degree())),
        (steps, edges) -> goal > 0 && isComparing(steps) && edges <= goal);
  }

  @Override
  public String name(long step) {
    return isComparing(step) ? "compare ranks" : "join or leave";
  }

  @Override
  public RecordType<Index> gatheredType() {
    return Index.TYPE;
  }

  @Override
  public @Nullable Index gather(long step, Candidate self, Candidate neighbour, double weight) {
    boolean inTheWay =
        isComparing(step)
            ? rank(step, neighbour) <= rank(step, self)
            : neighbour.status() == Candidate.JOINING;
    return inTheWay ? SOME_NEIGHBOUR : null;
  }

  @Override
  public Index combine(Index left, Index right) {
    return left;
  }

  @Override
  public Candidate update(long step, Candidate self, long degree, @Nullable Index inTheWay) {
    if (isComparing(step)) {
      long status =
          degree == 0 ? Candidate.IN : inTheWay == null ? Candidate.JOINING : Candidate.OPEN;
      return new Candidate(self.vertex(), status, degree);
    }
    if (self.status() == Candidate.JOINING) {
      return self.with(Candidate.IN);
    }
    return inTheWay == null ? self : self.with(Candidate.OUT);
  }

  @Override
  public boolean hasHalted(Candidate state) {
    return state.isDecided();
  }

  private long rank(long step, Candidate vertex) {
    return preference.ofVertex(vertex.key(), random.hash(step, vertex.vertex()));
  }

  private static boolean isComparing(long step) {
    return step % 2 == 0;
  }
}
