package io.roundwise.internal.spec.checks;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;
import org.jspecify.annotations.Nullable;

/** A vertex, whether the graph has it, and how often an answer gives it a label. */
public record Labelled(long vertex, long label, long inGraph, long lines) {
  public static final RecordType<Labelled> TYPE = RecordType.of(Labelled.class);

  public static final ImmutableList<String> FLAWS =
      ImmutableList.of(
          "the graph has no vertex {a}",
          "the vertex {a} has no label",
          "the vertex {a} is listed twice");

  /** Returns a record for each vertex of the graph or of the answer. */
  public static Feed<Labelled> pairUp(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<Labelled> mentions =
        Subgraphs.ends(Feed.of(graph.edges().union(graph.loops())))
            .map(TYPE, v -> new Labelled(v.id(), Long.MAX_VALUE, 1, 0))
            .concat(answer.map(TYPE, line -> new Labelled(line.first(), line.second(), 0, 1)));
    return Feed.of(Aggregate.byKey(mpc, "pair up vertices", mentions, 1, Labelled::merge));
  }

  public @Nullable Flaw flaw() {
    return inGraph == 1 && lines == 1
        ? null
        : new Flaw(inGraph == 0 ? 0 : lines == 0 ? 1 : 2, vertex, vertex);
  }

  private Labelled merge(Labelled other) {
    return new Labelled(
        vertex, Math.min(label, other.label), inGraph | other.inGraph, lines + other.lines);
  }
}
