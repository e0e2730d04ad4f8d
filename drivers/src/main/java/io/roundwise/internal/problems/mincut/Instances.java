package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.VertexIndex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.io.Serializable;

/**
 * Finds the minimum cuts of many multigraphs in the same jobs, as far as they are below k. Machines
 * keep k forests of a random share of one's edges until the rest fits one machine.
 *
 * @param count they are numbered from 0
 * @param vertices the most that one has
 */
record Instances(long count, long k, long vertices) implements Serializable {
  /** A machine must hold two certificates, with room for the luck of the shares. */
  private static final double WORDS_PER_FOREST_EDGE = 4.5;

  record Tagged(long instance, long u, long v) {}

  record Member(long instance, long vertex) {}

  /** The size of an instance's cut, and how many vertices its edges touch. */
  record Size(long edges, long instance, long vertices) {}

  /** An instance without edges has no cut here. */
  record Cuts(Dataset<Size> sizes, Dataset<Member> sides) {
    Feed<Vertex> side(long instance) {
      return Feed.of(sides)
          .map(Vertex.class, v -> v.instance == instance ? new Vertex(v.vertex) : null);
    }
  }

  static long spaceFor(long k, long vertices) {
    return (long) Math.ceil(WORDS_PER_FOREST_EDGE * (double) (k * vertices)) + Space.FLOOR;
  }

  static long forestsThatFit(long space, long vertices) {
    return (long) ((double) (space - Space.FLOOR) / WORDS_PER_FOREST_EDGE / (double) vertices);
  }

  /** No instance has more than so many edges. */
  Cuts solve(Mpc mpc, Feed<Tagged> all, long mostEdges) {
    Feed<Tagged> edges = all;
    long parts = Long.MAX_VALUE;
    for (long most = mostEdges; 2 * most > mpc.space(); most = parts * k * (vertices - 1)) {
      parts = Math.min(parts - 1, Loads.machinesForHashing(most, mpc.space() / 2));
      edges = Feed.of(mpc.run(new KeepForests(this, edges, parts)));
    }
    return mpc.run(new CutEach(this, edges));
  }

  private Inbox<Edge> share(Plan plan, Feed<Tagged> edges, long parts) {
    Inbox<Edge> inbox = plan.inbox(Edge.class);
    edges.into(
        plan,
        (row, position) -> {
          Tagged edge = row.get();
          inbox.send(
              edge.instance * parts + plan.random().below(parts, position),
              new Edge(edge.u, edge.v));
        });
    return inbox;
  }

  private record KeepForests(Instances of, Feed<Tagged> edges, long parts)
      implements Round<Dataset<Tagged>> {
    @Override
    public Dataset<Tagged> plan(Plan plan) {
      Inbox<Edge> share = of.share(plan, edges, parts);
      Output<Tagged> kept = plan.output("edges left", Tagged.class);
      plan.compute(
          of.count * parts,
          machine ->
              Forests.keep(
                  of.k,
                  share.received(),
                  e -> kept.add(new Tagged(machine / parts, e.u(), e.v()))));
      plan.retryOnOverflow();
      return kept;
    }
  }

  private record CutEach(Instances of, Feed<Tagged> edges) implements Round<Cuts> {
    @Override
    public Cuts plan(Plan plan) {
      Inbox<Edge> all = of.share(plan, edges, 1);
      Output<Size> sizes = plan.output("cuts", Size.class);
      Output<Member> sides = plan.output("vertices", Member.class);
      plan.compute(
          of.count,
          instance -> {
            VertexIndex vertices = new VertexIndex();
            ContractionSolver cut = new ContractionSolver(Multigraph.of(all.received(), vertices));
            sizes.add(new Size(cut.value(), instance, vertices.size()));
            cut.side().forEach(v -> sides.add(new Member(instance, vertices.id(v))));
          });
      return new Cuts(sizes, sides);
    }
  }
}
