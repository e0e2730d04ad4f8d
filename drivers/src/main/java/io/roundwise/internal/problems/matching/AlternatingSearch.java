package io.roundwise.internal.problems.matching;

import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Grows an alternating tree from every free vertex, one layer in two steps. An outer vertex claims
 * a matched neighbour, which becomes inner, and that one's mate becomes outer. In the last step
 * outer vertices look for a neighbour in another tree: the two trees then hold an augmenting path.
 *
 * @param directed whether each matched edge can be entered from one end only, chosen at random.
 *     Only then does every path have a chance, since odd cycles may hide it from a search that is
 *     free
 */
record AlternatingSearch(long layers, boolean directed, Randomness random) implements Serializable {
  static final long UNREACHED = 0;
  static final long CLAIMED = 1;
  static final long INNER = 2;
  static final long OUTER = 3;

  /** An outer vertex whose neighbours are all inner. */
  static final long ENCLOSED = 4;

  /**
   * A vertex stands for itself where it has no mate, or meets nobody.
   *
   * @param parent the outer vertex one layer nearer the root
   */
  record Searcher(long vertex, long mate, long role, long root, long parent, long meets) {
    static Searcher start(long vertex, long mate) {
      return new Searcher(vertex, mate, vertex == mate ? OUTER : UNREACHED, vertex, vertex, vertex);
    }

    /**
     * Returns the edge that takes the place of an outer vertex's matched one, or null at the root.
     */
    @Nullable Pointer flipped() {
      return mate == vertex ? null : new Pointer(parent, mate);
    }

    Searcher as(long newRole) {
      return new Searcher(vertex, mate, newRole, root, parent, meets);
    }

    Searcher as(long newRole, Offer offer) {
      return new Searcher(vertex, mate, newRole, offer.root, offer.from, meets);
    }
  }

  /** A place in a tree, below an outer vertex. */
  record Offer(long rank, long from, long root) {
    Offer orLower(Offer other) {
      return rank < other.rank || (rank == other.rank && from < other.from) ? this : other;
    }
  }

  long steps() {
    return 2 * layers + 1;
  }

  long rank(long u, long v) {
    return random.hash(Math.min(u, v), Math.max(u, v));
  }

  VertexProgram<Searcher, Offer> program() {
    return NamedSteps.<Searcher, Offer>gathering(Offer.class, Offer::orLower)
        .step("claim a layer", this::claim, AlternatingSearch::takeOffer)
        .step("cross to mates", AlternatingSearch::fromMate, this::cross)
        .times(layers)
        .step("meet other trees", this::meeting, AlternatingSearch::takeOffer)
        .haltingIf(self -> self.role == INNER || self.role == ENCLOSED)
        .build();
  }

  private @Nullable Offer claim(long step, Searcher self, Searcher other, double weight) {
    return self.role == UNREACHED && (!directed || isEntry(self)) ? offer(self, other) : null;
  }

  private @Nullable Offer meeting(long step, Searcher self, Searcher other, double weight) {
    return self.role == OUTER && self.root != other.root ? offer(self, other) : null;
  }

  private @Nullable Offer offer(Searcher self, Searcher other) {
    return other.role == OUTER
        ? new Offer(rank(self.vertex, other.vertex), other.vertex, other.root)
        : null;
  }

  private static Searcher takeOffer(long step, Searcher self, long degree, @Nullable Offer offer) {
    if (offer == null) {
      return self.role == OUTER && degree == 0 ? self.as(ENCLOSED) : self;
    }
    return self.role == OUTER
        ? new Searcher(self.vertex, self.mate, OUTER, self.root, self.parent, offer.from)
        : self.as(CLAIMED, offer);
  }

  private static @Nullable Offer fromMate(long step, Searcher self, Searcher other, double weight) {
    return other.vertex == self.mate && other.role == CLAIMED
        ? new Offer(0, other.parent, other.root)
        : null;
  }

  /** If both ends were claimed, the edge's direction decides. */
  private Searcher cross(long step, Searcher self, long degree, @Nullable Offer offer) {
    boolean staysInner = self.role == CLAIMED && (offer == null || isEntry(self));
    return staysInner ? self.as(INNER) : offer == null ? self : self.as(OUTER, offer);
  }

  private boolean isEntry(Searcher end) {
    return random.hash(end.vertex) < random.hash(end.mate);
  }
}
