package io.roundwise.internal.problems.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roundwise.internal.registry.Registry;
import io.roundwise.suite.Table;
import java.util.Arrays;

/** The suite of every k-center algorithm. */
abstract class KCenterSuite extends ClusteringSuite {
  KCenterSuite(String algorithm) {
    super(Registry.K_CENTER, algorithm);
  }

  @Override
  protected final void check(Table input, Answer answer) {
    double radius = Arrays.stream(distances(input, answer)).max().orElse(0);
    assertThat(answer.value()).isCloseTo(radius, within(1e-9 * radius));
    assertThat(answer.centres()).allMatch(centre -> nearest(centre, input.rows()) == 0);
  }

  @Override
  protected final void compareWithOptimum(Table input, Answer answer) {
    double optimum =
        input
            .choices(input.k())
            .mapToDouble(
                centres ->
                    input.rows().stream()
                        .mapToDouble(point -> nearest(point, centres))
                        .max()
                        .orElseThrow())
            .min()
            .orElseThrow();
    assertThat(answer.value()).isLessThanOrEqualTo(4 * optimum);
    assertThat(answer.run().answer().bound().doubleValue())
        .isBetween(answer.value() / 4.001, optimum);
  }
}
