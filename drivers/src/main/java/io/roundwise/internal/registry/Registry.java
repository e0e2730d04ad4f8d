package io.roundwise.internal.registry;

import io.roundwise.color.Colored;
import io.roundwise.color.ColoredEdge;
import io.roundwise.components.Label;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.primitives.Pointer;
import java.util.List;

/** Every problem and algorithm. It feeds {@code --algorithm}, {@code --help} and the tests. */
public final class Registry {
  public static final Problem<Edge, Edge> MATCHING = MatchingProblems.matching();
  public static final Problem<WeightedEdge, WeightedEdge> WEIGHTED_MATCHING =
      MatchingProblems.weighted();
  public static final Problem<Edge, Vertex> VERTEX_COVER = MatchingProblems.cover();
  public static final Problem<Edge, Vertex> MIS = SparseProblems.mis();
  public static final Problem<Edge, Pointer> ORIENT = SparseProblems.orient();
  public static final Problem<Edge, Label> COMPONENTS = ConnectivityProblems.components();
  public static final Problem<WeightedEdge, WeightedEdge> MST = ConnectivityProblems.mst();

  public static final Problem<Edge, Vertex> MIN_CUT = ColorAndCutProblems.minCut();
  public static final Problem<Edge, Colored> COLOR = ColorAndCutProblems.color();
  public static final Problem<Edge, ColoredEdge> EDGE_COLOR = ColorAndCutProblems.edgeColor();

  private Registry() {}

  public static List<Problem<?, ?>> problems() {
    return List.of(
        MATCHING,
        WEIGHTED_MATCHING,
        VERTEX_COVER,
        MIS,
        ORIENT,
        COMPONENTS,
        MST,
        MIN_CUT,
        COLOR,
        EDGE_COLOR);
  }
}
