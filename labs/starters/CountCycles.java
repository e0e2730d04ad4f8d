package starters;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.Map;
import java.util.TreeMap;

/** Lab 5: write one vertex of each cycle, in a graph that is nothing but cycles. */
public final class CountCycles implements Program {
  @Override
  public Answer<Vertex> run(Mpc mpc, Input input) {
    // An edge stands for a whole path between its ends. One whose ends are equal is a cycle.
    Dataset<Edge> paths = input.graph().edges();
    // TODO: splice on many machines, round after round, until what is left fits one.
    Dataset<Edge> cycles = mpc.run(new Splice(paths, 1));
    return Answer.of(mpc.run(new NameCycles(cycles)), 1);
  }

  record Splice(Dataset<Edge> paths, long machines) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      Inbox<Edge> part = plan.route(paths, path -> machineOf(path, plan.random()));
      Output<Edge> longer = plan.output("paths left", Edge.TYPE);
      plan.compute(machines, machine -> splice(part.received(), longer));
      plan.retryOnOverflow();
      return longer;
    }

    long machineOf(Edge path, Randomness random) {
      // TODO: paths that share an end should often meet on a machine.
      return 0;
    }
  }

  /** Joins the paths that share an end, for as long as any do. */
  static void splice(Records<Edge> paths, Output<Edge> longer) {
    Map<Long, Long> otherEnd = new TreeMap<>();
    for (Edge path : paths.sort()) {
      Long beyondU = otherEnd.remove(path.u());
      Long beyondV = otherEnd.remove(path.v());
      long u = beyondU == null ? path.u() : beyondU;
      long v = beyondV == null ? path.v() : beyondV;
      if (u == path.v()) {
        longer.add(new Edge(u, u));
      } else {
        otherEnd.put(u, v);
        otherEnd.put(v, u);
      }
    }
    otherEnd.forEach(
        (u, v) -> {
          if (u < v) {
            longer.add(new Edge(u, v));
          }
        });
  }

  record NameCycles(Dataset<Edge> cycles) implements Round<Dataset<Vertex>> {
    @Override
    public Dataset<Vertex> plan(Plan plan) {
      Output<Vertex> names = plan.output("cycles", Vertex.TYPE);
      plan.map(cycles, cycle -> names.add(new Vertex(cycle.u())));
      return names;
    }
  }
}
