package io.roundwise.graph;

import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.mpc.Dataset;

/**
 * An undirected graph as it was read.
 *
 * @param <E> {@link Edge} or {@link WeightedEdge}
 * @param edges no loops, but an edge may be repeated
 * @param loops an edge from a vertex to itself for each vertex that might have no other edge
 * @param vertices n: exact for a small graph, and otherwise within a few percent
 */
public record Graph<E>(Dataset<E> edges, Dataset<Edge> loops, long vertices) {
  /** Returns a number that n exceeds with negligible probability. */
  public long mostVertices() {
    return DistinctSketch.upperBound(vertices);
  }

  /**
   * Returns a graph of other edges on these vertices. A vertex that lost all its edges is not in
   * it.
   */
  public <F> Graph<F> withEdges(Dataset<F> others) {
    return new Graph<>(others, loops, vertices);
  }
}
