package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is a maximal independent set. */
public final class MisCheck implements Check<Edge> {
  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<ListedVertex> listed = ListedVertex.of(mpc, graph, answer, flaws, null);
    Feed<Vertex> chosen = ListedVertex.chosen(listed);
    flaws.atEach(
        Feed.of(Subgraphs.induced(mpc, graph.edges(), chosen)),
        "{a} and {b} are both in the set, but are neighbours");
    Flaw.Kind addable =
        flaws.kind("the set is independent, but not maximal: the vertex {a} could be added");
    Feed.Match<ListedVertex, Vertex, Flaw> free =
        (v, covered) -> covered == null && v.lines() == 0 ? addable.at(v.vertex()) : null;
    Feed<Vertex> beside = Feed.of(Subgraphs.neighbours(mpc, graph.edges(), chosen));
    flaws.add(
        listed.lookUp(mpc, "find free vertices", beside, ListedVertex::vertex, Flaw.class, free));
    flaws.conclude(
        "the answer is an independent set of the graph, and maximal", "that it is a largest one");
  }
}
