package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.SignalProgram;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;

/**
 * Maximal independent set by local minima of random ranks (Luby 1986; Métivier, Robson,
 * Saheb-Djahromi and Zemmari 2011). A phase removes half of the edges in expectation, so there are
 * O(log n) phases of two steps, at any S.
 */
public record LubyMis(Randomness rank) implements SignalProgram<LubyMis.State> {
  static final long OPEN = 0;
  static final long JOINING = 1;
  static final long IN = 2;
  static final long OUT = 3;

  record State(long vertex, long status) {
    static final RecordType<State> TYPE = RecordType.of(State.class);
  }

  public static Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    Network<Edge> network = Network.of(mpc, Aggregate.distinct(mpc, graph.edges()), graph.loops());
    return Ending.storing(mpc, "list the set", endingAs(IN, mpc, network));
  }

  static Feed<Vertex> endingAs(long status, Mpc mpc, Network<Edge> network) {
    Feed<State> start = network.vertices().map(State.TYPE, v -> new State(v.vertex(), OPEN));
    return Feed.of(network.run(new LubyMis(mpc.random("vertex ranks")), start))
        .map(Vertex.TYPE, v -> v.status == status ? new Vertex(v.vertex) : null);
  }

  @Override
  public String name(long step) {
    return step % 2 == 0 ? "compare ranks" : "join or leave";
  }

  /** A neighbour is in the way if it ranks lower, and in the next step if it is joining. */
  @Override
  public boolean signals(long step, State self, State neighbour) {
    return step % 2 == 0
        ? rank.hash(step, neighbour.vertex) <= rank.hash(step, self.vertex)
        : neighbour.status == JOINING;
  }

  @Override
  public State update(long step, State self, long degree, boolean inTheWay) {
    if (degree == 0 || self.status == JOINING) {
      return new State(self.vertex, IN);
    }
    return new State(
        self.vertex, step % 2 == 0 ? (inTheWay ? OPEN : JOINING) : (inTheWay ? OUT : OPEN));
  }

  @Override
  public boolean hasHalted(State state) {
    return state.status >= IN;
  }
}
