package io.roundwise.internal.input;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.RecordType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a problem wants of a graph file.
 *
 * @param needsLoneVertices whether vertices without edges matter, as they do not for a matching
 * @param combiner shrinks each split's edges as they are read, for {@code auto} alone
 */
public record GraphShape<E>(
    RecordType<E> edgeType, boolean needsLoneVertices, @Nullable CombinerFactory<E> combiner)
    implements Serializable {
  public static final GraphShape<Edge> UNWEIGHTED = new GraphShape<>(Edge.TYPE, true, null);
  public static final GraphShape<WeightedEdge> WEIGHTED =
      new GraphShape<>(WeightedEdge.TYPE, true, null);

  public GraphShape<E> combinedBy(CombinerFactory<E> factory) {
    return new GraphShape<>(edgeType, needsLoneVertices, factory);
  }

  public GraphShape<E> edgesOnly() {
    return new GraphShape<>(edgeType, /* needsLoneVertices= */ false, combiner);
  }

  boolean isWeighted() {
    return edgeType.equals(WeightedEdge.TYPE);
  }

  @FunctionalInterface
  public interface CombinerFactory<E> extends Serializable {
    Combiner<E> create();
  }
}
