package io.roundwise.internal.registry;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.ImmutableList;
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

  /** The problems that serve one purpose, which {@code --help} has as a heading. */
  public record Group(String purpose, List<Problem<?, ?>> problems) {
    Group(String purpose, Problem<?, ?>... problems) {
      this(purpose, List.of(problems));
    }
  }

  public static final ImmutableList<Group> GROUPS =
      ImmutableList.of(
          new Group(
              "Find what belongs together",
              ComponentsProblem.COMPONENTS,
              ClusterProblem.CLUSTER,
              KMeansProblem.K_MEANS,
              KCenterProblem.K_CENTER),
          new Group(
              "Pair things up",
              MatchingProblem.MATCHING,
              WeightedMatchingProblem.WEIGHTED_MATCHING),
          new Group(
              "Avoid conflicts",
              MisProblem.MIS,
              IntervalsProblem.INTERVALS,
              ColorProblem.COLOR,
              EdgeColorProblem.EDGE_COLOR),
          new Group("Cover much with little", CoverProblem.VERTEX_COVER, MaxCoverProblem.MAX_COVER),
          new Group(
              "Connect everything cheaply", MstProblem.MST, EuclideanMstProblem.EUCLIDEAN_MST),
          new Group(
              "Find a network's weak and dense parts",
              MinCutProblem.MIN_CUT,
              CoreProblem.CORE_NUMBERS,
              OrientProblem.ORIENT),
          new Group("Put numbers in order", SortProblem.SORT, SortProblem.TOP_K));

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
    return GROUPS.stream().flatMap(group -> group.problems().stream()).toList();
  }
}
