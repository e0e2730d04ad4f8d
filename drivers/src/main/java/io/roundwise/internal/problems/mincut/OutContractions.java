package io.roundwise.internal.problems.mincut;

import com.google.common.collect.Streams;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.mincut.Instances.Tagged;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.Totals;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs many random out-contractions of one graph in the same jobs. */
final class OutContractions {
  private final Mpc mpc;
  private final Connected graph;
  private final Dataset<Neighbours> lists;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Neighbours(long vertex, long[] ids) {
    static Neighbours of(Records<Pointer> arcs) {
      return new Neighbours(
          arcs.get(0).vertex(), Streams.stream(arcs).mapToLong(Pointer::target).toArray());
    }
  }

  /** The vertex that another is merged into, in one copy. */
  record Merged(long copy, long vertex, long into) {}

  /** A copy that has two vertices or more, and a hash of how it merged them. */
  record Shape(long fingerprint, long copy) {}

  OutContractions(Mpc mpc, Connected graph) {
    this.mpc = mpc;
    this.graph = graph;
    long machines =
        Loads.machinesForClumps(
            2 * graph.edges().count(), mpc.space() / 3, graph.degrees().largest());
    this.lists = mpc.run(new ListNeighbours(graph.edges(), machines));
  }

  /** Returns the smallest cut that so many fresh copies have, if any has one. */
  Optional<Cut> bestOf(long copies) {
    Contracted all = mpc.run(new ContractOutEdges(lists, copies));
    Dataset<Shape> shapes = Aggregate.least(mpc, "merge equal copies", Feed.of(all.shapes()));
    if (shapes.isEmpty()) {
      return Optional.empty();
    }
    Instances instances = new Instances(copies, graph.lowestDegree(), all.mostVertices().value());
    mpc.requireSpace(Instances.spaceFor(instances.k(), instances.vertices()), "out-contraction");
    long share = (mpc.space() - shapes.words() - 2 * graph.vertices()) / 2;
    long chunks = Loads.machinesForDealing(graph.edges().count(), share);
    Dataset<Tagged> sparse =
        mpc.run(new SparsifyCopies(graph.edges(), all.merges(), shapes, instances, share, chunks));
    Instances.Cuts cuts =
        instances.solve(mpc, Feed.of(sparse), chunks * instances.k() * (instances.vertices() - 1));
    long winner = Totals.least(mpc, "pick the best copy", Feed.of(cuts.sizes())).instance();
    Dataset<Vertex> side =
        Feed.of(all.merges())
            .filter(v -> v.copy == winner)
            .lookUp(
                mpc,
                "expand the side",
                cuts.side(winner),
                Merged::into,
                Vertex.class,
                (v, onSide) -> onSide == null ? null : new Vertex(v.vertex))
            .store(mpc, "expand the side");
    return Optional.of(Cut.recount(mpc, graph.edges(), side));
  }

  private record ListNeighbours(Dataset<Edge> edges, long machines)
      implements Round<Dataset<Neighbours>> {
    @Override
    public Dataset<Neighbours> plan(Plan plan) {
      Groups byVertex = new Groups(plan).onMachines(machines);
      Records<Pointer> own = byVertex.of(Contraction.arcs(edges), 1);
      Output<Neighbours> lists = plan.output("vertices", Neighbours.class);
      byVertex.forEach(() -> lists.add(Neighbours.of(own)));
      return lists;
    }
  }

  private record Contracted(Output<Merged> merges, Output<Shape> shapes, Counter mostVertices) {}

  private record ContractOutEdges(Dataset<Neighbours> lists, long copies)
      implements Round<Contracted> {
    @Override
    public Contracted plan(Plan plan) {
      Inbox<Edge> picks = plan.inbox(Edge.class);
      plan.map(
          lists,
          v -> {
            Randomness own = plan.random().fork(v.vertex);
            for (long pick = 0; pick < 2 * copies; pick++) {
              picks.send(
                  pick / 2, Edge.between(v.vertex, v.ids[(int) own.below(v.ids.length, pick)]));
            }
          });
      Contracted out =
          new Contracted(
              plan.output("merges", Merged.class),
              plan.output("copies with a cut", Shape.class),
              plan.max("most vertices"));
      plan.compute(
          copies,
          copy -> {
            UnionFind sets = UnionFind.of(picks.received());
            if (sets.size() - sets.unions() > 1) {
              long[] fingerprint = {0};
              sets.forEach(
                  (vertex, into) -> {
                    out.merges().add(new Merged(copy, vertex, into));
                    fingerprint[0] += plan.random().hash(vertex, into);
                  });
              out.shapes().add(new Shape(fingerprint[0], copy));
              out.mostVertices().add(sets.size() - sets.unions());
            }
          });
      return out;
    }
  }

  /** Each machine contracts one chunk of the edges as one copy does, and keeps a certificate. */
  private record SparsifyCopies(
      Dataset<Edge> edges,
      Dataset<Merged> merges,
      Dataset<Shape> shapes,
      Instances instances,
      long share,
      long chunks)
      implements Round<Dataset<Tagged>> {
    @Override
    public Dataset<Tagged> plan(Plan plan) {
      Supplier<LongSet> kept =
          plan.broadcast(
              shapes, all -> LongOpenHashSet.toSet(Streams.stream(all).mapToLong(Shape::copy)));
      Inbox<Edge> chunk = plan.inbox(Edge.class);
      Inbox<Pointer> labels = plan.inbox(Pointer.class);
      plan.mapRows(
          edges,
          (edge, position) ->
              kept.get().forEach(copy -> chunk.send(copy * chunks + position / share, edge)));
      plan.map(
          merges,
          v -> {
            for (long i = 0; kept.get().contains(v.copy) && i < chunks; i++) {
              labels.send(v.copy * chunks + i, new Pointer(v.vertex, v.into));
            }
          });
      Output<Tagged> sparse = plan.output("edges left", Tagged.class);
      plan.compute(
          instances.count() * chunks,
          machine ->
              Forests.keep(
                  instances.k(),
                  contract(chunk.received(), labels.received()),
                  e -> sparse.add(new Tagged(machine / chunks, e.u(), e.v()))));
      return sparse;
    }

    private static Records<Edge> contract(Records<Edge> edges, Records<Pointer> labels) {
      Long2LongOpenHashMap into = new Long2LongOpenHashMap(labels.size());
      labels.forEach(label -> into.put(label.vertex(), label.target()));
      Records<Edge> crossing = new Records<>(Edge.TYPE);
      for (Edge edge : edges) {
        if (into.get(edge.u()) != into.get(edge.v())) {
          crossing.add(Edge.between(into.get(edge.u()), into.get(edge.v())));
        }
      }
      return crossing;
    }
  }
}
