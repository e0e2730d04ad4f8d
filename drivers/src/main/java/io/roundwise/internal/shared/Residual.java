package io.roundwise.internal.shared;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.Subgraphs;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graph that shrinks as a partial solution grows. It releases all datasets made since it began,
 * except its own, whenever the solution grows.
 *
 * @param <T> matched edges, or the vertices that an independent set rules out. Once no edge is
 *     left, all other vertices are that set
 */
public final class Residual<T> {
  private final Mpc mpc;
  private final Function<Feed<T>, Feed<Vertex>> removedBy;
  private final Loop loop;
  private final Graph<Edge> graph;
  private Dataset<Edge> edges;
  private Dataset<T> found;
  private @Nullable Remaining counted;
  private @Nullable Network<Edge> network;

  /** All vertices of the graph, if they have been counted along the way. */
  private @Nullable Dataset<Degree> vertices;

  private Residual(
      Mpc mpc, Graph<Edge> graph, RecordType<T> type, Function<Feed<T>, Feed<Vertex>> removedBy) {
    this.mpc = mpc;
    this.removedBy = removedBy;
    this.graph = graph;
    this.edges = Aggregate.distinct(mpc, graph.edges());
    this.found = mpc.empty(type);
    this.loop = mpc.loop("edges left", edges.count());
  }

  public static Residual<Edge> ofMatching(Mpc mpc, Graph<Edge> graph) {
    return new Residual<>(mpc, graph, Edge.TYPE, Subgraphs::ends);
  }

  public static Residual<Vertex> ofIndependentSet(Mpc mpc, Graph<Edge> graph) {
    return new Residual<>(mpc, graph, Vertex.TYPE, ruledOut -> ruledOut);
  }

  /** Throws a {@link RunException} if edges are left, but have long stopped getting fewer. */
  public boolean hasEdges() {
    return loop.isAbove(0);
  }

  public Dataset<Edge> edges() {
    return edges;
  }

  /** Counts the degrees. From then on they are counted by the job that removes vertices. */
  public Remaining counted() {
    if (counted == null) {
      counted = Remaining.of(mpc, edges);
      vertices = found.isEmpty() && graph.loops().isEmpty() ? counted.degrees().all() : null;
    }
    return counted;
  }

  public Network<Edge> network() {
    if (network == null) {
      network = counted().network(mpc);
    }
    return network;
  }

  public Dataset<T> found() {
    return found;
  }

  public void add(Dataset<T> more) {
    found = found.union(more);
    Feed<Vertex> removed = removedBy.apply(Feed.of(more));
    counted = counted == null ? null : counted.without(mpc, removed);
    edges = counted == null ? Subgraphs.without(mpc, edges, removed) : counted.edges();
    network = null;
    loop.next(
        edges.count(),
        edges,
        found,
        counted == null ? edges : counted.degrees().all(),
        vertices == null ? edges : vertices);
  }

  /** Returns the graph's vertices that are neither removed nor among some more, as the answer. */
  public Ending<Vertex> others(Feed<Vertex> more) {
    Dataset<Degree> all =
        vertices != null
            ? vertices
            : Degrees.of(mpc, Feed.of(graph.edges()), Feed.of(graph.loops())).all();
    Feed<Vertex> gone = removedBy.apply(Feed.of(found)).concat(more);
    return Ending.by(() -> Subgraphs.others(mpc, Feed.of(all), gone));
  }

  public Ending<Vertex> others() {
    return others(Feed.empty(Vertex.TYPE));
  }
}
