package io.roundwise.internal.problems.sort;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.SpaceException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderingTest {
  @Property(seed = "1", tries = 40)
  void sortsAndKeepsTheLargestWithoutRounding(
      @ForAll long seed,
      @ForAll @IntRange(max = 1500) int size,
      @ForAll @IntRange(max = 90) int k,
      @ForAll boolean named) {
    Random random = new Random(seed);
    boolean large = random.nextBoolean();
    List<BigDecimal> numbers =
        Stream.generate(
                () ->
                    large && random.nextBoolean()
                        ? BigDecimal.valueOf(Long.MAX_VALUE - random.nextInt(50))
                        : BigDecimal.valueOf(random.nextInt(99) - 20, random.nextInt(2)))
            .limit(size)
            .toList();
    TestCluster cluster =
        TestCluster.inProcess(Setup.withSpace(100).withSeed(seed).withTasks(3000, 2));
    List<InputFile> files =
        List.of(cluster.file("n", numbers.stream().map(n -> n + "\n").collect(joining())));
    Problem.Order order =
        new Problem.Order(named ? "sample" : "auto", Knobs.DEFAULT.withK(k), /* verify= */ true);
    String written =
        (k == 0 ? SortProblem.SORT : SortProblem.TOP_K)
            .solve(cluster.mpc(), files, ReadOptions.DETECT, order)
            .answer()
            .directory();

    Stream<BigDecimal> expected =
        k == 0
            ? numbers.stream().sorted()
            : numbers.stream().sorted(Comparator.reverseOrder()).limit(k);
    assertThat(cluster.lines(written))
        .isEqualTo(expected.map(n -> n.stripTrailingZeros().toPlainString()).toList());
  }

  /** Large integers take two words each. */
  @ParameterizedTest
  @CsvSource({
    "sort, one-machine, 0, false, 600",
    "sort, one-machine, 0, true, 900",
    "top-k, converge-cast, 40, false, 160"
  })
  void aNamedMethodRefusesLessThanItsStatedSpace(
      String command, String algorithm, int k, boolean ranks, long stated) {
    Knobs knobs = Knobs.DEFAULT.withK(k).withRanks(ranks);
    String text =
        LongStream.range(0, 300)
            .mapToObj(i -> (Long.MAX_VALUE - i * 7 % 101) + "\n")
            .collect(joining());
    LongFunction<Solution> solve =
        space -> {
          TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
          return Registry.named(command)
              .chosenBy(knobs)
              .solve(
                  cluster.mpc(),
                  List.of(cluster.file("n", text)),
                  ReadOptions.DETECT,
                  new Problem.Order(algorithm, knobs, /* verify= */ true));
        };

    assertThatThrownBy(() -> solve.apply(stated - 1))
        .isInstanceOf(SpaceException.class)
        .hasMessageContaining("--space %d would do", stated);
    assertThat(solve.apply(stated).answer().value().intValueExact()).isEqualTo(k == 0 ? 300 : k);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1 3 2 3, 2 is out of order",
    "0, 1 2 3, 3 is left out",
    "0, 1 2 2 3, 2 is there more often",
    "2, 3 2, 3 is left out",
    "2, 3 3 2, 3 numbers in place of 2",
    "2, 3 x, 'a, line 2: ''x'' in column 1 is not a finite number'"
  })
  void verifyNamesTheFault(long k, String answer, String fault) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<InputFile> files =
        List.of(
            cluster.file("n", "value\n3\n1\n3\n2\n"),
            cluster.file("a", answer.replace(' ', '\n')).as(InputFile.Role.ANSWER));
    Problem<?, ?> problem = k == 0 ? SortProblem.SORT : SortProblem.TOP_K;
    assertThatThrownBy(
            () ->
                problem.verify(
                    cluster.mpc(), files, ReadOptions.DETECT, Knobs.DEFAULT.withK(k), true))
        .hasMessageContaining(fault);
  }

  @Property(seed = "2", tries = 40)
  void aRankIsOneMoreThanTheCountOfSmallerNumbers(
      @ForAll long seed,
      @ForAll @IntRange(max = 3000) int size,
      @ForAll @IntRange(min = 1, max = 60) int kinds,
      @ForAll boolean named) {
    Random random = new Random(seed);
    long base = random.nextBoolean() ? Long.MAX_VALUE : 20;
    List<Long> numbers = Stream.generate(() -> base - random.nextInt(kinds)).limit(size).toList();
    TestCluster cluster =
        TestCluster.inProcess(Setup.withSpace(100).withSeed(seed).withTasks(3000, 2));
    List<InputFile> files =
        List.of(cluster.file("n", numbers.stream().map(n -> n + "\n").collect(joining())));
    Knobs ranks = Knobs.DEFAULT.withRanks(true);

    String written =
        SortProblem.SORT
            .chosenBy(ranks)
            .solve(
                cluster.mpc(),
                files,
                ReadOptions.DETECT,
                new Problem.Order(named ? "sample" : "auto", ranks, /* verify= */ seed % 2 == 0))
            .answer()
            .directory();

    List<Long> sorted = numbers.stream().sorted().toList();
    assertThat(cluster.lines(written))
        .isEqualTo(sorted.stream().map(n -> n + "\t" + (sorted.indexOf(n) + 1)).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "1 0/2 1/3 2/3 2, number 1 of the answer should have the rank 1",
    "1 1/2 2/3 3/3 4, number 4 of the answer should have the rank 3",
    "1 1/2 2.5/3 3/3 3, should have the rank 2",
    "1 1/3 2/3 2, 2 is left out",
    "1/2/3/3, needs 2 numbers"
  })
  void verifyNamesAWrongRank(String answer, String fault) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<InputFile> files =
        List.of(
            cluster.file("n", "3\n1\n3\n2\n"),
            cluster.file("a", answer.replace('/', '\n')).as(InputFile.Role.ANSWER));
    Knobs ranks = Knobs.DEFAULT.withRanks(true);

    assertThatThrownBy(
            () ->
                SortProblem.SORT
                    .chosenBy(ranks)
                    .verify(cluster.mpc(), files, ReadOptions.DETECT, ranks, true))
        .hasMessageContaining(fault);
  }
}
