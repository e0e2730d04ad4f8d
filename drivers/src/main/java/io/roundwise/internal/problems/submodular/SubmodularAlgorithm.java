package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;

/** Maximises a monotone submodular function over sets of at most k elements. */
@FunctionalInterface
public interface SubmodularAlgorithm {
  /** Gives elements that each added something, and their value together. */
  Ending<Element> choose(Mpc mpc, Maximization task);
}
