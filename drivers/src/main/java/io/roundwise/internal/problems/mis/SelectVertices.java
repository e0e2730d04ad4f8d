package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.problems.mis.Contender.IN;
import static io.roundwise.internal.problems.mis.Contender.JOINING;
import static io.roundwise.internal.problems.mis.Contender.OPEN;
import static io.roundwise.internal.problems.mis.Contender.OUT;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Each vertex marks itself at random, and is proposed if no neighbour in its layer is marked too.
 * Proposals are then taken from the top layer down: a vertex joins unless a higher neighbour has. A
 * candidate's key is its layer.
 *
 * @param rate the chance of a mark
 */
record SelectVertices(double rate, Randomness random) implements Serializable {
  private static final long PROPOSED = OUT + 1;

  /** Not proposed, and with no proposed neighbour left to wait for. */
  private static final long PASSED = OUT + 2;

  private static final Index WAIT = new Index(0);
  private static final Index LEAVE = new Index(1);

  /** Returns the vertices that the selected ones rule out. */
  static Dataset<Vertex> run(Mpc mpc, Network<Edge> network, HPartition partition) {
    SelectVertices select =
        new SelectVertices(1.0 / (double) partition.outDegree(), mpc.random("marks"));
    Feed<Candidate> start =
        Feed.of(partition.layers())
            .map(Candidate.class, v -> new Candidate(v.vertex(), OPEN, v.layer()));
    return Contender.having(
            OUT, Feed.of(network.with(RoundCompression.FULL).run(select.program(), start)))
        .store(mpc, "list ruled out");
  }

  VertexProgram<Candidate, Index> program() {
    return NamedSteps.<Candidate, Index>gathering(
            Index.class, (a, b) -> a.value() > b.value() ? a : b)
        .step(
            "mark and propose",
            (step, self, other, weight) ->
                other.key() == self.key() && isMarked(other) ? WAIT : null,
            (step, self, degree, rival) ->
                isMarked(self) && rival == null ? self.with(PROPOSED) : self)
        .times(1)
        .step("select downwards", SelectVertices::hear, SelectVertices::select)
        .haltingIf(self -> self.isDecided() || self.status() == PASSED)
        .build();
  }

  private static @Nullable Index hear(long step, Candidate self, Candidate other, double weight) {
    boolean goesFirst =
        other.status() == PROPOSED && (self.status() != PROPOSED || other.key() > self.key());
    return other.status() == JOINING ? LEAVE : goesFirst ? WAIT : null;
  }

  private static Candidate select(long step, Candidate self, long degree, @Nullable Index heard) {
    if (self.status() == JOINING) {
      return self.with(IN);
    } else if (heard == null) {
      return self.with(self.status() == PROPOSED ? JOINING : PASSED);
    }
    return heard.equals(LEAVE) ? self.with(OUT) : self;
  }

  private boolean isMarked(Candidate vertex) {
    return random.uniform(vertex.vertex()) < rate;
  }
}
