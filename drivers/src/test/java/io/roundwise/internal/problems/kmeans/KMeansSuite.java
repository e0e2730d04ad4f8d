package io.roundwise.internal.problems.kmeans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import io.roundwise.suite.Table;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The suite of every k-means algorithm. */
abstract class KMeansSuite extends ClusteringSuite {
  KMeansSuite(String algorithm) {
    super(KMeansProblem.K_MEANS, algorithm);
  }

  /** Returns the S for a test of points in the plane or on a line. */
  long spaceFor(Table input, long wanted) {
    return wanted;
  }

  @Override
  protected final void check(Table input, Answer answer) {
    double cost = Arrays.stream(distances(input, answer)).map(d -> d * d).sum();
    assertThat(answer.value()).isCloseTo(cost, within(1e-9 * cost));
    if (input.rows().stream().map(Doubles::asList).distinct().count() <= input.k()) {
      assertThat(answer.value()).isZero();
    }
  }

  /**
   * The best centres among the points cost at most twice the optimum, and means should do as well.
   */
  @Override
  protected final void compareWithOptimum(Table input, Answer answer) {
    double amongPoints =
        input
            .choices(input.k())
            .mapToDouble(
                centres ->
                    input.rows().stream()
                        .mapToDouble(point -> Math.pow(nearest(point, centres), 2))
                        .sum())
            .min()
            .orElseThrow();
    assertThat(answer.value()).isBetween(amongPoints / 2 * (1 - 1e-9), amongPoints * (1 + 1e-9));
  }

  @Test
  public void findsTheMeansOfClustersNearABillion() {
    Table input =
        Table.of("far out", 3000, 3, i -> new double[] {1e9 + i % 3 + i % 2 / 512.0, 1e9});
    Answer answer = solve(input, spaceFor(input, 400));
    assertThat(answer.centres().stream().map(centre -> centre[0] - 1e9))
        .containsExactlyInAnyOrder(1 / 1024.0, 1 + 1 / 1024.0, 2 + 1 / 1024.0);
    assertThat(answer.value()).isEqualTo(3000.0 / 1024 / 1024);
  }

  @Test
  public void findsASmallDistantCluster() {
    Random random = new Random(1);
    Table input =
        Table.of(
            "a speck",
            30_000,
            2,
            i -> new double[] {i % 10_000 == 7 ? 1e4 : random.nextGaussian()});
    assertThat(solve(input, spaceFor(input, 1000)).centres()).anyMatch(centre -> centre[0] == 1e4);
  }

  @Test
  public void aHugeFillValueLeavesTheOtherMeansAlone() {
    Table input =
        Table.of(
            "a fill value",
            3001,
            2,
            i -> new double[] {i == 3000 ? 9.96921e36 : 0.25 + i % 2 / 2.0});
    assertThat(solve(input, spaceFor(input, 400)).centres())
        .map(centre -> centre[0])
        .containsExactlyInAnyOrder(0.5, 9.96921e36);
  }
}
