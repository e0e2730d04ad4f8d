package io.roundwise.internal.spec.checks;

import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** Checks the lines of an answer against a graph. */
@FunctionalInterface
public interface Check<E> {
  Verdict run(Mpc mpc, Graph<E> graph, Feed<Claim> answer);

  /** Returns the check for an answer that need not be maximal. */
  default Check<E> withoutMaximality() {
    return this;
  }

  /** Returns the check for labels from which a vertex that is its own is left out. */
  default Check<E> ofDuplicates() {
    return this;
  }

  /** Returns the check for a problem that takes a k. */
  default Check<E> withK(long k) {
    return this;
  }
}
