package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.VertexIndex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * What {@code auto} does first on a dense graph from S = 3n. The vertices of the lowest degrees
 * have few edges among themselves, so one machine runs greedy on as many of them as it can hold.
 * They and the neighbours of those that it took then leave.
 */
final class LowDegreePrefix {
  /**
   * Edges per vertex from which this takes fewer words than the vertex program, in no more jobs.
   */
  private static final long DENSE = 4;

  private LowDegreePrefix() {}

  /** Goes on for as long as each phase halves the edges, which repeats can keep it from doing. */
  static Ending<Vertex> whileDense(
      Mpc mpc, Graph<Edge> graph, Function<Graph<Edge>, Ending<Vertex>> finish) {
    Dataset<Vertex> taken = mpc.empty(Vertex.class);
    Graph<Edge> rest = graph;
    long before = Long.MAX_VALUE;
    while (suits(mpc, rest) && rest.edges().count() <= before / 2) {
      before = rest.edges().count();
      Dataset<Degree> degrees = Degrees.of(mpc, Feed.of(rest.edges()), Feed.of(rest.loops())).all();
      Dataset<Vertex> more = take(mpc, rest.edges(), degrees);
      taken = taken.union(more);
      Dataset<Vertex> gone = Subgraphs.neighbours(mpc, rest.edges(), Feed.of(more)).union(more);
      rest = mpc.run(new KeepOpen(rest.edges(), degrees, gone)).get();
    }
    return finish.apply(rest).after(taken);
  }

  private static boolean suits(Mpc mpc, Graph<Edge> graph) {
    return !mpc.fits(graph.edges())
        && graph.vertices() > 0
        && graph.edges().count() > DENSE * graph.vertices()
        && graph.edges().count() / graph.vertices() <= graph.vertices() // Or most are repeats.
        && mpc.space() >= Math.max(Space.FLOOR, Graph.linearSpace(3, graph.vertices()));
  }

  /** Vertices with a share q of the arcs have about q² of the edges among them, and q at most. */
  private static Dataset<Vertex> take(Mpc mpc, Dataset<Edge> edges, Dataset<Degree> degrees) {
    long room = (mpc.space() - degrees.words() - 1) / edges.widest();
    Randomness order = mpc.random("prefix order");
    LongFunction<SolvePrefix> prefixOf =
        arcs -> new SolvePrefix(edges, degrees, arcs, order, mpc.range(1));
    long likelyToFit = (long) Math.sqrt(2.0 * (double) edges.count() * (double) room);
    long sureToFit = 2 * room;
    for (long arcs = likelyToFit; arcs > sureToFit; arcs /= 2) {
      Trial<Dataset<Vertex>> trial = mpc.tryRun(prefixOf.apply(arcs));
      if (!trial.overflowed()) {
        return trial.result();
      }
    }
    return mpc.run(prefixOf.apply(sureToFit));
  }

  /** The signal starts the machine even if the prefix has no edges. */
  private record SolvePrefix(
      Dataset<Edge> edges,
      Dataset<Degree> degrees,
      long arcs,
      Randomness order,
      Dataset<Index> signal)
      implements Round<Dataset<Vertex>> {
    record Ranked(long degree, long rank, long vertex) {}

    @Override
    public Dataset<Vertex> plan(Plan plan) {
      Supplier<VertexIndex> prefix = plan.broadcast(degrees, this::prefix);
      Inbox<Edge> induced = plan.inbox(Edge.class);
      plan.map(
          edges,
          edge -> {
            if (prefix.get().holds(edge.u()) && prefix.get().holds(edge.v())) {
              induced.send(0, edge);
            }
          });
      plan.gather(signal);
      Output<Vertex> taken = plan.output("taken", Vertex.class);
      plan.compute(
          1,
          machine -> {
            // A loop stands for each vertex, since it may have no edge in the prefix.
            for (int i = 0; i < prefix.get().size(); i++) {
              induced.received().add(new Edge(prefix.get().id(i), prefix.get().id(i)));
            }
            LargeIndependentSet.members(induced.received(), taken);
          });
      return taken;
    }

    /** Returns the vertices of the lowest degrees that have so many arcs between them. */
    private VertexIndex prefix(Records<Degree> all) {
      Records<Ranked> ranked = new Records<>(RecordType.of(Ranked.class));
      all.forEach(v -> ranked.add(new Ranked(v.degree(), order.hash(v.vertex()), v.vertex())));
      VertexIndex prefix = new VertexIndex();
      long sum = 0;
      for (Ranked v : ranked.sort()) {
        sum += v.degree;
        if (sum > arcs && prefix.size() > 0) {
          break;
        }
        prefix.add(v.vertex);
      }
      return prefix;
    }
  }

  /** Gives the graph of the vertices that are not gone. */
  private record KeepOpen(Dataset<Edge> edges, Dataset<Degree> vertices, Dataset<Vertex> gone)
      implements Round<Supplier<Graph<Edge>>> {
    @Override
    public Supplier<Graph<Edge>> plan(Plan plan) {
      Supplier<VertexIndex> set = plan.broadcast(gone, KeepOpen::index);
      Output<Edge> rest = plan.output("edges left", Edge.class);
      Output<Edge> open = plan.output("vertices left", Edge.class);
      plan.mapRows(
          edges,
          (row, position) -> {
            Edge edge = row.get();
            if (!set.get().holds(edge.u()) && !set.get().holds(edge.v())) {
              rest.add(row);
            }
          });
      plan.map(
          vertices,
          v -> {
            if (!set.get().holds(v.vertex())) {
              open.add(new Edge(v.vertex(), v.vertex()));
            }
          });
      return () -> new Graph<>(rest, open, open.count());
    }

    private static VertexIndex index(Records<Vertex> all) {
      VertexIndex index = new VertexIndex();
      all.forEach(v -> index.add(v.id()));
      return index;
    }
  }
}
