package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is one side of a cut, and counts the edges that cross it. */
public final class CutCheck implements Check<Edge> {
  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<ListedVertex> listed = ListedVertex.of(mpc, graph, answer, flaws, null);
    flaws.requireNone();
    Dataset<Vertex> side = ListedVertex.chosen(listed).store(mpc, "list the side");
    if (side.isEmpty() || side.count() == listed.count()) {
      throw new WrongAnswerException("one side of the cut has no vertex");
    }
    long size =
        Aggregate.distinct(mpc, Subgraphs.crossing(mpc, graph.edges(), Feed.of(side))).count();
    flaws.conclude("the answer is one side of a cut of size " + size, "that no cut is smaller");
  }
}
