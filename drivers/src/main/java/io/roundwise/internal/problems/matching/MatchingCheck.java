package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is a matching, and that it is maximal if it should be. */
public record MatchingCheck(boolean maximal) implements Check<Edge> {
  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<Degree> matched = matchedVertices(mpc, answer);
    check(ListedEdge.of(mpc, graph, answer), matched, flaws);
    if (maximal) {
      flaws.atEach(
          Subgraphs.without(mpc, Feed.of(graph.edges()), matched),
          "it is a matching, but not maximal: the edge between {a} and {b} could be added");
      flaws.conclude(
          "the answer is a matching of the graph, and maximal", "that it is a largest one");
    } else {
      flaws.conclude("the answer is a matching of the graph", "that it is maximal");
    }
  }

  public static Feed<Degree> matchedVertices(Mpc mpc, Feed<Claim> answer) {
    return Feed.of(
        Degrees.of(mpc, answer.map(Edge.class, line -> Edge.between(line.first(), line.second())))
            .all());
  }

  /** Looks for the flaws that any matching can have. */
  public static void check(Feed<ListedEdge> listed, Feed<Degree> matched, Flaws flaws) {
    flaws.among(listed, ListedEdge.asASet(flaws));
    Flaw.Kind twice = flaws.kind("the vertex {a} is matched twice");
    flaws.among(matched, v -> v.degree() > 1 ? twice.at(v.vertex()) : null);
  }
}
