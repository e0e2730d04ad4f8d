package io.roundwise.internal.spec.checks;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** A vertex, whether the graph has it, and how often an answer gives it a label. */
public record Labelled(long vertex, long label, long inGraph, long lines) {
  /** Returns a record for each vertex of the graph or of the answer. */
  public static Feed<Labelled> pairUp(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<Labelled> mentions =
        Subgraphs.ends(Feed.of(graph.edges().union(graph.loops())))
            .map(Labelled.class, v -> new Labelled(v.id(), Long.MAX_VALUE, 1, 0))
            .concat(
                answer.map(
                    Labelled.class, line -> new Labelled(line.first(), line.second(), 0, 1)));
    return Feed.of(Aggregate.byKey(mpc, "pair up vertices", mentions, 1, Labelled::merge));
  }

  /** Each vertex of the graph must have one label, and no other any. */
  public static void check(Feed<Labelled> all, Flaws flaws) {
    Flaw.Kind unknown = flaws.kind("the graph has no vertex {a}");
    Flaw.Kind missing = flaws.kind("the vertex {a} has no label");
    Flaw.Kind twice = flaws.kind("the vertex {a} is listed twice");
    flaws.among(
        all,
        v ->
            v.inGraph == 1 && v.lines == 1
                ? null
                : (v.inGraph == 0 ? unknown : v.lines == 0 ? missing : twice).at(v.vertex));
  }

  private Labelled merge(Labelled other) {
    return new Labelled(
        vertex, Math.min(label, other.label), inGraph | other.inGraph, lines + other.lines);
  }
}
