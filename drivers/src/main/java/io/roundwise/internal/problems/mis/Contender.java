package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Vertex;
import io.roundwise.primitives.Feed;

/** The state of a vertex on its way into an independent set, or out of it. */
public interface Contender<S> {
  long OPEN = 0;

  /** In the set, but its neighbours have yet to see that. */
  long JOINING = 1;

  long IN = 2;
  long OUT = 3;

  long vertex();

  long status();

  S with(long newStatus);

  default boolean isDecided() {
    return status() == IN || status() == OUT;
  }

  static <S extends Contender<S>> Feed<Vertex> having(long status, Feed<S> all) {
    return all.map(Vertex.class, v -> v.status() == status ? new Vertex(v.vertex()) : null);
  }
}
