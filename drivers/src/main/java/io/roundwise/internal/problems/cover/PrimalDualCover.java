package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.answers.Bounded;
import io.roundwise.internal.problems.matching.MatchingAndCover;
import io.roundwise.internal.problems.matching.PrimalDual;
import io.roundwise.mpc.Mpc;

/** The cover that a primal-dual method finds. Its matching proves it within 2+ε of the minimum. */
public record PrimalDualCover(PrimalDual method) implements VertexCoverAlgorithm {
  @Override
  public Bounded<Vertex> cover(Mpc mpc, Graph<Edge> graph) {
    MatchingAndCover found = method.solve(mpc, graph);
    return new Bounded<>(found.cover(), found.matching().count());
  }
}
