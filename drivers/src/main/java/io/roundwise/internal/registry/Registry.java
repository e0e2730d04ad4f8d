package io.roundwise.internal.registry;

import static io.roundwise.internal.text.Phrases.quoted;

import io.roundwise.data.Element;
import io.roundwise.data.Interval;
import io.roundwise.data.ItemSet;
import io.roundwise.data.Point;
import io.roundwise.data.Submodular;
import io.roundwise.graph.Colored;
import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.submodular.Coverage;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.primitives.Pointer;
import java.util.List;

/** Every problem and algorithm. It feeds {@code --algorithm}, {@code --help} and the tests. */
public final class Registry {

  public static final Problem<Graph<Edge>, Edge> MATCHING = MatchingProblems.matching();
  public static final Problem<Graph<WeightedEdge>, WeightedEdge> WEIGHTED_MATCHING =
      MatchingProblems.weighted();
  public static final Problem<Graph<Edge>, Vertex> VERTEX_COVER = MatchingProblems.cover();
  public static final Problem<Graph<Edge>, Vertex> MIS = SparseProblems.mis();
  public static final Problem<Graph<Edge>, Pointer> ORIENT = SparseProblems.orient();
  public static final Problem<Graph<Edge>, Label> COMPONENTS = ConnectivityProblems.components();
  public static final Problem<Graph<WeightedEdge>, WeightedEdge> MST = ConnectivityProblems.mst();

  public static final Problem<Graph<Edge>, Vertex> MIN_CUT = ColorAndCutProblems.minCut();
  public static final Problem<Graph<Edge>, Colored> COLOR = ColorAndCutProblems.color();
  public static final Problem<Graph<Edge>, ColoredEdge> EDGE_COLOR =
      ColorAndCutProblems.edgeColor();

  public static final Problem<Dataset<Point>, WeightedEdge> EUCLIDEAN_MST =
      PointProblems.euclideanMst();
  public static final Problem<Dataset<Point>, Point> K_MEANS = PointProblems.kMeans();
  public static final Problem<Dataset<Point>, Point> K_CENTER = PointProblems.kCenter();
  public static final Problem<Dataset<ItemSet>, Element> MAX_COVER =
      SelectionProblems.maxCover(new Coverage(), "Items covered");
  public static final Problem<Dataset<Interval>, Interval> INTERVALS =
      SelectionProblems.intervals();
  public static final Problem<Dataset<Record>, Record> SORT = OrderProblems.sort();
  public static final Problem<Dataset<Record>, Record> TOP_K = OrderProblems.topK();

  private Registry() {}

  /** Returns {@link #MAX_COVER} for another function. */
  public static Problem<Dataset<ItemSet>, Element> maximizing(Submodular function) {
    return SelectionProblems.maxCover(function, "Value");
  }

  /** Throws an {@link InputException} if there is no such command. */
  public static Problem<?, ?> named(String command) {
    return problems().stream()
        .filter(problem -> problem.command().equals(command))
        .findAny()
        .orElseThrow(
            () -> new InputException(quoted(command) + " is not a command that solves a problem"));
  }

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
        EDGE_COLOR,
        EUCLIDEAN_MST,
        K_MEANS,
        K_CENTER,
        MAX_COVER,
        INTERVALS,
        SORT,
        TOP_K);
  }
}
