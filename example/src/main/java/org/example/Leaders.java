package org.example;

import static io.roundwise.primitives.NamedSteps.signalIf;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.RoundCompression;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A whole algorithm. In a fixed order, each vertex becomes a leader unless it has one for a
 * neighbour. A vertex program does that until the rest fits one machine, where a kernel finishes.
 */
public final class Leaders implements Program {
  private static final long OPEN = 0;
  private static final long ELECTED = 1;
  private static final long LEADER = 2;
  private static final long FOLLOWER = 3;

  record State(long vertex, long role) {
    State as(long newRole) {
      return new State(vertex, newRole);
    }
  }

  /** Scrambles the ids, without ties. In their own order a numbered path would take n steps. */
  static long rank(long vertex) {
    return Long.reverse(vertex * 0x9E3779B97F4A7C15L);
  }

  static NamedSteps<State, Index> election() {
    return NamedSteps.<State>ofSignals()
        .step(
            "elect",
            (step, self, other, weight) -> signalIf(rank(other.vertex) < rank(self.vertex)),
            (step, self, degree, earlier) -> earlier == null ? self.as(ELECTED) : self)
        .step(
            "follow",
            (step, self, other, weight) -> signalIf(other.role == ELECTED),
            (step, self, degree, elected) ->
                self.as(self.role == ELECTED ? LEADER : elected == null ? OPEN : FOLLOWER))
        .step("lead alone", (step, self, degree, none) -> degree == 0 ? self.as(LEADER) : self)
        .haltingIf(self -> self.role >= LEADER);
  }

  static void electInOrder(Records<Edge> edges, Sink<Vertex> leaders) {
    Map<Long, Set<Long>> neighbours = new TreeMap<>(Comparator.comparingLong(Leaders::rank));
    for (Edge edge : edges) {
      neighbours.computeIfAbsent(edge.u(), u -> new HashSet<>()).add(edge.v());
      neighbours.computeIfAbsent(edge.v(), v -> new HashSet<>()).add(edge.u());
    }
    Set<Long> followers = new HashSet<>();
    neighbours.forEach(
        (vertex, others) -> {
          if (!followers.contains(vertex)) {
            leaders.add(new Vertex(vertex));
            followers.addAll(others);
          }
        });
  }

  @Override
  public Answer<Vertex> run(Mpc mpc, Input input) {
    Graph<Edge> graph = input.graph();
    Network<Edge> network = Network.of(mpc, Aggregate.distinct(mpc, graph.edges()), graph.loops());
    Feed<State> start = network.vertices().map(State.class, v -> new State(v.vertex(), OPEN));

    // After "lead alone" each open vertex has an edge, so the kernel needs only those.
    NamedSteps<State, Index> steps = election();
    Network.Until restFits = steps.untilEdges(mpc.space() / 2);
    Network.Paused<State, Edge> paused =
        network.with(RoundCompression.FULL).runUntil(steps.build(), start, restFits);

    Feed<Vertex> found =
        Feed.of(paused.halted())
            .map(Vertex.class, v -> v.role == LEADER ? new Vertex(v.vertex) : null);
    Feed<Edge> rest = Feed.of(paused.rest().edges());
    Sequential<Edge, Vertex> kernel = Sequential.plain(Leaders::electInOrder);
    Ending<Vertex> last = OneMachine.finish(mpc, "elect the rest", found, rest, kernel);
    return Answer.of(last, Vertex.TYPE, 1);
  }
}
