package io.roundwise.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Records;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnionFindTest {
  /** The range of the ids grows by leaps, so the sets go from one form to the other and back. */
  @Property(seed = "1", tries = 30)
  void theSetsSurviveEachChangeOfForm(@ForAll long seed) {
    Random random = new Random(seed);
    UnionFind sets = new UnionFind();
    Map<Long, Long> expected = new HashMap<>();
    for (int range : new int[] {4, 30, 600, 700, 20_000}) {
      Records<Edge> edges = new Records<>(Edge.TYPE);
      boolean oneByOne = random.nextBoolean();
      for (int i = 0; i < Math.min(range / 2, 300); i++) {
        Edge edge = Edge.between(random.nextInt(range), random.nextInt(range));
        long a = expected.computeIfAbsent(edge.u(), v -> v);
        long b = expected.computeIfAbsent(edge.v(), v -> v);
        expected.replaceAll((v, label) -> label == Math.max(a, b) ? Math.min(a, b) : label);
        edges.add(edge);
        if (oneByOne) {
          assertThat(sets.areJoined(edge.u(), edge.v()) && a != b).isFalse();
          assertThat(sets.union(edge.u(), edge.v())).isEqualTo(a != b);
        }
      }
      sets.unionAll(edges);
      Map<Long, Long> found = new HashMap<>();
      sets.forEach(found::put);
      assertThat(found).isEqualTo(expected).hasSize(sets.size());
      assertThat(found.values().stream().distinct()).hasSize(sets.size() - sets.unions());
    }
    assertThat(sets.smallest(-7)).isEqualTo(-7);
    sets.union(-7, 1);
    assertThat(sets.smallest(1)).isEqualTo(-7);
  }
}
