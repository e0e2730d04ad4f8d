package io.roundwise;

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
import io.roundwise.internal.problems.cluster.ClusterProblem;
import io.roundwise.internal.problems.color.ColorProblem;
import io.roundwise.internal.problems.components.ComponentsProblem;
import io.roundwise.internal.problems.core.CoreProblem;
import io.roundwise.internal.problems.cover.CoverProblem;
import io.roundwise.internal.problems.edgecolor.EdgeColorProblem;
import io.roundwise.internal.problems.euclidean.EuclideanMstProblem;
import io.roundwise.internal.problems.intervals.IntervalsProblem;
import io.roundwise.internal.problems.kcenter.KCenterProblem;
import io.roundwise.internal.problems.kmeans.KMeansProblem;
import io.roundwise.internal.problems.matching.MatchingProblem;
import io.roundwise.internal.problems.mincut.MinCutProblem;
import io.roundwise.internal.problems.mis.MisProblem;
import io.roundwise.internal.problems.mst.MstProblem;
import io.roundwise.internal.problems.orient.OrientProblem;
import io.roundwise.internal.problems.sort.SortProblem;
import io.roundwise.internal.problems.submodular.MaxCoverProblem;
import io.roundwise.internal.problems.weighted.WeightedMatchingProblem;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Pointer;
import java.util.Optional;

/**
 * A built-in algorithm with its settings. Each constant is a command of the command line, with
 * {@code auto} for its algorithm. Solvers are immutable.
 *
 * <pre>{@code
 * Answer<Edge> matching = Solver.MATCHING.algorithm("dual-ascent").epsilon(0.2).solve(mpc, graph);
 * }</pre>
 *
 * @param <I> the input
 * @param <A> a record of the answer
 */
public final class Solver<I, A> {
  /** A large matching. */
  public static final Solver<Graph<Edge>, Edge> MATCHING = of(MatchingProblem.MATCHING);

  /** A heavy matching. */
  public static final Solver<Graph<WeightedEdge>, WeightedEdge> WEIGHTED_MATCHING =
      of(WeightedMatchingProblem.WEIGHTED_MATCHING);

  /** A small vertex cover. */
  public static final Solver<Graph<Edge>, Vertex> VERTEX_COVER = of(CoverProblem.VERTEX_COVER);

  /** A maximal independent set. */
  public static final Solver<Graph<Edge>, Vertex> MIS = of(MisProblem.MIS);

  /** Each vertex with its core number, in place of its degree. */
  public static final Solver<Graph<Edge>, Degree> CORE_NUMBERS = of(CoreProblem.CORE_NUMBERS);

  /**
   * The vertices of the largest subgraph in which each has k neighbours or more. It needs {@link
   * #k}.
   */
  public static final Solver<Graph<Edge>, Vertex> K_CORE = of(CoreProblem.K_CORE);

  /** A direction for each edge, so that few leave any vertex. */
  public static final Solver<Graph<Edge>, Pointer> ORIENT = of(OrientProblem.ORIENT);

  /** The connected components. */
  public static final Solver<Graph<Edge>, Label> COMPONENTS = of(ComponentsProblem.COMPONENTS);

  /**
   * A correlation clustering: few edges between clusters, and few pairs without one within them.
   */
  public static final Solver<Graph<Edge>, Label> CLUSTER = of(ClusterProblem.CLUSTER);

  /** The minimum spanning forest. */
  public static final Solver<Graph<WeightedEdge>, WeightedEdge> MST = of(MstProblem.MST);

  /** The smaller side of a minimum cut. */
  public static final Solver<Graph<Edge>, Vertex> MIN_CUT = of(MinCutProblem.MIN_CUT);

  /** A colouring of the vertices. */
  public static final Solver<Graph<Edge>, Colored> COLOR = of(ColorProblem.COLOR);

  /** A colouring of the edges. */
  public static final Solver<Graph<Edge>, ColoredEdge> EDGE_COLOR = of(EdgeColorProblem.EDGE_COLOR);

  /** A short spanning tree of points, which are numbered from 1. */
  public static final Solver<Dataset<Point>, WeightedEdge> EUCLIDEAN_MST =
      of(EuclideanMstProblem.EUCLIDEAN_MST);

  /** Centres with a small sum of squared distances. It needs {@link #k}. */
  public static final Solver<Dataset<Point>, Point> K_MEANS = of(KMeansProblem.K_MEANS);

  /** Centres with a small largest distance. It needs {@link #k}. */
  public static final Solver<Dataset<Point>, Point> K_CENTER = of(KCenterProblem.K_CENTER);

