package io.roundwise.internal.problems.cluster;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.mis.Contender;
import io.roundwise.internal.problems.mis.LubyMis;
import io.roundwise.internal.problems.mis.LubyMis.State;
import io.roundwise.internal.problems.mis.RandomGreedy;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;

/**
 * The random greedy independent set at any S. That is {@link LubyMis} with one order for all
 * phases, which finds the set of sequential greedy in O(log n) of them.
 */
final class Pivots {

  private Pivots() {}

  /** Runs whole phases, until one machine can finish. */
  static Feed<Vertex> select(Mpc mpc, Network<Edge> network, Randomness order) {
    NamedSteps<State, Index> phase =
        LubyMis.phase("compare ranks", (step, v) -> order.hash(v.vertex()));
    Network.Paused<State, Edge> paused =
        network.runUntil(phase.build(), State.allOpen(network), phase.untilEdges(mpc.space() / 2));
    Feed<Vertex> found = Contender.having(Contender.IN, Feed.of(paused.halted()));
    Feed<Vertex> open =
        Feed.of(paused.rest().states()).map(Vertex.class, v -> new Vertex(v.vertex()));
    if (paused.rest().edges().isEmpty()) {
      return found.concat(open);
    }
    Dataset<Vertex> rejected =
        OneMachine.run(
            mpc,
            "finish greedily",
            Feed.of(paused.rest().edges()),
            Vertex.TYPE,
            new RandomGreedy(order)::reject);
    return found.concat(
        open.lookUp(
            mpc,
            "list the pivots",
            Feed.of(rejected),
            Vertex::id,
            Vertex.class,
            (v, out) -> out == null ? v : null));
  }
}
