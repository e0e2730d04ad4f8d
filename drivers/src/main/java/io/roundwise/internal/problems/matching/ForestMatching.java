package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Pick;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * A maximal matching, one forest at a time (Panconesi and Rizzi 2001). In a stage each vertex takes
 * an out-neighbour for its parent, and Cole and Vishkin's rule colours that forest with 6 colours.
 * Colour by colour, the free vertices each match a free child. Whoever is still free has then lost
 * its parent, so an out-degree of d takes d stages at most.
 */
final class ForestMatching {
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

  private ForestMatching() {}

  /** The partner is its parent, or itself for a root, or else the child that it has taken. */
  record Node(long vertex, long layer, long partner, long colour, long status) {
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
        graph.chain(mpc, Feed.of(partition.layers()).map(Node.class, Node::start), compression);
    chain.run(program());
    return chain
        .states()
        .map(Edge.class, v -> v.status == TOOK ? Edge.between(v.vertex, v.partner) : null);
  }

  static VertexProgram<Node, Pick> program() {
    NamedSteps<Node, Pick> stage = Pick.gathered();
    stage.step(
        "colour a forest",
        ForestMatching::outNeighbour,
        (step, self, degree, parent) -> recolour(self, self.vertex, degree, parent));
    for (int i = 1; i < COLOURING_STEPS; i++) {
      stage.step(
          "colour a forest",
          (step, self, other, weight) ->
              self.partner == other.vertex ? new Pick(other.colour, other.vertex) : null,
          (step, self, degree, parent) -> recolour(self, self.colour, degree, parent));
    }
    for (int colour = 0; colour < STAGE - COLOURING_STEPS; colour++) {
      stage.step("match children", ForestMatching::childOrTaker, turnOf(colour));
    }
    return stage.haltingIf(self -> self.status >= TOOK).build();
  }

  /** Its id is its first colour. */
  private static @Nullable Pick outNeighbour(long step, Node self, Node other, double weight) {
    return HPartition.pointsTo(self.layer, self.vertex, other.layer, other.vertex)
        ? new Pick(other.vertex, other.vertex)
        : null;
  }

  /** The parent's rank is its colour. */
  private static Node recolour(Node self, long own, long degree, @Nullable Pick parent) {
    if (degree == 0) {
      return self.with(self.vertex, self.colour, DONE);
    }
    return parent == null
        ? self.with(self.vertex, shrink(own, ~own), FREE)
        : self.with(parent.vertex(), shrink(own, parent.rank()), FREE);
  }

  private static @Nullable Pick childOrTaker(long step, Node self, Node other, double weight) {
    return other.partner == self.vertex
        ? new Pick(other.status == TAKING ? TAKEN : 0, other.vertex)
        : null;
  }

  private static NamedSteps.Update<Node, Pick> turnOf(long colour) {
    return (step, self, degree, pick) -> {
      if (self.status == TAKING) {
        return self.with(self.partner, self.colour, TOOK);
      } else if (degree == 0 || (pick != null && pick.rank() == TAKEN)) {
        return self.with(self.vertex, self.colour, DONE);
      }
      return pick != null && self.colour == colour
          ? self.with(pick.vertex(), colour, TAKING)
          : self;
    };
  }

  /**
   * Returns the first place at which a colour differs from its parent's, with its own bit there.
   */
  private static long shrink(long colour, long parents) {
    int place = Long.numberOfTrailingZeros(colour ^ parents);
    return 2L * place + ((colour >>> place) & 1);
  }
}
