package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Pick;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.RoundCompression;
import org.jspecify.annotations.Nullable;

/**
 * A maximal matching, one forest at a time (Panconesi and Rizzi 2001). In a stage each vertex takes
 * an out-neighbour for its parent, and Cole and Vishkin's rule colours that forest with 6 colours.
 * Colour by colour, the free vertices each match a free child. Whoever is still free has then lost
 * its parent, so an out-degree of d takes d stages at most.
 */
record ForestMatching() implements Pick.Program<ForestMatching.Node> {
  /** From 64 bits they leave 128, 14, 8 and 6 colours. */
  static final int COLOURING_STEPS = 4;

  static final int COLOURS = 6;

  /** In the last step, the last children learn that they are matched. */
  static final int STAGE = COLOURING_STEPS + COLOURS + 1;

  private static final long FREE = 0;
  private static final long TAKING = 1;
  private static final long TOOK = 2;
  private static final long DONE = 3;

  /** The rank of a parent that has taken a vertex, which is below that of any child. */
  private static final long TAKEN = -1;

  /** The partner is its parent, or itself for a root, or else the child that it has taken. */
  record Node(long vertex, long layer, long partner, long colour, long status) {
    static final RecordType<Node> TYPE = RecordType.of(Node.class);

    static Node start(HPartition.Layer v) {
      return new Node(v.vertex(), v.layer(), v.vertex(), 0, FREE);
    }

    Node with(long newPartner, long newColour, long newStatus) {
      return new Node(vertex, layer, newPartner, newColour, newStatus);
    }
  }

  static Feed<Edge> match(
      Mpc mpc, Remaining graph, HPartition partition, RoundCompression compression) {
    Chain<Node> chain =
        graph.chain(mpc, Feed.of(partition.layers()).map(Node.TYPE, Node::start), compression);
    chain.run(new ForestMatching());
    return chain
        .states()
        .map(Edge.TYPE, v -> v.status == TOOK ? Edge.between(v.vertex, v.partner) : null);
  }

  @Override
  public String name(long step) {
    return step % STAGE < COLOURING_STEPS ? "colour a forest" : "match children";
  }

  @Override
  public @Nullable Pick gather(long step, Node self, Node other, double weight) {
    if (step % STAGE == 0) {
      return HPartition.pointsTo(self.layer, self.vertex, other.layer, other.vertex)
          ? new Pick(other.vertex, other.vertex)
          : null;
    } else if (step % STAGE < COLOURING_STEPS) {
      return self.partner == other.vertex ? new Pick(other.colour, other.vertex) : null;
    }
    return other.partner == self.vertex
        ? new Pick(other.status == TAKING ? TAKEN : 0, other.vertex)
        : null;
  }

  @Override
  public Node update(long step, Node self, long degree, @Nullable Pick pick) {
    long turn = step % STAGE - COLOURING_STEPS;
    if (self.status == TAKING) {
      return self.with(self.partner, self.colour, TOOK);
    } else if (degree == 0 || (turn >= 0 && pick != null && pick.rank() == TAKEN)) {
      return self.with(self.vertex, self.colour, DONE);
    } else if (turn < 0) {
      long own = step % STAGE == 0 ? self.vertex : self.colour;
      return pick == null
          ? self.with(self.vertex, shrink(own, ~own), FREE)
          : self.with(pick.vertex(), shrink(own, pick.rank()), FREE);
    }
    return pick != null && self.colour == turn
        ? self.with(pick.vertex(), self.colour, TAKING)
        : self;
  }

  /**
   * Returns the first place at which a colour differs from its parent's, with its own bit there.
   */
  private static long shrink(long colour, long parents) {
    int place = Long.numberOfTrailingZeros(colour ^ parents);
    return 2L * place + ((colour >>> place) & 1);
  }

  @Override
  public boolean hasHalted(Node state) {
    return state.status >= TOOK;
  }
}
