package io.roundwise.internal.shared;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.KeyCounts;
import io.roundwise.primitives.Pointer;

/** Brings each vertex's edges together, which drops their repeats and counts them in one job. */
record ListNeighbours(Feed<Edge> edges, Dataset<Edge> loops)
    implements Round<ListNeighbours.Lists> {
  record Lists(Output<Edge> edges, Output<Degree> degrees, KeyCounts hubs) {}

  @Override
  public Lists plan(Plan plan) {
    Feed<Pointer> arcs =
        edges
            .concat(Feed.of(loops))
            .combined(2, null)
            .expand(
                Pointer.TYPE,
                2,
                0,
                (edge, arc, next) -> {
                  for (int end = 0; end < (edge.word(0) == edge.word(1) ? 1 : 2); end++) {
                    next.add(arc.clear().putLong(edge.word(end)).putLong(edge.word(1 - end)));
                  }
                });
    // An arc comes as 2 words, and leaves as up to 3 on average.
    Groups byVertex = new Groups(plan).sending(3);
    Records<Pointer> own = byVertex.of(arcs, 1);
    Lists out =
        new Lists(
            plan.output("edges", Edge.class),
            plan.output("vertices", Degree.class),
            new KeyCounts(plan, "largest degree"));
    byVertex.forEach(() -> list(own, out));
    return out;
  }

  private static void list(Records<Pointer> arcs, Lists out) {
    long vertex = arcs.get(0).vertex();
    long degree = 0;
    long before = vertex;
    for (int i = 0; i < arcs.size(); i++) {
      long neighbour = arcs.get(i).target();
      if (neighbour != before && neighbour != vertex) {
        degree++;
        if (vertex < neighbour) {
          out.edges.add(new Edge(vertex, neighbour));
        }
      }
      before = neighbour;
    }
    out.degrees.add(new Degree(vertex, degree));
    out.hubs.add(vertex, degree);
  }
}
