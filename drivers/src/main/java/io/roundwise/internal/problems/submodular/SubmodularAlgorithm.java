package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Maximises a monotone submodular function over sets of at most k elements. */
@FunctionalInterface
public interface SubmodularAlgorithm {
  Chosen choose(Mpc mpc, Maximization task);

  /** The elements, each of which added something, and their value together. */
  record Chosen(Dataset<Element> elements, double value) {}
}
