package io.roundwise.internal.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import java.util.List;
import org.junit.jupiter.api.Test;

class PooledGreedyTest extends MaxCoverSuite {
  PooledGreedyTest() {
    super("pooled", 0.53);
  }

  @Thorough
  @Test
  void thePoolGrowsOverOnePhasePerEpsilon() {
    List<Long> pool =
        solve(random(1, 3000).withK(40), Knobs.DEFAULT.withEpsilon(0.2), 15_000)
            .run()
            .series("greedy on union", "pool");
    assertThat(pool).hasSize(5).isSorted();
    assertThat(pool.get(4)).isGreaterThan(pool.get(0));
  }
}
