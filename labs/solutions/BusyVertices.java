package solutions;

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
  @Override
  public Answer<Degree> run(Mpc mpc, Input input) {
    Dataset<Edge> edges = input.graph().edges();
    Dataset<Degree> degrees = Degrees.of(mpc, Feed.of(edges)).all();
    double mean = 2.0 * (double) edges.count() / (double) degrees.count();
    return Answer.of(mpc.run(new KeepBusy(degrees, mean)), 1);
  }

  /** A task gets the round's components, and nothing else of the driver's memory. */
  record KeepBusy(Dataset<Degree> degrees, double mean) implements Round<Dataset<Degree>> {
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
