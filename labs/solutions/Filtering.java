package solutions;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** Lab 2: a maximal matching by filtering. */
public final class Filtering implements Program {
  @Override
  public Answer<Edge> run(Mpc mpc, Input input) {
    Dataset<Edge> live = input.graph().edges();
    Dataset<Edge> matching = mpc.empty(Edge.TYPE);
    Loop loop = mpc.loop("edges left", live.count());
    while (loop.isAbove(0)) {
      double rate = mpc.fits(live) ? 1 : 0.8 * (double) mpc.space() / (double) live.words();
      Dataset<Edge> found = mpc.run(new MatchSample(live, rate));
      matching = matching.union(found);
      live = mpc.run(new DropCovered(live, found));
      loop.next(live.count(), live, matching);
    }
    return Answer.of(matching, 2);
  }

  record MatchSample(Dataset<Edge> edges, double rate) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      Inbox<Edge> sample = plan.inbox(Edge.TYPE);
      Output<Edge> matched = plan.output("matched", Edge.TYPE);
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
            Set<Long> taken = new HashSet<>();
            for (Edge edge : sample.received().sort()) {
              if (!taken.contains(edge.u()) && !taken.contains(edge.v())) {
                Collections.addAll(taken, edge.u(), edge.v());
                matched.add(edge);
              }
            }
          });
      plan.retryOnOverflow();
      return matched;
    }
  }

  record DropCovered(Dataset<Edge> edges, Dataset<Edge> matching) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      Supplier<Set<Long>> taken = plan.broadcast(matching, Filtering::ends);
      Output<Edge> rest = plan.output("edges left", Edge.TYPE);
      plan.map(
          edges,
          edge -> {
            if (!taken.get().contains(edge.u()) && !taken.get().contains(edge.v())) {
              rest.add(edge);
            }
          });
      return rest;
    }
  }

  static Set<Long> ends(Records<Edge> edges) {
    Set<Long> ends = new HashSet<>();
    edges.forEach(edge -> Collections.addAll(ends, edge.u(), edge.v()));
    return ends;
  }
}
