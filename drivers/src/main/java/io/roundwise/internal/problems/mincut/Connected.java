package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Degrees;

/**
 * A connected graph on two vertices or more.
 *
 * @param edges distinct
 * @param lightest the cut around a vertex of the lowest degree
 */
record Connected(Dataset<Edge> edges, Degrees degrees, Cut lightest) {
  long vertices() {
    return degrees.all().count();
  }

  long lowestDegree() {
    return lightest.size();
  }
}
