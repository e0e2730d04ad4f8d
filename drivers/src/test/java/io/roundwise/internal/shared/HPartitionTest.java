package io.roundwise.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.model.Steps;
import io.roundwise.internal.shared.HPartition.Layer;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.suite.TestGraph;
import io.roundwise.suite.Twins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.Graphs;
import org.junit.jupiter.api.Test;

/** Lemmas 4.1 and 4.2 of Brandt, Fischer and Uitto. */
class HPartitionTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(10_000));

  /** Checks the out-degree, and returns each vertex's layer. */
  private Map<Long, Long> peel(TestGraph graph, double factor) {
    HPartition partition =
        HPartition.of(
            Network.of(cluster.mpc(), graph.on(cluster).edges()), factor, RoundCompression.FULL);
    Map<Long, Long> layers =
        cluster.records(partition.layers()).stream()
            .collect(Collectors.toMap(Layer::vertex, Layer::layer));
    var oracle = graph.oracle();
    for (long v : oracle.vertexSet()) {
      assertThat(
              Graphs.neighborListOf(oracle, v).stream()
                  .filter(u -> layers.get(u) >= layers.get(v))
                  .count())
          .isLessThanOrEqualTo(partition.outDegree());
    }
    return layers;
  }

  private List<Long> steps() {
    return cluster.loads().stream().map(Steps::of).filter(steps -> steps > 0).toList();
  }

  @Test
  void layersShrinkGeometricallySoThatEachJobCanPeelTwiceAsMany() {
    Map<Long, Long> layers = peel(TestGraph.ternaryTree(9), 2.5);

    for (long layer = 1; layer < 9; layer++) {
      long from = layer;
      assertThat(5 * layers.values().stream().filter(each -> each >= from).count())
          .isLessThanOrEqualTo(
              4 * layers.values().stream().filter(each -> each >= from - 1).count());
    }
    assertThat(steps()).startsWith(1L, 2L, 4L).hasSize(4);
  }

  @Test
  void aHubThatLagsLeavesThePartitionValid() {
    List<TestGraph.Line> tree = TestGraph.ternaryTree(5).lines();
    // One tree is deep, and the hub outlasts the small ones that hang from it.
    List<TestGraph.Line> lines = new ArrayList<>(TestGraph.ternaryTree(9).lines());
    for (long root = 100_000; root < 130_000; root += 1000) {
      lines.add(new TestGraph.Line(-1, root, 1));
      for (TestGraph.Line line : tree) {
        lines.add(new TestGraph.Line(root + line.u(), root + line.v(), 1));
      }
    }
    lines.add(new TestGraph.Line(-1, 0, 1));

    peel(new TestGraph("trees at a hub", lines), 2.5);

    assertThat(steps()).anyMatch(steps -> steps >= 4);
  }

  @Test
  void compressionFindsTheSameLayers() {
    Twins.assertSameInFewerJobs(
        TestGraph.ternaryTree(8),
        10_000,
        (mpc, graph, compression) ->
            HPartition.of(Network.of(mpc, graph.edges()), 2.5, compression).layers());
  }
}
