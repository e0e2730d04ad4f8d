package io.roundwise.primitives;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;
import java.io.Serializable;

/** The steps that take vertices and edges out of a graph, weighted or not. */
public final class Subgraphs {
  private Subgraphs() {}

  /** Tells whether a vertex is in a set, given whether it is on a list. */
  @FunctionalInterface
  public interface Membership extends Serializable {
    boolean holds(long vertex, boolean listed);
  }

  /** Drops the edges at the given vertices, each of which is a record's first component. */
  public static <E, V> Dataset<E> without(Mpc mpc, Dataset<E> edges, Feed<V> vertices) {
    return without(mpc, Feed.of(edges), vertices).store(mpc, "remove vertices");
  }

  /** Like the other, and like {@link Feed#lookUp} takes no job for a few vertices. */
  public static <E, V> Feed<E> without(Mpc mpc, Feed<E> edges, Feed<V> vertices) {
    return vertices.count() == 0
        ? edges
        : keeping(mpc, "remove vertices", edges, vertices, /* listed= */ false);
  }

  /**
   * Keeps the edges whose ends are both listed, or both not. A first end that fails spares a
   * look-up.
   */
  private static <E, V> Feed<E> keeping(
      Mpc mpc, String name, Feed<E> edges, Feed<V> vertices, boolean listed) {
    int first = firstEnd(edges.type());
    if (edges.count() == 0 || vertices.words() <= mpc.space() - LookUps.carried(edges)) {
      return new EndsJoin<E, V, E>(
              name,
              first,
              edges.type(),
              (edge, u, v, out) ->
                  (u != null) == listed && (v != null) == listed && out.putAll(edge).keep())
          .lookUp(mpc, edges, vertices, first + 1);
    }
    Join.Joiner<E, V, E> test =
        (edge, end, out) -> (end != null) == listed && out.putAll(edge).keep();
    try (Scope scope = mpc.scope()) {
      Dataset<E> half =
          new HashJoin<>(
                  mpc, new Join<>("look up first ends", first, edges.type(), test), edges, vertices)
              .run(first + 1)
              .rest();
      return Feed.of(
          scope.keep(
              half.isEmpty()
                  ? half
                  : new Join<>(name, first + 1, edges.type(), test)
                      .byHashing(mpc, Feed.of(half), vertices)));
    }
  }

  /** Keeps the edges between the given vertices, each of which is a record's first component. */
  public static <E, V> Dataset<E> induced(Mpc mpc, Dataset<E> edges, Feed<V> vertices) {
    if (vertices.count() == 0) {
      return mpc.empty(edges.type());
    }
    return keeping(mpc, "induce subgraph", Feed.of(edges), vertices, /* listed= */ true)
        .store(mpc, "induce subgraph");
  }

  /** Returns the neighbours of an independent set, each once. */
  public static Dataset<Vertex> neighbours(Mpc mpc, Dataset<Edge> edges, Feed<Vertex> set) {
    return neighbours(mpc, edges, set, (vertex, listed) -> listed);
  }

  /** Like the other, for a set that a list of vertices and a test describe. */
  public static Dataset<Vertex> neighbours(
      Mpc mpc, Dataset<Edge> edges, Feed<Vertex> list, Membership set) {
    Feed.Matches<Edge, Vertex, Vertex> otherEnd =
        (edge, u, v) ->
            set.holds(edge.u(), u != null)
                ? new Vertex(edge.v())
                : set.holds(edge.v(), v != null) ? new Vertex(edge.u()) : null;
    try (Scope scope = mpc.scope()) {
      Feed<Vertex> beside =
          Feed.of(edges)
              .lookUp(mpc, "find neighbours", list, Edge::u, Edge::v, Vertex.TYPE, otherEnd);
      return scope.keep(Aggregate.distinct(mpc, beside));
    }
  }

  /** Keeps the edges with just one end in a set. */
  public static Dataset<Edge> crossing(Mpc mpc, Dataset<Edge> edges, Feed<Vertex> side) {
    return new EndsJoin<Edge, Vertex, Edge>(
            "recount the cut",
            0,
            Edge.TYPE,
            (edge, u, v, out) -> (u == null) != (v == null) && out.putAll(edge).keep())
        .run(mpc, Feed.of(edges), side);
  }

  /** Returns the vertices that are not in a set. */
  public static Dataset<Vertex> others(Mpc mpc, Feed<Degree> vertices, Dataset<Vertex> set) {
    return others(mpc, vertices, Feed.of(set));
  }

  /** Like the other, for a set that is made on the way. */
  public static Dataset<Vertex> others(Mpc mpc, Feed<Degree> vertices, Feed<Vertex> set) {
    return vertices
        .lookUp(
            mpc,
            "list the others",
            set,
            Degree::vertex,
            Vertex.TYPE,
            (v, member) -> member == null ? new Vertex(v.vertex()) : null)
        .store(mpc, "list the others");
  }

  /** Returns the vertices of a graph, lone ones too, that are not in a set. */
  public static Dataset<Vertex> others(Mpc mpc, Graph<Edge> graph, Dataset<Vertex> set) {
    return others(
        mpc, Feed.of(Degrees.of(mpc, Feed.of(graph.edges()), Feed.of(graph.loops())).all()), set);
  }

  /** Returns edges that fit one machine as they are, and any others without their repeats. */
  public static Dataset<Edge> fitted(Mpc mpc, Dataset<Edge> edges) {
    return mpc.fits(edges) ? edges : Aggregate.distinct(mpc, edges);
  }

  /** Returns both ends of each edge, repeats and all. */
  public static <E> Feed<Vertex> ends(Feed<E> edges) {
    int u = firstEnd(edges.type());
    return edges.expand(
        Vertex.TYPE,
        2,
        0,
        (edge, to, next) -> {
          next.add(to.clear().putLong(edge.word(u)));
          next.add(to.clear().putLong(edge.word(u + 1)));
        });
  }

  /** An edge's ends are its last two words. */
  public static int firstEnd(RecordType<?> edgeType) {
    return edgeType.width() - 2;
  }
}
