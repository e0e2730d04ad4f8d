package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.HashBatch;
import io.roundwise.internal.shared.HashSearch;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.Subgraphs;
import java.util.function.Consumer;

/**
 * Colours by a deterministic partition of the vertices (Fischer, Giliberti and Grunau, SPAA 2023,
 * theorem 1.4). Layers of low degree are peeled until the rest fits one machine. Within a layer, a
 * pairwise independent hash into k parts leaves one in k of the edges inside them on average, and
 * {@link HashSearch} finds one that does. With k about the density, every part then fits a machine,
 * which colours it from a palette of its own.
 */
public final class ArboricityColor {
  /** A layer takes a third of the vertices at least, so there are fewer than this. */
  private static final long MOST_LAYERS = 128;

  private static final double LEAST_FACTOR = 3;

  public Ending<Colored> color(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> distinct = Aggregate.distinct(mpc, graph.edges());
    Remaining rest =
        new Remaining(distinct, Degrees.of(mpc, Feed.of(distinct), Feed.of(graph.loops())));
    mpc.requireSpace(
        Math.max(Space.FLOOR, Graph.linearSpace(3, rest.census().vertices())), "arboricity");
    // A part must fit even if it should get every vertex, and every edge that is inside one.
    long room = (mpc.space() - rest.vertices().words()) / distinct.widest();

    Palettes.Sparse<Colored> colored = Palettes.Sparse.none(mpc, Colored.TYPE);
    for (long layer = 0; ; layer++) {
      long limit =
          layer > 0 && rest.edges().count() < room ? Long.MAX_VALUE : lowDegree(rest, room);
      boolean isTop = rest.degrees().largest() <= limit;
      Feed<Degree> low = rest.vertices().filter(v -> v.degree() <= limit);
      Dataset<Edge> within = isTop ? rest.edges() : Subgraphs.induced(mpc, rest.edges(), low);
      colored = colored.union(partition(mpc, within, low, room, layer));
      if (isTop) {
        return colored.compact(mpc, Colored::color, (v, color) -> new Colored(v.vertex(), color));
      }
      Dataset<Edge> above = Subgraphs.without(mpc, rest.edges(), low);
      Feed<Edge> high =
          rest.vertices()
              .map(Edge.class, v -> v.degree() > limit ? new Edge(v.vertex(), v.vertex()) : null);
      rest = new Remaining(above, Degrees.of(mpc, Feed.of(above), high));
    }
  }

  /**
   * Two layers of this degree would leave few enough edges, were the density the same throughout.
   */
  private static long lowDegree(Remaining graph, long room) {
    double factor = 2 * Math.sqrt((double) graph.edges().count() / (double) room);
    return HPartition.threshold(Math.max(LEAST_FACTOR, factor), graph.census().density());
  }

  private static Palettes.Sparse<Colored> partition(
      Mpc mpc, Dataset<Edge> edges, Feed<Degree> vertices, long room, long layer) {
    long parts = Math.max(layer == 0 ? 2 : 1, Loads.machinesForDealing(edges.count(), room - 1));
    long inside = Math.min(room, edges.count() / parts + 1);
    if (parts == 1) {
      return mpc.run(new ColourParts(edges, vertices, HashBatch.FIRST, 0, 1, layer));
    }
    HashSearch.Found<Index> hash =
        new HashSearch(mpc)
            .find(
                edges.count() - inside,
                batch ->
                    Feed.of(edges)
                        .map(Index.class, e -> cutBy(batch, parts, e))
                        .store(mpc, "try partitions"),
                (cuts, scores) -> HashSearch.credit(cuts.value(), 1, scores));
    return mpc.run(new ColourParts(edges, vertices, hash.batch(), hash.member(), parts, layer));
  }

  /** Returns a bit for each hash that puts an edge's ends in different parts. */
  private static Index cutBy(HashBatch batch, long parts, Edge e) {
    return new Index(
        HashBatch.mask(
            hash -> partOf(batch, hash, parts, e.u()) != partOf(batch, hash, parts, e.v())));
  }

  private static long partOf(HashBatch batch, int member, long parts, long vertex) {
    return batch.hash(member, vertex) * parts / HashBatch.RANGE;
  }

  private record ColourParts(
      Dataset<Edge> edges,
      Feed<Degree> vertices,
      HashBatch batch,
      int member,
      long parts,
      long layer)
      implements Round<Palettes.Sparse<Colored>> {
    @Override
    public Palettes.Sparse<Colored> plan(Plan plan) {
      Inbox<Edge> induced = plan.inbox(Edge.class);
      Consumer<Edge> sendIfInside =
          edge -> {
            long part = partOf(batch, member, parts, edge.u());
            if (part == partOf(batch, member, parts, edge.v())) {
              induced.send(part, edge);
            }
          };
      plan.map(edges, sendIfInside);
      vertices.into(
          plan, (v, position) -> sendIfInside.accept(new Edge(v.get().vertex(), v.get().vertex())));
      Consumer<Sink<Colored>> greedily = out -> GreedyColoring.write(induced.received(), out);
      return Palettes.drawn(plan, Colored.TYPE, parts, layer, MOST_LAYERS, greedily);
    }
  }
}
