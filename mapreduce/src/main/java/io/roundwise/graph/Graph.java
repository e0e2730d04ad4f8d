package io.roundwise.graph;

import io.roundwise.internal.model.Estimate;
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
    return vertices + Estimate.margin(vertices);
  }

  /**
   * Returns the least S that passes for so many words per vertex. One of S and n may come from an
   * estimate and the other from a count, so an algorithm must bear that much less.
   */
  public static long linearSpace(double wordsPerVertex, long vertices) {
    return (long) (wordsPerVertex * (double) (vertices - Estimate.margin(vertices)));
  }

  /**
   * Returns a graph of other edges on these vertices. A vertex that lost all its edges is not in
   * it.
   */
  public <F> Graph<F> withEdges(Dataset<F> others) {
    return new Graph<>(others, loops, vertices);
  }
}
