package starters;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.function.Supplier;

/** Lab 3: write the edges in order of u, and of v where u is the same. */
public final class SortEdges implements Program {
  @Override
  public Answer<Edge> run(Mpc mpc, Input input) {
    Graph<Edge> graph = input.graph();
    long machines = 1 + 4 * graph.edges().words() / mpc.space();
    // TODO: equal ranges of u hold unequal numbers of edges. Choose splitters from a sample, in a
    // round.
    Records<Edge> splitters = new Records<>(Edge.TYPE);
    for (long i = 1; i < machines; i++) {
      splitters.add(new Edge(i * graph.vertices() / machines, 0));
    }
    return Answer.of(mpc.run(new SortBuckets(graph.edges(), mpc.distribute(splitters))), 2);
  }

  record SortBuckets(Dataset<Edge> edges, Dataset<Edge> splitters) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      Supplier<Records<Edge>> bounds = plan.broadcast(splitters, Records::sort);
      Inbox<Edge> bucket = plan.route(edges, edge -> bucketOf(edge, bounds.get()));
      Output<Edge> sorted = plan.output("sorted", Edge.TYPE);
      plan.compute(splitters.count() + 1, machine -> sorted.addAll(bucket.received().sort()));
      return sorted;
    }
  }

  /** Returns how many splitters are not above the edge. */
  static long bucketOf(Edge edge, Records<Edge> splitters) {
    int bucket = 0;
    // TODO: this sends all edges of a hub to one machine.
    while (bucket < splitters.size() && splitters.get(bucket).u() <= edge.u()) {
      bucket++;
    }
    return bucket;
  }
}
