package io.roundwise.internal.linkage;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.problems.components.ComponentsProblem;
import io.roundwise.internal.results.InputSettings;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Scope;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sends a request to its problem, or for {@code components} to the form that its input options ask
 * for.
 */
public final class Linkage {
  static final Problem<Graph<Edge>, Label> COMPONENTS = ComponentsProblem.COMPONENTS;

  private Linkage() {}

  /** Throws an {@link InputException} for an option that the problem does not take. */
  public static ReadOptions options(Problem<?, ?> problem, InputSettings settings) {
    return settings.parse(
        problem.domain().isGraph(), problem.command().equals(COMPONENTS.command()));
  }

  public static Solution solve(
      Problem<?, ?> problem,
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      Problem.Order order) {
    boolean hasLevels = hasLevels(options, order.knobs());
    if (!hasLevels && Domain.only(InputFile.Role.PREVIOUS, files).isEmpty()) {
      return problem.solve(engine, files, options, order);
    }
    Problem.Order unchecked =
        new Problem.Order(order.algorithm(), order.knobs(), /* verify= */ false);
    Solution solution =
        hasLevels
            ? new NestedLabels(engine, options, unchecked).solve(files)
            : new StableLabels(engine, options, unchecked).solve(files);
    if (order.verify()) {
      verify(
          problem,
          engine,
          Stream.concat(files.stream(), AnswerWriter.asFiles(engine, solution.answer()).stream())
              .toList(),
          options,
          order.knobs(),
          /* maximal= */ true);
    }
    return solution;
  }

  /** Checks each column of labels by itself. */
  public static void verify(
      Problem<?, ?> problem,
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      Knobs knobs,
      boolean maximal) {
    if (!hasLevels(options, knobs)) {
      problem.verify(engine, files, options, knobs, maximal);
      return;
    }
    for (int column = 0; column < options.thresholds().count(); column++) {
      String at = "at " + options.atThreshold(column).thresholds();
      try (Scope scope = engine.scope()) {
        problem.verify(engine, files, options.atThreshold(column), knobs, maximal);
        scope.releaseAllBut();
      } catch (WrongAnswerException e) {
        throw e.where(at);
      }
    }
  }

  private static boolean hasLevels(ReadOptions options, Knobs knobs) {
    if (options.thresholds().count() > 1 && knobs.duplicates()) {
      throw new InputException(Knobs.DUPLICATES + " takes one threshold at most");
    }
    return options.thresholds().count() > 1;
  }
}
