package io.roundwise.internal.spec;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/**
 * An input as one machine would receive it.
 *
 * @param space the least S at which it can
 */
public record Intake<T>(Feed<T> records, long space) {
  /** An input without its repeats, and its intake. */
  public record Distinct<J, T>(J input, Intake<T> intake) {}

  public static <T> Intake<T> of(Dataset<T> records) {
    return new Intake<>(Feed.of(records), records.words());
  }

  /** For a problem in which a vertex without edges plays no part. */
  public static <E> Intake<E> edges(Graph<E> graph) {
    return of(graph.edges());
  }

  public static Intake<Edge> withLoops(Graph<Edge> graph) {
    return of(graph.edges().union(graph.loops()));
  }

  /** The machine must also send a label for each vertex. */
  public static Intake<Edge> labels(Graph<Edge> graph) {
    Intake<Edge> all = withLoops(graph);
    long labels = Label.TYPE.width() * Math.min(all.space, graph.mostVertices());
    return new Intake<>(all.records, Math.max(all.space, labels));
  }

  public static Distinct<Remaining, Edge> distinctEdges(Mpc mpc, Graph<Edge> graph) {
    Remaining simple = Remaining.simple(mpc, Feed.of(graph.edges()));
    return new Distinct<>(simple, of(simple.edges()));
  }

  public static Distinct<Remaining, Edge> distinctLabels(Mpc mpc, Graph<Edge> graph) {
    Remaining simple = Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops());
    long labels = simple.vertices().words();
    long words = simple.edges().words() + Math.min(graph.loops().words(), labels);
    return new Distinct<>(simple, new Intake<>(simple.withLoneVertices(), Math.max(words, labels)));
  }
}
