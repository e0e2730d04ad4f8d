package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.problems.mis.Contender.IN;
import static io.roundwise.internal.problems.mis.Contender.JOINING;
import static io.roundwise.internal.problems.mis.Contender.OPEN;
import static io.roundwise.internal.problems.mis.Contender.OUT;
import static io.roundwise.primitives.NamedSteps.signalIf;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import java.io.Serializable;

/**
 * Maximal independent set by local minima of random ranks (Luby 1986; Métivier, Robson,
 * Saheb-Djahromi and Zemmari 2011). A phase removes half of the edges in expectation, so there are
 * O(log n) phases of two steps, at any S.
 */
public final class LubyMis {
  private LubyMis() {}

  /** A vertex goes before the neighbours that rank higher. A tie holds back both. */
  @FunctionalInterface
  public interface Rank<S> extends Serializable {
    long of(long step, S vertex);
  }

  /** The state of a vertex whose rank follows from its id. */
  public record State(long vertex, long status) implements Contender<State> {
    public static Feed<State> allOpen(Network<Edge> network) {
      return network.vertices().map(State.class, v -> new State(v.vertex(), OPEN));
    }

    @Override
    public State with(long newStatus) {
      return new State(vertex, newStatus);
    }
  }

  public static Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    Network<Edge> network = Network.of(mpc, Aggregate.distinct(mpc, graph.edges()), graph.loops());
    return Ending.storing(mpc, "list the set", Contender.having(IN, decide(mpc, network)));
  }

  static Feed<State> decide(Mpc mpc, Network<Edge> network) {
    Randomness random = mpc.random("vertex ranks");
    Rank<State> afresh = (step, v) -> random.hash(step, v.vertex);
    return Feed.of(network.run(phase("compare ranks", afresh).build(), State.allOpen(network)));
  }

  /** The local minima of a rank join the set, and their neighbours leave. */
  public static <S extends Contender<S>> NamedSteps<S, Index> phase(String compare, Rank<S> rank) {
    return NamedSteps.<S>ofSignals()
        .step(
            compare,
            (step, self, other, weight) -> signalIf(rank.of(step, other) <= rank.of(step, self)),
            (step, self, degree, lower) ->
                self.with(degree == 0 ? IN : lower == null ? JOINING : OPEN))
        .step(
            "join or leave",
            (step, self, other, weight) -> signalIf(other.status() == JOINING),
            (step, self, degree, joining) ->
                self.with(self.status() == JOINING ? IN : joining == null ? OPEN : OUT))
        .haltingIf(self -> self.isDecided());
  }
}
