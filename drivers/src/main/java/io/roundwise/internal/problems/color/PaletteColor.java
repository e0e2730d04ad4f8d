package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.Numerals;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;

/**
 * Δ+1 colours by palette sparsification (Assadi, Chen and Khanna, SODA 2019). Each vertex samples
 * O(log n) colours, and the graph can very likely be coloured from those lists. Only edges whose
 * lists meet can then go wrong, and they are few enough for one machine.
 *
 * @param listLength the colours that a vertex samples, or 0 for 2 ln n + 2
 */
public record PaletteColor(long listLength) {
  public Ending<Colored> color(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> edges = Aggregate.distinct(mpc, graph.edges());
    Degrees degrees = Degrees.of(mpc, Feed.of(edges), Feed.of(graph.loops()));
    long vertices = degrees.all().count();
    long palette = degrees.largest() + 1;
    long length =
        listLength > 0
            ? listLength
            : 2 + (long) Math.ceil(2 * StrictMath.log((double) vertices + 1));
    // Lists that fail are drawn again, and longer. Whole palettes cannot fail.
    for (; ; length++) {
      ColorLists lists =
          new ColorLists(palette, (int) Math.min(palette, length), mpc.random("lists"));
      double expected = lists.chanceToMeet() * (double) edges.count();
      long conflicts = Math.min(edges.count(), (long) (1.05 * expected + 4 * Math.sqrt(expected)));
      mpc.requireSpace(2 * (conflicts + vertices), "palette");
      Trial<Attempt> colored = mpc.tryRun(new ColourFromLists(edges, degrees.all(), lists));
      if (!colored.overflowed() && colored.result().vertices().count() == vertices) {
        explain(mpc, colored.result().conflicts().value(), edges.count());
        return Palettes.counted(mpc, Feed.of(colored.result().vertices()), Colored::color);
      }
    }
  }

  private static void explain(Mpc mpc, long conflicts, long edges) {
    if (edges > 0) {
      mpc.explain(
          "One machine got the %s whose lists meet, which is %d%% of all.%s"
              .formatted(
                  Numerals.counted(conflicts, "edge"),
                  100 * conflicts / edges,
                  2 * conflicts > edges
                      ? " Lists thin a graph out only if its largest degree is far above their length squared."
                      : ""));
    }
  }

  private record Attempt(Dataset<Colored> vertices, Counter conflicts) {}

  private record ColourFromLists(Dataset<Edge> edges, Dataset<Degree> vertices, ColorLists lists)
      implements Round<Attempt> {
    @Override
    public Attempt plan(Plan plan) {
      Counter meeting = plan.sum("edges whose lists meet");
      Inbox<Edge> conflicts = plan.inbox(Edge.class);
      plan.map(vertices, v -> conflicts.send(0, new Edge(v.vertex(), v.vertex())));
      plan.map(
          edges,
          edge -> {
            if (lists.meet(edge.u(), edge.v())) {
              conflicts.send(0, edge);
              meeting.add(1);
            }
          });
      Output<Colored> colored = plan.output("coloured", Colored.class);
      plan.compute(
          1,
          machine -> new ListColoring(new Adjacency(conflicts.received()), lists).solve(colored));
      return new Attempt(colored, meeting);
    }
  }
}
