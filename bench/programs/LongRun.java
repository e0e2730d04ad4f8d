package programs;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;

/** A program of 1,000 rounds, each of which sends the edges to machines afresh. */
public final class LongRun implements Program {
  private static final int ROUNDS = 1000;
  private static final long MACHINES = 16;

  @Override
  public Answer<Edge> run(Mpc mpc, Input input) {
    Dataset<Edge> edges = input.graph().edges();
    for (int round = 0; round < ROUNDS; round++) {
      mpc.track("largest part", (double) mpc.run(new ScatterEdges(edges)).value());
    }
    return Answer.of(edges, 2);
  }

  private record ScatterEdges(Dataset<Edge> edges) implements Round<Counter> {
    @Override
    public Counter plan(Plan plan) {
      Inbox<Edge> part = plan.inbox(Edge.TYPE);
      Counter largest = plan.max("largest part");
      plan.map(edges, edge -> part.send(plan.random().below(MACHINES, edge.u()), edge));
      plan.compute(MACHINES, machine -> largest.add(part.received().size()));
      return largest;
    }
  }
}
