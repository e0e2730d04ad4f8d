package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Residual;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Subgraphs;
import java.io.Serializable;
import java.util.Optional;

/**
 * The set that sequential greedy finds in a random order (Ghaffari, Gouleakis, Konrad, Mitrović and
 * Rubinfeld, PODC 2018). One machine runs greedy on a prefix of the order whose edges fit it. After
 * a share f of the order, degrees are O(log n / f), so the next prefix can be far longer: O(log log
 * n) phases at near-linear S.
 */
public final class GreedyMis {
  /** The purpose of the randomness whose hashes order the vertices. */
  public static final String ORDER = "greedy order";

  public Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Math.max(Space.FLOOR, Graph.linearSpace(2, graph.vertices())), "greedy");
    Randomness order = mpc.random(ORDER);
    Residual<Vertex> rest = Residual.ofIndependentSet(mpc, graph);
    double done = 0;
    double most = 0.5;
    while (rest.hasEdges()) {
      // A share q of the vertices holds q² of the edges.
      double share =
          mpc.fits(rest.edges())
              ? 1
              : Math.sqrt(0.5 * (double) mpc.space() / (double) rest.edges().words());
      share = Math.min(most, share);
      Prefix prefix = new Prefix(order, share == 1 ? 1 : done + share * (1 - done));
      Feed<Edge> induced =
          Feed.of(rest.edges()).filter(e -> prefix.holds(e.u()) && prefix.holds(e.v()));
      Optional<Dataset<Vertex>> rejected =
          OneMachine.tryRun(
              mpc, "solve prefix", induced, Vertex.TYPE, new RandomGreedy(order)::reject);
      if (rejected.isEmpty()) {
        most = share / 2;
      } else {
        rest.add(ruledOut(mpc, rest.edges(), prefix, rejected.get()));
        done = prefix.share();
        most = 1;
      }
    }
    return rest.others();
  }

  /** Returns the neighbours of the prefix's vertices that greedy did not reject. */
  private static Dataset<Vertex> ruledOut(
      Mpc mpc, Dataset<Edge> edges, Prefix prefix, Dataset<Vertex> rejected) {
    if (prefix.share() == 1) {
      return rejected;
    }
    return Subgraphs.neighbours(
        mpc, edges, Feed.of(rejected), (vertex, isRejected) -> !isRejected && prefix.holds(vertex));
  }

  private record Prefix(Randomness order, double share) implements Serializable {
    boolean holds(long vertex) {
      return order.hash(vertex) <= (long) ((2 * share - 1) * 0x1p63);
    }
  }
}
