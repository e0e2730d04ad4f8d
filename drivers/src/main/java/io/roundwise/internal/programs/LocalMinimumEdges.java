package io.roundwise.internal.programs;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.Pick;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * A maximal matching by local minima. In each phase every edge draws a rank, each vertex chooses
 * its lowest edge, and an edge that both ends chose is matched.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public record LocalMinimumEdges(Preference preference, Randomness random)
    implements VertexProgram<LocalMinimumEdges.Suitor, Pick> {
  private static final long FREE = 0;
  private static final long MATCHED = 1;
  private static final long ALONE = 2;

  /** The degree is that of the last phase, and the weight that of the edge to the choice. */
  public record Suitor(long vertex, long status, long degree, long choice, double weight) {
    static final RecordType<Suitor> TYPE = RecordType.of(Suitor.class);
  }

  /** Matched edges, and the edges whose ends are both still free. */
  public record Partial<E>(Feed<WeightedEdge> matched, Dataset<E> rest) {
    public Feed<Edge> matchedEdges() {
      return matched.map(Edge.TYPE, edge -> new Edge(edge.u(), edge.v()));
    }
  }

  /** Runs until no more than so many edges are left. */
  public static <E> Partial<E> match(
      Mpc mpc, Network<E> network, Preference preference, long goal) {
    Network.Paused<Suitor, E> paused =
        network.runUntil(
            new LocalMinimumEdges(preference, mpc.random("edge ranks")),
            network
                .vertices()
                .map(Suitor.TYPE, v -> new Suitor(v.vertex(), FREE, v.degree(), 0, 0)),
            (steps, edges) -> goal > 0 && edges <= goal);
    Feed<WeightedEdge> matched =
        Feed.of(paused.halted())
            .map(
                WeightedEdge.TYPE,
                v ->
                    v.status == MATCHED && v.vertex < v.choice
                        ? new WeightedEdge(v.weight, v.vertex, v.choice)
                        : null);
    return new Partial<>(matched, paused.rest().edges());
  }

  @Override
  public String name(long step) {
    return isChoosing(step) ? "choose an edge" : "match choices";
  }

  @Override
  public RecordType<Pick> gatheredType() {
    return Pick.TYPE;
  }

  @Override
  public @Nullable Pick gather(long step, Suitor self, Suitor neighbour, double weight) {
    if (isChoosing(step)) {
      Edge edge = Edge.between(self.vertex, neighbour.vertex);
      long hash = random.fork(step).hash(edge.u(), edge.v());
      return new Pick(
          preference.ofEdge(self.degree, neighbour.degree, weight, hash), neighbour.vertex, weight);
    }
    boolean mutual = self.choice == neighbour.vertex && neighbour.choice == self.vertex;
    return mutual ? new Pick(0, neighbour.vertex) : null;
  }

  @Override
  public Pick combine(Pick left, Pick right) {
    return left.min(right);
  }

  @Override
  public Suitor update(long step, Suitor self, long degree, @Nullable Pick pick) {
    if (!isChoosing(step)) {
      return new Suitor(
          self.vertex, pick == null ? FREE : MATCHED, degree, self.choice, self.weight);
    }
    return pick == null
        ? new Suitor(self.vertex, ALONE, 0, 0, 0)
        : new Suitor(self.vertex, FREE, degree, pick.vertex(), pick.weight());
  }

  @Override
  public boolean hasHalted(Suitor state) {
    return state.status != FREE;
  }

  private static boolean isChoosing(long step) {
    return step % 2 == 0;
  }
}
