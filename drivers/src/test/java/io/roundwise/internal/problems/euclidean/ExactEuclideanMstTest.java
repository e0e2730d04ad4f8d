package io.roundwise.internal.problems.euclidean;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;
import io.roundwise.suite.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Thorough
class ExactEuclideanMstTest extends EuclideanMstSuite implements RunByAuto {
  ExactEuclideanMstTest() {
    super("exact");
  }

  @ParameterizedTest
  @ValueSource(longs = {1500, 100_000})
  void isExactWhetherOrNotThePointsFit(long space) {
    Table input = Table.points(1, 300, 12);
    assertThat(solve(input, space).value()).isLessThanOrEqualTo(shortest(input) * (1 + 1e-9));
  }
}
