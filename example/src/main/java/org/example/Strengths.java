package org.example;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import java.util.Map;
import java.util.TreeMap;

/** A round of its own: the total weight of each vertex's edges. */
public final class Strengths implements Program {
  record Strength(long vertex, double weight) {}

  record AddUp(Dataset<WeightedEdge> edges, long machines) implements Round<Dataset<Strength>> {
    @Override
    public Dataset<Strength> plan(Plan plan) {
      Inbox<Strength> terms = plan.inbox(Strength.class);
      Output<Strength> sums = plan.output("strengths", Strength.class);
      plan.map(
          edges,
          edge -> {
            terms.send(Math.floorMod(edge.u(), machines), new Strength(edge.u(), edge.weight()));
            terms.send(Math.floorMod(edge.v(), machines), new Strength(edge.v(), edge.weight()));
          });
      plan.compute(
          machines,
          machine -> {
            Map<Long, Double> byVertex = new TreeMap<>();
            terms
                .received()
                .sort()
                .forEach(t -> byVertex.merge(t.vertex(), t.weight(), Double::sum));
            byVertex.forEach((vertex, weight) -> sums.add(new Strength(vertex, weight)));
          });
      return sums;
    }
  }

  @Override
  public Answer<Strength> run(Mpc mpc, Input input) {
    Dataset<WeightedEdge> edges = input.weightedGraph().edges();
    return Answer.of(mpc.run(new AddUp(edges, 1 + 4 * edges.words() / mpc.space())), 1);
  }
}
