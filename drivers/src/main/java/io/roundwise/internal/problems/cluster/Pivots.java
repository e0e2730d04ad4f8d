package io.roundwise.internal.problems.cluster;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.SignalProgram;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The random greedy independent set at any S. A vertex joins once it comes before all its open
 * neighbours. With one order for all phases that is the set of sequential greedy, in O(log n)
 * phases.
 */
record Pivots(Randomness order) implements SignalProgram<Pivots.State> {
  private static final long OPEN = 0;
  private static final long JOINING = 1;
  private static final long IN = 2;
  private static final long OUT = 3;

  record State(long vertex, long status) {
    static final RecordType<State> TYPE = RecordType.of(State.class);
  }

  /** Runs whole phases, until one machine can finish. */
  Feed<Vertex> select(Mpc mpc, Network<Edge> network) {
    Feed<State> start = network.vertices().map(State.TYPE, v -> new State(v.vertex(), OPEN));
    Network.Paused<State, Edge> paused =
        network.runUntil(this, start, (steps, edges) -> steps % 2 == 0 && 2 * edges <= mpc.space());
    Feed<Vertex> found =
        Feed.of(paused.halted())
            .map(Vertex.TYPE, v -> v.status == IN ? new Vertex(v.vertex) : null);
    Feed<Vertex> open = Feed.of(paused.rest().states()).map(Vertex.TYPE, v -> new Vertex(v.vertex));
    if (paused.rest().edges().isEmpty()) {
      return found.concat(open);
    }
    Dataset<Vertex> rejected =
        OneMachine.run(
            mpc, "finish greedily", Feed.of(paused.rest().edges()), Vertex.TYPE, this::reject);
    return found.concat(
        open.lookUp(
            mpc,
            "list the pivots",
            Feed.of(rejected),
            Vertex::id,
            Vertex.TYPE,
            (v, out) -> out == null ? v : null));
  }

  /** Returns each vertex's pivot: the earliest among itself and its neighbours. */
  int[] assign(Adjacency graph) {
    int[] inOrder = IntStream.range(0, graph.size()).toArray();
    IntArrays.quickSort(
        inOrder, (u, v) -> Long.compare(order.hash(graph.id(u)), order.hash(graph.id(v))));
    int[] pivots = new int[graph.size()];
    Arrays.fill(pivots, -1);
    for (int v : inOrder) {
      if (pivots[v] < 0) {
        pivots[v] = v;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
          pivots[graph.head(arc)] = pivots[graph.head(arc)] < 0 ? v : pivots[graph.head(arc)];
        }
      }
    }
    return pivots;
  }

  @Override
  public String name(long step) {
    return step % 2 == 0 ? "compare ranks" : "join or leave";
  }

  @Override
  public boolean signals(long step, State self, State neighbour) {
    return step % 2 == 0
        ? order.hash(neighbour.vertex) < order.hash(self.vertex)
        : neighbour.status == JOINING;
  }

  @Override
  public State update(long step, State self, long degree, boolean signalled) {
    if (degree == 0 || self.status == JOINING) {
      return new State(self.vertex, IN);
    }
    return new State(
        self.vertex, step % 2 == 0 ? (signalled ? OPEN : JOINING) : (signalled ? OUT : OPEN));
  }

  @Override
  public boolean hasHalted(State state) {
    return state.status >= IN;
  }

  private void reject(Records<Edge> edges, Sink<Vertex> out) {
    Adjacency graph = new Adjacency(edges);
    int[] pivots = assign(graph);
    IntStream.range(0, graph.size())
        .filter(v -> pivots[v] != v)
        .forEach(v -> out.add(new Vertex(graph.id(v))));
  }
}
