package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Pick;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import org.jspecify.annotations.Nullable;

/**
 * Each vertex marks a random edge to a higher layer, and proposes a random one of the marked edges
 * from below. Proposals are then taken from the top layer down: a vertex takes its own unless its
 * parent has taken it. So every vertex that a child marked ends up matched.
 */
record SelectEdges(Randomness random) implements Pick.Program<SelectEdges.Node> {
  private static final long WAITING = 0;
  private static final long TAKING = 1;
  private static final long TOOK = 2;
  private static final long PASSED = 3;

  /** The vertex itself stands for no marked parent, and for no proposed child. */
  record Node(long vertex, long layer, long parent, long child, long status) {
    static final RecordType<Node> TYPE = RecordType.of(Node.class);

    static Node start(long vertex, long layer) {
      return new Node(vertex, layer, vertex, vertex, WAITING);
    }

    Node with(long newStatus) {
      return new Node(vertex, layer, parent, child, newStatus);
    }
  }

  static Dataset<Edge> run(Mpc mpc, Network<Edge> network, HPartition partition) {
    Feed<Node> start =
        Feed.of(partition.layers()).map(Node.TYPE, v -> Node.start(v.vertex(), v.layer()));
    return Feed.of(
            network.with(RoundCompression.FULL).run(new SelectEdges(mpc.random("marks")), start))
        .map(Edge.TYPE, v -> v.status == TOOK ? Edge.between(v.vertex, v.child) : null)
        .store(mpc, "list selected");
  }

  @Override
  public String name(long step) {
    return step == 0 ? "mark" : step == 1 ? "propose" : "select downwards";
  }

  @Override
  public @Nullable Pick gather(long step, Node self, Node other, double weight) {
    if (step >= 2) {
      return other.child == self.vertex ? new Pick(other.status, other.vertex) : null;
    }
    boolean eligible = step == 0 ? other.layer > self.layer : other.parent == self.vertex;
    return eligible ? new Pick(random.hash(self.vertex, other.vertex), other.vertex) : null;
  }

  @Override
  public Node update(long step, Node self, long degree, @Nullable Pick pick) {
    long picked = pick == null ? self.vertex : pick.vertex();
    if (step == 0) {
      return new Node(self.vertex, self.layer, picked, self.child, WAITING);
    } else if (step == 1) {
      return new Node(
          self.vertex, self.layer, self.parent, picked, pick == null ? PASSED : WAITING);
    } else if (self.status == TAKING) {
      return self.with(TOOK);
    }
    // What is gathered now is the status of a parent that proposed this vertex.
    return pick == null ? self.with(TAKING) : pick.rank() == TAKING ? self.with(PASSED) : self;
  }

  @Override
  public boolean hasHalted(Node state) {
    return state.status >= TOOK;
  }
}