  /** Sets that cover many items, each with its number from 1. It needs {@link #k}. */
  public static final Solver<Dataset<ItemSet>, Element> MAX_COVER = of(MaxCoverProblem.MAX_COVER);

  /** Heavy intervals that do not overlap. */
  public static final Solver<Dataset<Interval>, Interval> INTERVALS =
      of(IntervalsProblem.INTERVALS);

  /** Sorts a file of numbers. For a dataset there is {@link io.roundwise.primitives.Sort}. */
  public static final Solver<?, ?> SORT = of(SortProblem.SORT);

  /**
   * The {@link #k} largest numbers of a file. For a dataset there is {@link
   * io.roundwise.primitives.TopK}.
   */
  public static final Solver<?, ?> TOP_K = of(SortProblem.TOP_K);

  private final Problem<I, A> problem;
  private final Problem.Order order;
  private final Optional<Submodular> function;

  private Solver(Problem<I, A> problem, Problem.Order order, Optional<Submodular> function) {
    this.problem = problem;
    this.order = order;
    this.function = function;
  }

  /** Returns the solver of a command, such as {@code "vertex-cover"}. */
  public static Solver<?, ?> named(String command) {
    return of(Registry.named(command));
  }

  /**
   * Returns {@link #MAX_COVER} with another function in place of coverage. The function sees each
   * set as an element with the same words, which may then be in any order and mean anything.
   */
  public static Solver<Dataset<ItemSet>, Element> maximizing(Submodular function) {
    return new Solver<>(
        MaxCoverProblem.maxCover(function, "Value"), Problem.Order.DEFAULT, Optional.of(function));
  }

  /** Names the algorithm, as {@code roundwise list} does. */
  public Solver<I, A> algorithm(String name) {
    return with(new Problem.Order(name, order.knobs(), order.verify()));
  }

  /** Sets the slack in a guarantee such as 2+ε. The default is 0.1. */
  public Solver<I, A> epsilon(double epsilon) {
    return with(order.knobs().withEpsilon(epsilon));
  }

  /** Sets how many centres, sets or numbers to choose, or the least degree in a core. */
  public Solver<I, A> k(long k) {
    return with(order.knobs().withK(k));
  }

  /** Has {@link #SORT} follow each number with its rank. */
  public Solver<I, A> ranks(boolean wanted) {
    return with(order.knobs().withRanks(wanted));
  }

  /** Has {@link #COMPONENTS} write only the vertices that are not their component's label. */
  public Solver<I, A> duplicates(boolean wanted) {
    return with(order.knobs().withDuplicates(wanted));
  }

  /** Sets the most iterations of {@link #K_MEANS}. The default is 100. */
  public Solver<I, A> maxIterations(long iterations) {
    return with(order.knobs().withMaxIterations(iterations));
  }

  /** Sets one of the constants that the command's help lists for the algorithm. */
  public Solver<I, A> constant(String name, double value) {
    return with(order.knobs().withConstant(name, value));
  }

  /** Has the answer checked by further rounds, which fail the run with a counter-example. */
  public Solver<I, A> verify(boolean wanted) {
    return with(new Problem.Order(order.algorithm(), order.knobs(), wanted));
  }

  /** Solves inside a {@link Program}. Of the datasets made on the way, only the answer is kept. */
  public Answer<A> solve(Mpc mpc, I input) {
    problem.check(order);
    try (Scope scope = mpc.scope()) {
      Problem.Solved<A> solved = problem.find(mpc, new Domain.Loaded<>(input), order);
      Dataset<A> records = scope.keep(solved.found().answer());
      return new Answer<>(
          () -> records,
          solved.found().bound().orElse(null),
          (engine, origin) -> problem.write(engine, new Domain.Loaded<>(input, origin), solved));
    }
  }

  Problem<?, ?> problem() {
    return problem.chosenBy(order.knobs());
  }

  Problem.Order order() {
    return order;
  }

  /** Returns the user's own function, whose class the tasks need. */
  Optional<Submodular> function() {
    return function;
  }

  private static <I, A> Solver<I, A> of(Problem<I, A> problem) {
    return new Solver<>(problem, Problem.Order.DEFAULT, Optional.empty());
  }

  private Solver<I, A> with(Knobs knobs) {
    return with(new Problem.Order(order.algorithm(), knobs, order.verify()));
  }

  private Solver<I, A> with(Problem.Order other) {
    return new Solver<>(problem, other, function);
  }
}
