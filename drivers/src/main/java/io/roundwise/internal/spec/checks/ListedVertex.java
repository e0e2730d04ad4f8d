package io.roundwise.internal.spec.checks;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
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
  public static final RecordType<ListedVertex> TYPE = RecordType.of(ListedVertex.class);

  /** The first kinds of flaw in any answer that is a set of vertices. */
  public static final ImmutableList<String> FLAWS =
      ImmutableList.of("the graph has no vertex {a}", "the vertex {a} is listed twice");

  public static Feed<ListedVertex> of(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<ListedVertex> present =
        Subgraphs.ends(Feed.of(graph.edges().union(graph.loops())))
            .map(TYPE, v -> new ListedVertex(v.id(), 1, 0));
    return Feed.of(
        Aggregate.byKey(
            mpc,
            "pair up vertices",
            present.concat(answer.map(TYPE, line -> new ListedVertex(line.first(), 0, 1))),
            1,
            (a, b) -> new ListedVertex(a.vertex, a.inGraph | b.inGraph, a.lines + b.lines)));
  }

  public static Feed<Vertex> chosen(Feed<ListedVertex> all) {
    return all.map(Vertex.TYPE, v -> v.lines > 0 ? new Vertex(v.vertex) : null);
  }

  public @Nullable Flaw flaw() {
    return inGraph == 0
        ? new Flaw(0, vertex, vertex)
        : lines > 1 ? new Flaw(1, vertex, vertex) : null;
  }
}
