package io.roundwise.internal.spec.checks;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;
import org.jspecify.annotations.Nullable;

/**
 * A vertex, with what the graph and the answer say of it.
 *
 * @param inGraph 1 if the graph has it, or else 0
 * @param lines how often the answer lists it
 */
public record ListedVertex(long vertex, long inGraph, long lines) {
  /**
   * Checks that an answer is a set of the graph's vertices.
   *
   * @param ifMissing what to say of a vertex that is left out, or null if some may be
   */
  public static Feed<ListedVertex> of(
      Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws, @Nullable String ifMissing) {
    Feed<ListedVertex> present =
        Subgraphs.ends(Feed.of(graph.edges().union(graph.loops())))
            .map(ListedVertex.class, v -> new ListedVertex(v.id(), 1, 0));
    Feed<ListedVertex> claimed =
        answer.map(ListedVertex.class, line -> new ListedVertex(line.first(), 0, 1));
    Feed<ListedVertex> all =
        Feed.of(
            Aggregate.byKey(
                mpc, "pair up vertices", present.concat(claimed), 1, ListedVertex::merge));
    Flaw.Kind unknown = flaws.kind("the graph has no vertex {a}");
    Flaw.Kind twice = flaws.kind("the vertex {a} is listed twice");
    Flaw.Kind missing = ifMissing == null ? null : flaws.kind(ifMissing);
    flaws.among(
        all,
        v -> {
          Flaw.Kind kind =
              v.inGraph == 0 ? unknown : v.lines > 1 ? twice : v.lines == 0 ? missing : null;
          return kind == null ? null : kind.at(v.vertex);
        });
    return all;
  }

  public static Feed<Vertex> chosen(Feed<ListedVertex> all) {
    return all.map(Vertex.class, v -> v.lines > 0 ? new Vertex(v.vertex) : null);
  }

  private ListedVertex merge(ListedVertex other) {
    return new ListedVertex(vertex, inGraph | other.inGraph, lines + other.lines);
  }
}
