package io.roundwise.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.suite.TestGraph;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static List<String> lines(Family family, Setup setup) {
    TestCluster cluster = TestCluster.inProcess(setup);
    return cluster.lines(
        new Generator(family, 9, /* shuffled= */ true).write(cluster.mpc()).directory());
  }

  private static org.jgrapht.Graph<Long, DefaultWeightedEdge> graph(Family family) {
    List<TestGraph.Line> edges =
        lines(family, Setup.withSpace(100)).stream()
            .map(line -> Splitter.on('\t').splitToStream(line).mapToLong(Long::parseLong).toArray())
            .map(row -> new TestGraph.Line(row[0], row[1], (double) row[2]))
            .toList();
    assertThat(edges)
        .allMatch(
            e -> e.weight() >= 1 && e.weight() <= 9 && Math.max(e.u(), e.v()) < family.vertices());
    return new TestGraph("generated", edges).oracle();
  }

  @Test
  void theSeedAloneFixesTheLines() {
    Family family = new Family.Rmat(8, 4096);
    List<String> lines = lines(family, Setup.withSpace(100));

    assertThat(lines)
        .hasSize(4096)
        .isEqualTo(lines(family, Setup.withSpace(500).withTasks(800, 1)));
    assertThat(lines).isNotEqualTo(lines(family, Setup.withSpace(100).withSeed(2)));
  }

  @Test
  void gnpHasTheExpectedEdges() {
    assertThat(graph(new Family.Gnp(30, 1)).edgeSet()).hasSize(435);
    // 19,990 are expected, with a deviation of 141.
    assertThat(graph(new Family.Gnp(2000, 0.01)).edgeSet()).hasSizeBetween(19_400, 20_600);
  }

  @Test
  void eachFamilyHasItsShape() {
    assertThat(org.jgrapht.GraphTests.isTree(graph(new Family.Forests(500, 1, 1)))).isTrue();
    assertThat(graph(new Family.Grid(20, 1)).edgeSet()).hasSize(2 * 20 * 19);
    var cycles = graph(new Family.Cycles(101, 2));
    assertThat(cycles.vertexSet()).allMatch(vertex -> cycles.degreeOf(vertex) == 2);
    assertThat(new ConnectivityInspector<>(cycles).connectedSets())
        .map(Set::size)
        .containsExactlyInAnyOrder(50, 51);
    var forests = graph(new Family.Forests(2000, 3, 4));
    assertThat(forests.edgeSet()).hasSizeBetween(4000, 6000);
    assertThat(forests.vertexSet()).anyMatch(vertex -> forests.degreeOf(vertex) > 500);
    var planted =
        new org.jgrapht.graph.AsUnweightedGraph<>(
            graph(new Family.PlantedCut(new Family.Gnp(50, 0.5), 3)));
    assertThat(new org.jgrapht.alg.StoerWagnerMinimumCut<>(planted).minCutWeight()).isEqualTo(3);
  }
}
