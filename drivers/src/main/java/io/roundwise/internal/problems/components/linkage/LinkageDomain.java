package io.roundwise.internal.problems.components.linkage;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Forms;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Sources;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Offers {@code components} at several thresholds, and on top of earlier labels. */
public final class LinkageDomain implements Forms<Graph<Edge>, Label> {
  @Override
  public Optional<Solution> solve(
      Problem<Graph<Edge>, Label> problem, Sources sources, Problem.Order order) {
    boolean hasLevels = hasLevels(sources.options(), order.knobs().duplicates());
    if (!hasLevels && sources.only(InputFile.Role.PREVIOUS).isEmpty()) {
      return Optional.empty();
    }
    Problem.Order unchecked =
        new Problem.Order(order.algorithm(), order.knobs(), /* verify= */ false);
    Solution solution =
        hasLevels
            ? new NestedLabelsDomain(problem, sources, unchecked).solve()
            : new StableLabelsDomain(problem, sources, unchecked).solve();
    if (order.verify()) {
      List<InputFile> both = new ArrayList<>(sources.files());
      both.addAll(AnswerWriter.asFiles(sources.engine(), solution.answer()));
      problem.verify(sources.engine(), both, sources.options(), order.knobs(), /* maximal= */ true);
    }
    return Optional.of(solution);
  }

  /** Checks each column of labels by itself. */
  @Override
  public void verify(Domain<Graph<Edge>, ?, Label> plain, Sources both, Domain.Demands demands) {
    ReadOptions options = both.options();
    if (!hasLevels(options, demands.duplicates())) {
      plain.checkFiles(both, demands);
      return;
    }
    for (int column = 0; column < options.thresholds().count(); column++) {
      try (Scope scope = both.engine().scope()) {
        plain.checkFiles(both.with(options.atThreshold(column)), demands);
        scope.releaseAllBut();
      } catch (WrongAnswerException e) {
        throw e.where("at " + options.atThreshold(column).thresholds());
      }
    }
  }

  private static boolean hasLevels(ReadOptions options, boolean duplicates) {
    if (options.thresholds().count() > 1 && duplicates) {
      throw new InputException(Knobs.DUPLICATES + " takes one threshold at most");
    }
    return options.thresholds().count() > 1;
  }
}
