package io.roundwise.internal.stats;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import java.util.List;
import java.util.Optional;

/**
 * A graph's size and shape, all exact.
 *
 * @param edges without repeats and loops
 * @param degrees ascending, and only the classes that have a vertex
 * @param weights over every listed edge, if there is one
 */
public record GraphStats(
    long vertices, long edges, List<DegreeClass> degrees, Optional<WeightRange> weights) {
  /** The vertices whose degree has so many binary digits. */
  public record DegreeClass(long digits, long vertices, long largest) {
    DegreeClass merge(DegreeClass other) {
      return new DegreeClass(digits, vertices + other.vertices, Math.max(largest, other.largest));
    }
  }

  /** The key is constant, so that all merge into one. */
  public record WeightRange(long key, double least, double most, long notPositive) {
    WeightRange merge(WeightRange other) {
      return new WeightRange(
          key,
          Math.min(least, other.least),
          Math.max(most, other.most),
          notPositive + other.notPositive);
    }
  }

  public static GraphStats of(Mpc mpc, Graph<WeightedEdge> graph) {
    Feed<WeightedEdge> listed = Feed.of(graph.edges());
    Dataset<Edge> edges =
        Aggregate.distinct(mpc, listed.map(Edge.class, e -> new Edge(e.u(), e.v())));
    Dataset<Degree> degrees = Degrees.of(mpc, Feed.of(edges), Feed.of(graph.loops())).all();
    Feed<DegreeClass> classes =
        Feed.of(degrees)
            .map(
                DegreeClass.class,
                v ->
                    new DegreeClass(
                        Long.SIZE - Long.numberOfLeadingZeros(v.degree()), 1, v.degree()));
    Feed<WeightRange> weights =
        listed.map(
            WeightRange.class,
            e -> new WeightRange(0, e.weight(), e.weight(), e.weight() > 0 ? 0 : 1));
    return new GraphStats(
        degrees.count(),
        edges.count(),
        Lists.newArrayList(
            mpc.collect(Aggregate.byKey(mpc, "class degrees", classes, 1, DegreeClass::merge))
                .sort()),
        Streams.stream(
                mpc.collect(Aggregate.byKey(mpc, "range weights", weights, 1, WeightRange::merge)))
            .findAny());
  }
}
