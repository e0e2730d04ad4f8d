package io.roundwise.internal.shared;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;

/**
 * Layers of the vertices in which each has few neighbours in its own layer and above (Barenboim and
 * Elkin, PODC 2008). A layer holds the vertices of low degree that the earlier ones leave.
 *
 * <p>"Low" is a little over twice a guess of the arboricity. The guess grows to the highest ratio
 * of edges to vertices that the remaining graphs have shown, so it is never too high, and any layer
 * that is too small raises it. That makes O(log n) layers.
 *
 * <p>Under compression a job peels many layers (Brandt, Fischer and Uitto 2018, section 4.1). Each
 * layer leaves a fraction of the vertices, whose balls the same total space then lets grow.
 *
 * @param outDegree the most neighbours that a vertex may have in its own layer and above. The
 *     arboricity is no higher
 * @param density the last guess. Neither the arboricity nor any orientation's out-degree is lower
 */
public record HPartition(Dataset<Layer> layers, long outDegree, long density) {
  /** A vertex and its layer, from 0. */
  public record Layer(long vertex, long layer) {
    public static final long NONE = Long.MAX_VALUE;
  }

  /** The lowest layers, and the graph above them. */
  public record Partial(HPartition below, Network.Rest<Layer, Edge> rest) {}

  /**
   * The out-degree is {@code factor} times the density, and layers are few if that is well above 2.
   */
  public static HPartition of(Network<Edge> network, double factor, RoundCompression compression) {
    return peel(network, factor, 0, compression).below();
  }

  /** Peels layers until no more than so many edges are left. */
  public static Partial peel(
      Network<Edge> network, double factor, long goal, RoundCompression compression) {
    checkArgument(factor >= 2, "the factor must be 2 or more");
    long[] density = {network.census().density()};
    long first = threshold(factor, density[0]);
    Network.Paused<Layer, Edge> peeled =
        network
            .with(compression)
            .runAdapting(
                census -> {
                  density[0] = Math.max(density[0], census.density());
                  return peelLayer(threshold(factor, density[0]));
                },
                network
                    .vertices()
                    .map(
                        Layer.class,
                        v -> new Layer(v.vertex(), v.degree() <= first ? 0 : Layer.NONE)),
                (steps, edges) -> goal > 0 && edges <= goal);
    return new Partial(
        new HPartition(peeled.halted(), threshold(factor, density[0]), density[0]), peeled.rest());
  }

  public static long threshold(double factor, long density) {
    return (long) (factor * (double) density);
  }

  /** Returns the sentence that reports what the partition proves. */
  public String bounds() {
    return "The arboricity is from %d to %d.".formatted(density, outDegree);
  }

  private static VertexProgram<Layer, Index> peelLayer(long threshold) {
    return NamedSteps.<Layer>ofSignals()
        .step(
            "peel a layer",
            (step, self, degree, none) ->
                degree <= threshold ? new Layer(self.vertex, step + 1) : self)
        .haltingIf(self -> self.layer != Layer.NONE)
        .monotone()
        .build();
  }

  /**
   * Tells whether an edge points from the first vertex to the second. The edges then hold no cycle.
   */
  public static boolean pointsTo(long layer, long vertex, long otherLayer, long other) {
    return layer < otherLayer || (layer == otherLayer && vertex < other);
  }
}
