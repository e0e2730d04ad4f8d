package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Both;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;

/**
 * A vertex during peeling.
 *
 * @param partner its friend, or its mate once it is matched; the vertex itself if it has none
 */
record Peeled(long vertex, long status, long partner) {
  static final long LIGHT = 0;
  static final long HEAVY = 1;

  /** All its neighbours are in the cover, and some may come back for another pass. */
  static final long IDLE = 2;

  /** Left without a neighbour, so the cover does not need it. */
  static final long ALONE = 3;

  /** In the cover, until another pass gives it a new chance to be matched. */
  static final long WAITING = 4;

  static final long COVERING = 5;

  /** Matched, but its mate has yet to see that. */
  static final long ACCEPTING = 6;

  /** In the cover, and the end of a matched edge that reports it. */
  static final long MATCHED = 7;

  static Feed<Peeled> start(Feed<Degree> vertices) {
    return vertices.map(Peeled.class, v -> new Peeled(v.vertex(), LIGHT, v.vertex()));
  }

  static MatchingAndCover results(Mpc mpc, Feed<Peeled> states) {
    Feed<Peeled> cover = states.filter(Peeled::covers);
    Feed<Edge> matched =
        cover.map(Edge.class, v -> v.reportsAnEdge() ? Edge.between(v.vertex, v.partner) : null);
    Feed<Vertex> covering = cover.map(Vertex.class, v -> new Vertex(v.vertex));
    Both<Edge, Vertex> found =
        Both.store(mpc, "list peeled", "matched", matched, "covering", covering);
    return new MatchingAndCover(found.first(), found.second());
  }

  Peeled with(long newStatus, long newPartner) {
    return new Peeled(vertex, newStatus, newPartner);
  }

  Peeled with(long newStatus) {
    return with(newStatus, vertex);
  }

  boolean covers() {
    return status >= WAITING;
  }

  boolean reportsAnEdge() {
    return status >= ACCEPTING;
  }

  boolean isGone() {
    return status == ALONE || status == COVERING || status == MATCHED;
  }
}
