package io.roundwise.internal.registry;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.ImmutableListMultimap;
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
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.InputException;
import java.util.List;

/** Every problem and algorithm. It feeds {@code --algorithm}, {@code --help} and the tests. */
public final class Registry {

  /** The problems by the purpose that they serve, which {@code --help} has as a heading. */
  public static final ImmutableListMultimap<String, Problem<?, ?>> BY_PURPOSE =
      ImmutableListMultimap.<String, Problem<?, ?>>builder()
          .putAll(
              "Find what belongs together",
              ComponentsProblem.COMPONENTS,
              ClusterProblem.CLUSTER,
              KMeansProblem.K_MEANS,
              KCenterProblem.K_CENTER)
          .putAll(
              "Pair things up", MatchingProblem.MATCHING, WeightedMatchingProblem.WEIGHTED_MATCHING)
          .putAll(
              "Avoid conflicts",
              MisProblem.MIS,
              IntervalsProblem.INTERVALS,
              ColorProblem.COLOR,
              EdgeColorProblem.EDGE_COLOR)
          .putAll("Cover much with little", CoverProblem.VERTEX_COVER, MaxCoverProblem.MAX_COVER)
          .putAll("Connect everything cheaply", MstProblem.MST, EuclideanMstProblem.EUCLIDEAN_MST)
          .putAll(
              "Find a network's weak and dense parts",
              MinCutProblem.MIN_CUT,
              CoreProblem.CORE_NUMBERS,
              OrientProblem.ORIENT)
          .putAll("Put numbers in order", SortProblem.SORT, SortProblem.TOP_K)
          .build();

  private Registry() {}

  /** Throws an {@link InputException} if there is no such command. */
  public static Problem<?, ?> named(String command) {
    return problems().stream()
        .filter(problem -> problem.command().equals(command))
        .findAny()
        .orElseThrow(
            () -> new InputException(quoted(command) + " is not a command that solves a problem"));
  }

  public static List<Problem<?, ?>> problems() {
    return BY_PURPOSE.values().asList();
  }
}
