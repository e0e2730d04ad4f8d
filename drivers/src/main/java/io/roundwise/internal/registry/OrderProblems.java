package io.roundwise.internal.registry;

import static io.roundwise.internal.registry.Algorithm.ANY_SPACE;
import static io.roundwise.internal.registry.Algorithm.exact;

import io.roundwise.internal.checks.OrderCheck;
import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.NumberFiles;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.TopK;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** The entries of {@code sort} and {@code top-k}. Only {@code auto} may skip sampling. */
final class OrderProblems {
  private static final String ROUNDS = "O(log_S N) rounds";
  private static final String CITATION = "Goodrich, Sitchinava and Zhang 2011";

  private OrderProblems() {}

  static Problem<Dataset<Record>, Record> sort() {
    return new Problem<>(
        "sort",
        "Sorts numbers in ascending order.",
        "number",
        "testdata/numbers.txt out",
        "Numbers: %s",
        Objective.LARGEST,
        OrderProblems::read,
        new Auto<>((mpc, numbers, knobs) -> bySorting(mpc, numbers, exact(Sort::ascending))),
        List.of(new Algorithm<>("sample", ANY_SPACE, ROUNDS, CITATION, exact(Sort::bySampling))));
  }

  static Problem<Dataset<Record>, Record> topK() {
    return new Problem<>(
        "top-k",
        "Keeps the k largest numbers.",
        "number",
        "testdata/numbers.txt out -k 3",
        "Numbers: %s",
        Objective.LARGEST,
        OrderProblems::read,
        new Auto<>(
            (mpc, numbers, knobs) ->
                TopK.fitsATree(mpc, numbers, knobs.k())
                    ? new Auto.Choice<>(
                        "converge-cast",
                        exact((on, all) -> TopK.largest(on, all, knobs.k())),
                        "a machine holds twice k numbers")
                    : bySorting(
                        mpc, numbers, exact((on, all) -> TopK.largest(on, all, knobs.k())))),
        List.of(
            new Algorithm<>(
                "sample",
                ANY_SPACE,
                ROUNDS,
                CITATION,
                Algorithm.unbounded(
                    knobs ->
                        (mpc, all) -> TopK.ofSorted(mpc, Sort.bySampling(mpc, all), knobs.k())))),
        Set.of(Knobs.K));
  }

  private static Auto.Choice<Dataset<Record>, Record> bySorting(
      Mpc mpc, Dataset<Record> numbers, Algorithm.Solver<Dataset<Record>, Record> solver) {
    return mpc.fits(numbers)
        ? new Auto.Choice<>("one machine", solver, "the numbers fit")
        : new Auto.Choice<>("sample", solver, "the numbers exceed S");
  }

  private static Domain.Loaded<Dataset<Record>, Record> read(
      Engine engine, List<InputFile> files, ReadOptions options, boolean shortcuts) {
    if (options.format() != null
        || !options.columns().isEmpty()
        || options.weightColumn() != null) {
      throw new InputException(
          "--format, --columns and --weight-column do not apply to a list of numbers");
    }
    NumberFiles.Numbered read = NumberFiles.read(engine, files, options);
    engine.requireSpace(Math.min(read.input().words(), Space.FLOOR), "sorting");
    return new Domain.Loaded<>() {
      @Override
      public Dataset<Record> input() {
        return read.input();
      }

      @Override
      public Verdict check(Dataset<Record> answer, Knobs knobs, boolean maximal) {
        return OrderCheck.run(
            engine,
            read.input(),
            answer,
            knobs.k() == 0 ? OptionalLong.empty() : OptionalLong.of(knobs.k()));
      }

      @Override
      public Verdict checkFiles(Knobs knobs, boolean maximal) {
        return check(read.answer(), knobs, maximal);
      }

      @Override
      public AnswerWriter.Written write(Dataset<Record> answer, Knobs knobs) {
        return NumberFiles.write(engine, answer);
      }
    };
  }
}
