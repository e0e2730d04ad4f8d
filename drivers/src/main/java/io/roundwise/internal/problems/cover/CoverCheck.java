package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is a vertex cover. */
public final class CoverCheck implements Check<Edge> {
  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<Vertex> cover = ListedVertex.chosen(ListedVertex.of(mpc, graph, answer, flaws, null));
    flaws.atEach(
        Subgraphs.without(mpc, Feed.of(graph.edges()), cover),
        "the edge between {a} and {b} is not covered");
    flaws.conclude("the answer covers every edge", "that it is a smallest cover");
  }
}
