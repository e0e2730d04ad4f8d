package io.roundwise.internal.problems.euclidean;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.suite.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoEuclideanMstTest extends EuclideanMstSuite {
  AutoEuclideanMstTest() {
    super("auto");
  }

  @ParameterizedTest
  @ValueSource(longs = {1500, 100_000})
  void isExactInManyDimensionsOnAnyNumberOfMachines(long space) {
    assertThat(solve(Table.points(1, 600, 12), space).run().notes())
        .anyMatch(note -> note.startsWith("Chose exact"));
  }
}
