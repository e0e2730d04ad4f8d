package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Pick;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Each vertex marks a random edge to a higher layer, and proposes a random one of the marked edges
 * from below. Proposals are then taken from the top layer down: a vertex takes its own unless its
 * parent has taken it. So every vertex that a child marked ends up matched.
 */
record SelectEdges(Randomness random) implements Serializable {
  private static final long WAITING = 0;
  private static final long TAKING = 1;
  private static final long TOOK = 2;
  private static final long PASSED = 3;

  /** The vertex itself stands for no marked parent, and for no proposed child. */
  record Node(long vertex, long layer, long parent, long child, long status) {
    static Node start(long vertex, long layer) {
      return new Node(vertex, layer, vertex, vertex, WAITING);
    }

    Node with(long newStatus) {
      return new Node(vertex, layer, parent, child, newStatus);
    }
  }

  static Dataset<Edge> run(Mpc mpc, Network<Edge> network, HPartition partition) {
    Feed<Node> start =
        Feed.of(partition.layers()).map(Node.class, v -> Node.start(v.vertex(), v.layer()));
    return Feed.of(
            network
                .with(RoundCompression.FULL)
                .run(new SelectEdges(mpc.random("marks")).program(), start))
        .map(Edge.class, v -> v.status == TOOK ? Edge.between(v.vertex, v.child) : null)
        .store(mpc, "list selected");
  }

  VertexProgram<Node, Pick> program() {
    return Pick.<Node>gathered()
        .step(
            "mark",
            (step, self, other, weight) -> other.layer > self.layer ? draw(self, other) : null,
            SelectEdges::mark)
        .step(
            "propose",
            (step, self, other, weight) -> other.parent == self.vertex ? draw(self, other) : null,
            SelectEdges::propose)
        .times(1)
        .step("select downwards", SelectEdges::proposer, SelectEdges::select)
        .haltingIf(self -> self.status >= TOOK)
        .build();
  }

  private Pick draw(Node self, Node other) {
    return new Pick(random.hash(self.vertex, other.vertex), other.vertex);
  }

  private static Node mark(long step, Node self, long degree, @Nullable Pick parent) {
    return parent == null
        ? self
        : new Node(self.vertex, self.layer, parent.vertex(), self.child, WAITING);
  }

  private static Node propose(long step, Node self, long degree, @Nullable Pick child) {
    return child == null
        ? self.with(PASSED)
        : new Node(self.vertex, self.layer, self.parent, child.vertex(), WAITING);
  }

  /** Returns the parent that proposed this vertex, with its status for a rank. */
  private static @Nullable Pick proposer(long step, Node self, Node other, double weight) {
    return other.child == self.vertex ? new Pick(other.status, other.vertex) : null;
  }

  private static Node select(long step, Node self, long degree, @Nullable Pick parent) {
    if (self.status == TAKING) {
      return self.with(TOOK);
    }
    return parent == null ? self.with(TAKING) : parent.rank() == TAKING ? self.with(PASSED) : self;
  }
}
