package starters;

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
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Lab 2: a maximal matching by filtering. */
public final class Filtering implements Program {
  @Override
  public Answer<Edge> run(Mpc mpc, Input input) {
    Dataset<Edge> live = input.graph().edges();
    // TODO: repeat with the edges that are still uncovered, and sample as many as a machine holds.
    return Answer.of(mpc.run(new MatchSample(live, 0.005)), 2);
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
      Output<Edge> rest = plan.output("edges left", Edge.TYPE);
      // TODO: broadcast the matching, and keep only the edges whose ends are both free.
      plan.map(edges, rest::add);
      return rest;
    }
  }

  static Set<Long> ends(Records<Edge> edges) {
    Set<Long> ends = new HashSet<>();
    edges.forEach(edge -> Collections.addAll(ends, edge.u(), edge.v()));
    return ends;
  }
}
