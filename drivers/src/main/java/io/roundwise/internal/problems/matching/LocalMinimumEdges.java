package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.Pick;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A maximal matching by local minima. In each phase every edge draws a rank, each vertex chooses
 * its lowest edge, and an edge that both ends chose is matched.
 */
public record LocalMinimumEdges(Ranking ranking) implements Pick.Program<LocalMinimumEdges.Suitor> {
  private static final long FREE = 0;
  private static final long MATCHED = 1;
  private static final long ALONE = 2;

  /** Ranks an edge in a step. The order of its ends' degrees must not matter. */
  @FunctionalInterface
  public interface Ranking extends Serializable {
    long of(long step, Edge edge, long degree, long otherDegree, double weight);
  }

  /** The degree is that of the last phase, and the weight that of the edge to the choice. */
  public record Suitor(long vertex, long status, long degree, long choice, double weight) {
    static final RecordType<Suitor> TYPE = RecordType.of(Suitor.class);
  }

  /** Matched edges, and the edges whose ends are both still free. */
  public record Partial<E>(Feed<WeightedEdge> matched, Dataset<E> rest) {
    public Feed<Edge> matchedEdges() {
      return unweighted(matched);
    }
  }

  /** Runs until no more than so many edges are left. */
  public static <E> Partial<E> match(
      Mpc mpc, Network<E> network, Preference preference, long goal, RoundCompression compression) {
    Randomness random = mpc.random("edge ranks");
    Ranking preferring =
        (step, edge, degree, otherDegree, weight) ->
            preference.ofEdge(
                degree, otherDegree, weight, random.fork(step).hash(edge.u(), edge.v()));
    Network.Paused<Suitor, E> paused =
        network
            .with(compression)
            .runUntil(
                new LocalMinimumEdges(preferring),
                start(network),
                (steps, edges) -> goal > 0 && edges <= goal);
    return new Partial<>(matched(paused.halted()), paused.rest().edges());
  }

  /** Returns the local minima of some ranks. */
  public static Feed<Edge> onePhase(Network<Edge> network, Ranking ranking) {
    return unweighted(matched(network.run(new LocalMinimumEdges(ranking), start(network), 2)));
  }

  private static Feed<Suitor> start(Network<?> network) {
    return network.vertices().map(Suitor.TYPE, v -> new Suitor(v.vertex(), FREE, v.degree(), 0, 0));
  }

  private static Feed<WeightedEdge> matched(Dataset<Suitor> states) {
    return Feed.of(states)
        .map(
            WeightedEdge.TYPE,
            v ->
                v.status == MATCHED && v.vertex < v.choice
                    ? new WeightedEdge(v.weight, v.vertex, v.choice)
                    : null);
  }

  private static Feed<Edge> unweighted(Feed<WeightedEdge> edges) {
    return edges.map(Edge.TYPE, edge -> new Edge(edge.u(), edge.v()));
  }

  @Override
  public String name(long step) {
    return isChoosing(step) ? "choose an edge" : "match choices";
  }

  @Override
  public @Nullable Pick gather(long step, Suitor self, Suitor neighbour, double weight) {
    if (isChoosing(step)) {
      Edge edge = Edge.between(self.vertex, neighbour.vertex);
      return new Pick(
          ranking.of(step, edge, self.degree, neighbour.degree, weight), neighbour.vertex, weight);
    }
    boolean mutual = self.choice == neighbour.vertex && neighbour.choice == self.vertex;
    return mutual ? new Pick(0, neighbour.vertex) : null;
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
