package solutions;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.Comparator;
import java.util.function.Supplier;

/** Lab 3: write the edges in order of u, and of v where u is the same. */
public final class SortEdges implements Program {
  private static final Comparator<Edge> ORDER =
      Comparator.comparingLong(Edge::u).thenComparingLong(Edge::v);

  @Override
  public Answer<Edge> run(Mpc mpc, Input input) {
    Dataset<Edge> edges = input.graph().edges();
    long machines = 1 + 3 * edges.words() / mpc.space();
    Dataset<Edge> splitters = mpc.run(new ChooseSplitters(edges, machines));
    return Answer.of(mpc.run(new SortBuckets(edges, splitters)), 2);
  }

  record ChooseSplitters(Dataset<Edge> edges, long machines) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      double rate = 0.8 * (double) plan.space() / (double) edges.words();
      Inbox<Edge> sample = plan.inbox(Edge.TYPE);
      Output<Edge> splitters = plan.output("splitters", Edge.TYPE);
      plan.map(
          edges,
          edge -> {
            if (plan.random().uniform(edge.u(), edge.v()) < rate) {
              sample.send(0, edge);
            }
          });
      plan.compute(
          1,
          machine -> {
            Records<Edge> sorted = sample.received().sort();
            for (long i = 1; i < machines; i++) {
              splitters.add(sorted.get((int) (i * sorted.size() / machines)));
            }
          });
      plan.retryOnOverflow();
      return splitters;
    }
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
    while (bucket < splitters.size() && ORDER.compare(splitters.get(bucket), edge) <= 0) {
      bucket++;
    }
    return bucket;
  }
}
