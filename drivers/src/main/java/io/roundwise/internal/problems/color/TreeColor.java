package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.problems.components.EliminationComponents;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.UnsuitableGraphException;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * Three colours for a forest, at any S (Ghaffari, Massively Parallel Algorithms, exercise 2.4). In
 * a forest's H-partition no vertex has more than two neighbours in its own layer and above. Each
 * waits for those that go before it, and takes the lowest colour that they leave.
 */
public final class TreeColor {
  /** A forest has less than one edge per vertex, so this gives an out-degree of 2. */
  private static final double FACTOR = 2.5;

  /** A vertex gathers a bit for each colour that is taken, and this one if it must wait. */
  private static final long WAIT = Long.MIN_VALUE;

  private static final long DONE = -1;

  /** Throws an {@link UnsuitableGraphException} if the graph has a cycle. */
  public Ending<Colored> color(Mpc mpc, Graph<Edge> graph) {
    Dataset<Edge> edges = Aggregate.distinct(mpc, graph.edges());
    requireForest(mpc, new Graph<>(edges, graph.loops(), graph.vertices()));
    Network<Edge> network = Network.of(mpc, edges, graph.loops());
    Feed<Painter> start =
        Feed.of(HPartition.of(network, FACTOR, RoundCompression.FULL).layers())
            .map(Painter.class, v -> Painter.start(v.vertex(), v.layer(), 0));
    VertexProgram<Painter, Index> program = waitThenPick(mpc.random("order"));
    return Painter.colors(mpc, network.with(RoundCompression.FULL).run(program, start));
  }

  private static void requireForest(Mpc mpc, Graph<Edge> graph) {
    long forestEdges = new EliminationComponents(/* mayBeStars= */ false).forestEdges(mpc, graph);
    if (graph.edges().count() > forestEdges) {
      throw new UnsuitableGraphException(
          names ->
              "tree needs a forest, but the graph has a cycle: it has %d edges, and a spanning forest has %d; --algorithm auto takes any graph"
                  .formatted(graph.edges().count(), forestEdges));
    }
  }

  /** A vertex that has picked stays for as long as a neighbour has not. */
  static VertexProgram<Painter, Index> waitThenPick(Randomness order) {
    return NamedSteps.<Painter, Index>gathering(
            Index.class, (a, b) -> new Index(a.value() | b.value()))
        .step(
            "colour downwards",
            (step, self, other, weight) -> hear(self, other, order),
            TreeColor::pick)
        .haltingIf(self -> self.open() == DONE)
        .build();
  }

  private static @Nullable Index hear(Painter self, Painter other, Randomness order) {
    if (other.open() == 1) {
      return self.open() == 0 || other.goesBefore(self, order) ? new Index(WAIT) : null;
    }
    return new Index(1L << other.color());
  }

  private static Painter pick(long step, Painter self, long degree, @Nullable Index gathered) {
    long heard = gathered == null ? 0 : gathered.value();
    if ((heard & WAIT) != 0) {
      return self;
    }
    return self.open() == 1
        ? self.with(Long.numberOfTrailingZeros(~heard), false)
        : new Painter(self.vertex(), self.layer(), self.color(), 0, DONE);
  }
}
