package io.roundwise.internal.problems.sort;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.plain;

import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Kernel;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.TopK;
import io.roundwise.primitives.Trees;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The entries of {@code sort} and {@code top-k}. Only {@code auto} may skip sampling. */
public final class SortProblem {
  private static final String ROUNDS = "O(log_S N) rounds";
  private static final String CITATION = "Goodrich, Sitchinava and Zhang 2011";
  private static final String TOO_MANY = "the numbers exceed S";

  private static final Alone<Record, Record> SORTING =
      alone("one machine", "sort", knobs -> (all, out) -> out.addAll(all.sort()));
  private static final Alone<Record, Record> KEEPING =
      alone("converge-cast", "keep the largest", knobs -> keeping(knobs.k()));

  private static final Alone<Record, Record> RANKING =
      new Alone<>(
          "one machine",
          "sort",
          Ranks::typeFor,
          (mpc, knobs) -> Sequential.plain(Ranks::onOneMachine),
          (numbers, words, space, knobs) -> words + numbers <= space,
          List.of());

  private static final String SORTS = "Sorts numbers in ascending order.";
  private static final String LINES = "number; with --ranks, also its rank";
  private static final String EXAMPLE = "testdata/numbers.txt out";

  private static final Problem<Dataset<Record>, Record> RANKS =
      new Problem<>(
          "sort",
          SORTS,
          LINES,
          EXAMPLE,
          "Numbers",
          Objective.LARGEST,
          new RankDomain(RANKING),
          new Auto<>(
              EXACT,
              RANKING.orElse(
                  (mpc, numbers, knobs) ->
                      new Auto.Choice<>(
                          "sample",
                          plain((on, all) -> Ranks.ofSorted(on, Sort.ascending(on, all))),
                          "the numbers and their ranks exceed S"))),
          List.of(
              new Algorithm<>(
                  "sample",
                  ANY_SPACE,
                  ROUNDS,
                  EXACT,
                  CITATION,
                  plain((mpc, all) -> Ranks.ofSorted(mpc, Sort.bySampling(mpc, all))))),
          Set.of(Knobs.RANKS));

  public static final Problem<Dataset<Record>, Record> SORT =
      new Problem<>(
          "sort",
          SORTS,
          LINES,
          EXAMPLE,
          "Numbers",
          Objective.LARGEST,
          new NumberDomain(SORTING),
          new Auto<>(
              EXACT,
              SORTING.orElse(
                  (mpc, numbers, knobs) ->
                      new Auto.Choice<>(
                          "sample",
                          plain((on, all) -> Ending.by(() -> Sort.ascending(on, all))),
                          TOO_MANY))),
          List.of(
              new Algorithm<>(
                  "sample",
                  ANY_SPACE,
                  ROUNDS,
                  EXACT,
                  CITATION,
                  plain((mpc, all) -> Ending.by(() -> Sort.bySampling(mpc, all))))),
          Set.of(),
          RANKS);

  public static final Problem<Dataset<Record>, Record> TOP_K =
      new Problem<>(
          "top-k",
          "Keeps the k largest numbers.",
          "number",
          "testdata/numbers.txt out -k 3",
          "Numbers",
          Objective.LARGEST,
          new NumberDomain(KEEPING),
          new Auto<>(EXACT, KEEPING.orElse(SortProblem::chooseTop)),
          List.of(
              new Algorithm<>(
                  "sample", ANY_SPACE, ROUNDS, EXACT, CITATION, SortProblem::topBySampling)),
          Set.of(Knobs.K));

  private SortProblem() {}

  private static Alone<Record, Record> alone(
      String name, String step, Function<Knobs, Kernel<Record, Record>> kernel) {
    return new Alone<>(
        name,
        step,
        type -> type,
        (mpc, knobs) -> Sequential.plain(kernel.apply(knobs)),
        Alone.Suits.ALWAYS,
        List.of());
  }

  private static Kernel<Record, Record> keeping(long k) {
    return (part, out) -> {
      for (int i = part.sort().size() - 1; i >= 0 && i >= part.size() - k; i--) {
        out.add(part.row(i));
      }
    };
  }

  private static Auto.Choice<Dataset<Record>, Record> chooseTop(
      Mpc mpc, Dataset<Record> numbers, Knobs knobs) {
    if (!TopK.fitsATree(mpc, numbers, knobs.k())) {
      return new Auto.Choice<>("sample", SortProblem::topBySampling, TOO_MANY);
    }
    return new Auto.Choice<>(
        "converge-cast", SortProblem::topByTree, "a machine holds twice k numbers");
  }

  private static Ending<Record> topByTree(Mpc mpc, Dataset<Record> numbers, Knobs knobs) {
    Kernel<Record, Record> top = keeping(knobs.k());
    Dataset<Record> rest = Trees.shrinkToFit(mpc, KEEPING.step(), "records left", numbers, top);
    return OneMachine.solve(mpc, KEEPING.step(), Feed.of(rest), rest.type(), Sequential.plain(top));
  }

  private static Ending<Record> topBySampling(Mpc mpc, Dataset<Record> numbers, Knobs knobs) {
    Dataset<Record> sorted = Sort.bySampling(mpc, numbers);
    return Ending.by(() -> TopK.ofSorted(mpc, sorted, knobs.k()));
  }
}
