package io.roundwise.internal.problems.components.linkage;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import java.util.function.Function;

/**
 * The labels within the components that are too large for a machine. Each level gets its own copy
 * of their vertices and of the edges that reach it, so that one run of the algorithm labels all
 * levels. A copy without edges gets no label.
 */
record Layers(Feed<Cell> cells, Feed<Cluster> clusters) {
  /** A copy's id is its vertex's, followed by so many bits for the level. */
  static final int LEVEL_BITS = 5;

  /** The place is the vertex times the number of columns, plus the column. */
  record Cell(long label, long place) {}

  record Cluster(long label, long column, long size) {}

  static Layers of(
      Mpc mpc,
      Dataset<WeightedEdge> edges,
      long vertices,
      Dendrogram order,
      Function<Graph<Edge>, Dataset<Label>> components) {
    if (vertices == 0) {
      return new Layers(
          Feed.empty(RecordType.of(Cell.class)), Feed.empty(RecordType.of(Cluster.class)));
    }
    int levels = order.levels();
    Dataset<Edge> copies =
        Feed.of(edges)
            .flatMap(
                Edge.TYPE,
                levels,
                0,
                (edge, next) -> {
                  for (long level = (long) edge.weight(); level < levels; level++) {
                    next.accept(new Edge(copy(edge.u(), level), copy(edge.v(), level)));
                  }
                })
            .store(mpc, "copy edges to their levels");
    Feed<Label> labels =
        Feed.of(
            components.apply(
                new Graph<>(
                    copies,
                    mpc.empty(Edge.class),
                    Math.min(levels * vertices, 2 * copies.count()))));
    Dataset<Degree> sizes =
        Aggregate.byKey(
            mpc,
            "add up members",
            labels.map(Degree.class, copy -> new Degree(copy.component(), 1)),
            1,
            Merge.countedLeast(Degree.TYPE));
    return new Layers(
        labels.map(
            Cell.class,
            copy ->
                new Cell(
                    vertexOf(copy.component()),
                    vertexOf(copy.vertex()) * levels + order.columnOf(levelOf(copy.vertex())))),
        Feed.of(sizes)
            .map(
                Cluster.class,
                size ->
                    new Cluster(
                        vertexOf(size.vertex()),
                        order.columnOf(levelOf(size.vertex())),
                        size.degree())));
  }

  private static long copy(long vertex, long level) {
    return (vertex << LEVEL_BITS) | level;
  }

  private static long vertexOf(long copy) {
    return copy >> LEVEL_BITS;
  }

  private static long levelOf(long copy) {
    return copy & ((1 << LEVEL_BITS) - 1);
  }
}
