package io.roundwise.internal.problems.sort;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.TopK;
import java.util.List;

/** The entries of {@code sort} and {@code top-k}. Only {@code auto} may skip sampling. */
public final class SortProblem {
  private static final String TOO_MANY = "the numbers exceed S";
  private static final ResultColumn VALUE = ResultColumn.asInput("value");
  private static final TableDomain<Record, Record> NUMBERS =
      new TableDomain<>(NumberFiles.NUMBERS, NumberFiles::print, List.of(VALUE), new OrderCheck());

  private static final Alone<Record, Record> RANKING =
      new Alone<Record, Record>(
              "one-machine",
              "sort",
              Ranks::typeFor,
              (mpc, knobs) -> Sequential.plain(Ranks::onOneMachine))
          .needing((numbers, words) -> words + numbers);
  private static final Alone<Record, Record> SORTING =
      new Alone<>(
          "one-machine",
          "sort",
          type -> type,
          (mpc, knobs) -> (all, out, figures) -> out.addAll(all.sort()));
  private static final Alone<Record, Record> KEEPING =
      new Alone<>(
          "converge-cast",
          Largest.STEP,
          type -> type,
          (mpc, knobs) -> Sequential.plain(new Largest(knobs.k())));

  private static final Problem<Dataset<Record>, Record> RANKS =
      sorting()
          .taking(Knobs.RANKS)
          .on(
              new TableDomain<>(
                  NumberFiles.NUMBERS,
                  NumberFiles::printRanked,
                  List.of(VALUE, ResultColumn.integer("rank")),
                  new RankCheck()))
          .lists(
              sample().by(knobs -> (mpc, all) -> Ranks.ofSorted(mpc, Sort.bySampling(mpc, all))),
              oneMachine().by(RANKING.method()))
          .ifItFits(RANKING, Intake::of)
          .otherwise(
              "sample",
              "the numbers and their ranks exceed S",
              knobs -> (mpc, all) -> Ranks.ofSorted(mpc, Sort.ascending(mpc, all)));

  public static final Problem<Dataset<Record>, Record> SORT =
      sorting()
          .withVariant(RANKS)
          .on(NUMBERS)
          .lists(
              sample().by(knobs -> (mpc, all) -> Ending.by(() -> Sort.bySampling(mpc, all))),
              oneMachine().by(SORTING.method()))
          .ifItFits(SORTING, Intake::of)
          .otherwise(
              "sample", TOO_MANY, knobs -> (mpc, all) -> Ending.by(() -> Sort.ascending(mpc, all)));

  public static final Problem<Dataset<Record>, Record> TOP_K =
      Entry.command("top-k", "Keeps the k largest numbers.")
          .writing("number")
          .example("testdata/numbers.txt out -k 3")
          .maximising("Numbers")
          .taking(Knobs.K)
          .on(NUMBERS)
          .lists(
              sample().by(knobs -> new Largest(knobs.k())::bySampling),
              named("converge-cast", "folklore")
                  .needing(Regime.SUBLINEAR.from("4k"))
                  .takes("O(log N / log(S / k)) rounds")
                  .gives(EXACT)
                  .by(knobs -> new Largest(knobs.k())::byTree))
          .ifItFits(KEEPING, Intake::of)
          .when(
              (mpc, numbers, knobs) -> TopK.fitsATree(mpc, numbers, knobs.k()),
              "converge-cast",
              "a machine holds twice k numbers")
          .otherwise("sample", TOO_MANY);

  private SortProblem() {}

  private static Entry.Heading sorting() {
    return Entry.command("sort", "Sorts numbers in ascending order.")
        .writing("number; with --ranks, also its rank")
        .example("testdata/numbers.txt out")
        .maximising("Numbers");
  }

  private static Algorithm.Description sample() {
    return named("sample", "Goodrich, Sitchinava and Zhang 2011")
        .takes("O(log_S N) rounds")
        .gives(EXACT);
  }

  private static Algorithm.Description oneMachine() {
    return named("one-machine", "folklore").onOneMachineOf("3n").gives(EXACT);
  }
}
