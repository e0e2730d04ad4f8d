package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.Pick;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A maximal matching by local minima. In each phase every edge draws a rank, each vertex chooses
 * its lowest edge, and an edge that both ends chose is matched.
 */
public final class LocalMinimumEdges {
  private static final long FREE = 0;
  private static final long MATCHED = 1;
  private static final long ALONE = 2;

  private LocalMinimumEdges() {}

  /** Ranks an edge in a step. The order of its ends' degrees must not matter. */
  @FunctionalInterface
  public interface Ranking extends Serializable {
    long of(long step, Edge edge, long degree, long otherDegree, double weight);
  }

  /** The degree is that of the last phase, and the weight that of the edge to the choice. */
  public record Suitor(long vertex, long status, long degree, long choice, double weight) {}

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
                program(preferring), start(network), (steps, edges) -> goal > 0 && edges <= goal);
    return new Partial<>(matched(paused.halted()), paused.rest().edges());
  }

  /** Returns the local minima of some ranks. */
  public static Feed<Edge> onePhase(Network<Edge> network, Ranking ranking) {
    return unweighted(matched(network.run(program(ranking), start(network), 2)));
  }

  private static Feed<Suitor> start(Network<?> network) {
    return network
        .vertices()
        .map(Suitor.class, v -> new Suitor(v.vertex(), FREE, v.degree(), 0, 0));
  }

  private static Feed<WeightedEdge> matched(Dataset<Suitor> states) {
    return Feed.of(states)
        .map(
            WeightedEdge.class,
            v ->
                v.status == MATCHED && v.vertex < v.choice
                    ? new WeightedEdge(v.weight, v.vertex, v.choice)
                    : null);
  }

  private static Feed<Edge> unweighted(Feed<WeightedEdge> edges) {
    return edges.map(Edge.class, edge -> new Edge(edge.u(), edge.v()));
  }

  private static VertexProgram<Suitor, Pick> program(Ranking ranking) {
    NamedSteps.Gather<Suitor, Pick> ranked =
        (step, self, other, weight) -> {
          Edge edge = Edge.between(self.vertex, other.vertex);
          return new Pick(
              ranking.of(step, edge, self.degree, other.degree, weight), other.vertex, weight);
        };
    return Pick.<Suitor>gathered()
        .step("choose an edge", ranked, LocalMinimumEdges::choose)
        .step("match choices", LocalMinimumEdges::mutualChoice, LocalMinimumEdges::settle)
        .haltingIf(self -> self.status != FREE)
        .build();
  }

  private static Suitor choose(long step, Suitor self, long degree, @Nullable Pick lowest) {
    return lowest == null
        ? new Suitor(self.vertex, ALONE, 0, 0, 0)
        : new Suitor(self.vertex, FREE, degree, lowest.vertex(), lowest.weight());
  }

  private static @Nullable Pick mutualChoice(long step, Suitor self, Suitor other, double weight) {
    boolean mutual = self.choice == other.vertex && other.choice == self.vertex;
    return mutual ? new Pick(0, other.vertex) : null;
  }

  private static Suitor settle(long step, Suitor self, long degree, @Nullable Pick mate) {
    return new Suitor(self.vertex, mate == null ? FREE : MATCHED, degree, self.choice, self.weight);
  }
}
