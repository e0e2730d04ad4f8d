package io.roundwise.internal.spec;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.results.Solution;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The forms of a command that its input options ask for, and that read and write in their own way.
 */
public interface Forms<I, A> {
  /** Returns nothing if the options ask for the plain form. */
  Optional<Solution> solve(
      Problem<I, A> problem,
      Engine engine,
      List<InputFile> files,
      ReadOptions reading,
      Problem.Order order);

  /** Has each part of an answer checked as one of the plain form, with the options that pick it. */
  void verify(Engine engine, ReadOptions reading, Knobs knobs, Consumer<ReadOptions> plain);
}
