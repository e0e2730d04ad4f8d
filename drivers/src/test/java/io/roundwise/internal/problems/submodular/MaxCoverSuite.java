package io.roundwise.internal.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Table;
import io.roundwise.suite.TableSuite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The suite of every maximum coverage algorithm. */
abstract class MaxCoverSuite extends TableSuite {
  private final double guarantee;

  MaxCoverSuite(String algorithm, double guarantee) {
    super(MaxCoverProblem.MAX_COVER, algorithm);
    this.guarantee = guarantee;
  }

  @Override
  protected final Table random(long seed, int size) {
    Random random = new Random(seed);
    return Table.of(
        "sets " + seed,
        size,
        1 + random.nextInt(5),
        i -> random.ints(1 + random.nextInt(8), 0, 10 + size / 4).asDoubleStream().toArray());
  }

  @Override
  protected final List<Table> awkward() {
    return List.of(
        Table.of("no sets", 0, 2, i -> new double[0]),
        Table.of("k above n", 3, 9, i -> new double[] {i, i + 1}),
        Table.of("all the same", 400, 3, i -> new double[] {4, 4, -2, 4}),
        Table.of(
            "copies of the largest, and smaller ones that add more",
            400,
            8,
            i ->
                IntStream.range(0, i % 50 == 7 ? 9 : 10)
                    .mapToDouble(item -> i % 50 == 7 ? 10 * i + item : item)
                    .toArray()),
        Table.of("disjoint", 400, 6, i -> new double[] {2 * i, 2 * i + 1}),
        Table.of("nested", 40, 4, i -> IntStream.rangeClosed(0, i).asDoubleStream().toArray()),
        Table.of(
            "a giant and specks",
            300,
            4,
            i ->
                i == 150
                    ? IntStream.range(1000, 1090).asDoubleStream().toArray()
                    : new double[] {i}));
  }

  @Override
  protected final void check(Table input, Answer answer) {
    List<double[]> chosen =
        answer.rows().stream().map(row -> input.rows().get((int) row[0] - 1)).toList();
    assertThat(answer.run().answer().lines())
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(input.k());
    assertThat(answer.value())
        .isEqualTo(covered(chosen))
        .isGreaterThanOrEqualTo(guarantee * greedy(input));
  }

  @Override
  protected final void compareWithOptimum(Table input, Answer answer) {
    assertThat(answer.value())
        .isGreaterThanOrEqualTo(
            guarantee
                * input.choices(input.k()).mapToDouble(MaxCoverSuite::covered).max().orElseThrow());
  }

  long spaceForManySets() {
    return 4000;
  }

  @Thorough
  @Test
  public void isNearGreedyOnManyMachines() {
    Table input = random(5, 4000).withK(12);
    assertThat(solve(input, spaceForManySets()).value())
        .isGreaterThanOrEqualTo(0.9 * greedy(input));
  }

  private static double covered(List<double[]> sets) {
    return (double) sets.stream().flatMapToDouble(Arrays::stream).distinct().count();
  }

  private static double greedy(Table input) {
    List<double[]> chosen = new ArrayList<>();
    for (int i = 0; i < input.k(); i++) {
      input.rows().stream()
          .max(
              Comparator.comparingDouble(
                  set -> covered(Stream.concat(chosen.stream(), Stream.of(set)).toList())))
          .ifPresent(chosen::add);
    }
    return covered(chosen);
  }
}
