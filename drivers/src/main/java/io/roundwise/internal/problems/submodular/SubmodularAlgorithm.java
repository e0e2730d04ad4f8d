package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Found;

/** Maximises a monotone submodular function over sets of at most k elements. */
@FunctionalInterface
public interface SubmodularAlgorithm {
  Ending<Element> choose(Mpc mpc, Maximization task);

  /** The elements, each of which added something, and their value together. */
  record Chosen(Dataset<Element> elements, double value) {
    Found<Element> found() {
      return Found.of(elements).withValue(value);
    }
  }
}
