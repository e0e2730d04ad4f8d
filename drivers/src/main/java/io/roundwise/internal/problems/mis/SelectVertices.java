package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * Each vertex marks itself at random, and is proposed if no neighbour in its layer is marked too.
 * Proposals are then taken from the top layer down: a vertex joins unless a higher neighbour has. A
 * candidate's key is its layer.
 *
 * @param rate the chance of a mark
 */
record SelectVertices(double rate, Randomness random) implements VertexProgram<Candidate, Index> {
  private static final long PROPOSED = Candidate.OUT + 1;

  /** Not proposed, and with no proposed neighbour left to wait for. */
  private static final long PASSED = Candidate.OUT + 2;

  private static final Index WAIT = new Index(0);
  private static final Index LEAVE = new Index(1);

  /** Returns the vertices that the selected ones rule out. */
  static Dataset<Vertex> run(Mpc mpc, Network<Edge> network, HPartition partition) {
    SelectVertices program =
        new SelectVertices(1.0 / (double) partition.outDegree(), mpc.random("marks"));
    Feed<Candidate> start =
        Feed.of(partition.layers())
            .map(Candidate.TYPE, v -> new Candidate(v.vertex(), Candidate.OPEN, v.layer()));
    return Candidate.having(Candidate.OUT, network.with(RoundCompression.FULL).run(program, start))
        .store(mpc, "list ruled out");
  }

  @Override
  public String name(long step) {
    return step == 0 ? "mark and propose" : "select downwards";
  }

  @Override
  public RecordType<Index> gatheredType() {
    return Index.TYPE;
  }

  @Override
  public @Nullable Index gather(long step, Candidate self, Candidate other, double weight) {
    if (step == 0) {
      return other.key() == self.key() && isMarked(other) ? WAIT : null;
    }
    boolean goesFirst =
        other.status() == PROPOSED && (self.status() != PROPOSED || other.key() > self.key());
    return other.status() == Candidate.JOINING ? LEAVE : goesFirst ? WAIT : null;
  }

  @Override
  public Index combine(Index left, Index right) {
    return left.value() > right.value() ? left : right;
  }

  @Override
  public Candidate update(long step, Candidate self, long degree, @Nullable Index heard) {
    if (step == 0) {
      return isMarked(self) && heard == null ? self.with(PROPOSED) : self;
    } else if (self.status() == Candidate.JOINING) {
      return self.with(Candidate.IN);
    } else if (heard == null) {
      return self.with(self.status() == PROPOSED ? Candidate.JOINING : PASSED);
    }
    return heard.equals(LEAVE) ? self.with(Candidate.OUT) : self;
  }

  @Override
  public boolean hasHalted(Candidate state) {
    return state.isDecided() || state.status() == PASSED;
  }

  private boolean isMarked(Candidate vertex) {
    return random.uniform(vertex.vertex()) < rate;
  }
}
