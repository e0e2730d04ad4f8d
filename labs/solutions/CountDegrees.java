package solutions;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Degree;
import java.util.Map;
import java.util.TreeMap;

/** Lab 1: write each vertex with its degree, in one round. */
public final class CountDegrees implements Program {
  @Override
  public Answer<Degree> run(Mpc mpc, Input input) {
    Graph<Edge> graph = input.graph();
    // Hashing is uneven, so machines are a quarter full on average.
    long machines = 1 + 4 * graph.edges().words() / mpc.space();
    return Answer.of(mpc.run(new CountEnds(graph.edges(), machines)), 1);
  }

  record CountEnds(Dataset<Edge> edges, long machines) implements Round<Dataset<Degree>> {
    @Override
    public Dataset<Degree> plan(Plan plan) {
      Inbox<Vertex> ends = plan.inbox(Vertex.TYPE);
      Output<Degree> degrees = plan.output("degrees", Degree.TYPE);
      plan.map(
          edges,
          edge -> {
            ends.send(plan.random().below(machines, edge.u()), new Vertex(edge.u()));
            ends.send(plan.random().below(machines, edge.v()), new Vertex(edge.v()));
          });
      plan.compute(
          machines,
          machine -> {
            Map<Long, Long> counts = new TreeMap<>();
            ends.received().forEach(end -> counts.merge(end.id(), 1L, Long::sum));
            counts.forEach((vertex, degree) -> degrees.add(new Degree(vertex, degree)));
          });
      return degrees;
    }
  }
}
