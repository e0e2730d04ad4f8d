package io.roundwise.internal.problems.components.linkage;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Forms;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Offers {@code components} at several thresholds, and on top of earlier labels. */
public final class LinkageDomain implements Forms<Graph<Edge>, Label> {
  @Override
  public Optional<Solution> solve(
      Problem<Graph<Edge>, Label> problem,
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      Problem.Order order) {
    boolean hasLevels = hasLevels(options, order.knobs());
    if (!hasLevels && Domain.only(InputFile.Role.PREVIOUS, files).isEmpty()) {
      return Optional.empty();
    }
    Problem.Order unchecked =
        new Problem.Order(order.algorithm(), order.knobs(), /* verify= */ false);
    Solution solution =
        hasLevels
            ? new NestedLabelsDomain(problem, engine, options, unchecked).solve(files)
            : new StableLabelsDomain(problem, engine, options, unchecked).solve(files);
    if (order.verify()) {
      List<InputFile> both =
          Stream.concat(files.stream(), AnswerWriter.asFiles(engine, solution.answer()).stream())
              .toList();
      problem.verify(engine, both, options, order.knobs(), /* maximal= */ true);
    }
    return Optional.of(solution);
  }

  /** Checks each column of labels by itself. */
  @Override
  public void verify(Engine engine, ReadOptions options, Knobs knobs, Consumer<ReadOptions> plain) {
    if (!hasLevels(options, knobs)) {
      plain.accept(options);
      return;
    }
    for (int column = 0; column < options.thresholds().count(); column++) {
      try (Scope scope = engine.scope()) {
        plain.accept(options.atThreshold(column));
        scope.releaseAllBut();
      } catch (WrongAnswerException e) {
        throw e.where("at " + options.atThreshold(column).thresholds());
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
