package io.roundwise.internal.spec.checks;

import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** Checks the lines of an answer against a graph. */
@FunctionalInterface
public interface Check<E> {
  void run(Mpc mpc, Graph<E> graph, Feed<Claim> answer, Flaws flaws);
}
