package starters;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;

/** Lab 7: write the vertices whose degree is above the mean, each with its degree. */
public final class BusyVertices implements Program {
  // TODO: this works in one JVM, and not on a cluster. Find out why, and mend it.
  static double mean;

  @Override
  public Answer<Degree> run(Mpc mpc, Input input) {
    Dataset<Edge> edges = input.graph().edges();
    Dataset<Degree> degrees = Degrees.of(mpc, Feed.of(edges)).all();
    mean = 2.0 * (double) edges.count() / (double) degrees.count();
    return Answer.of(mpc.run(new KeepBusy(degrees)), 1);
  }

  record KeepBusy(Dataset<Degree> degrees) implements Round<Dataset<Degree>> {
    @Override
    public Dataset<Degree> plan(Plan plan) {
      Output<Degree> busy = plan.output("busy vertices", Degree.TYPE);
      plan.map(
          degrees,
          vertex -> {
            if (vertex.degree() > mean) {
              busy.add(vertex);
            }
          });
      return busy;
    }
  }
}
