package io.roundwise.internal.problems.matching;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import io.roundwise.graph.Edge;
import io.roundwise.internal.problems.matching.ForestMatching.Node;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import io.roundwise.suite.SparseLemmas;
import io.roundwise.suite.TestGraph;
import io.roundwise.suite.Twins;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeterministicMatchingTest extends MatchingSuite {
  DeterministicMatchingTest() {
    super("deterministic");
  }

  @Thorough
  @Test
  void everyHashMeetsItsExpectation() {
    SparseLemmas.assertThatEveryHashMetItsExpectation(
        solve(SparseLemmas.graph(), SparseLemmas.SPACE));
  }

  @Thorough
  @Test
  void lubysStepsThinADenseGraph() {
    SparseLemmas.assertThatLubysStepsMetTheirExpectation(
        solve(TestGraph.random(1, 2000, 60_000), 10_000));
  }

  @Thorough
  @Test
  void theSeedDoesNotMatter() {
    assertThatTheSeedDoesNotMatter(TestGraph.hubs(2, 600, 2));
  }

  /**
   * Cole and Vishkin's lemma, and Panconesi and Rizzi's: whoever is left has lost an out-neighbour.
   */
  @Test
  void aStageColoursItsForestWithSixColoursAndLeavesNoEdgeOfIt() {
    TestGraph graph = TestGraph.random(2, 3000, 9000);
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(4000));
    Network<Edge> network = Network.of(cluster.mpc(), graph.on(cluster).edges());
    Feed<Node> start =
        Feed.of(HPartition.of(network, 3, RoundCompression.NONE).layers())
            .map(Node.class, Node::start);
    VertexProgram<Node, ?> program = ForestMatching.program();

    Map<Long, Node> coloured =
        Maps.uniqueIndex(
            cluster.records(network.run(program, start, ForestMatching.COLOURING_STEPS)),
            Node::vertex);
    Map<Long, Node> after =
        Maps.uniqueIndex(
            cluster.records(network.run(program, start, ForestMatching.STAGE)), Node::vertex);

    assertThat(coloured.values())
        .allMatch(v -> v.colour() < ForestMatching.COLOURS)
        .filteredOn(v -> v.partner() != v.vertex())
        .hasSizeGreaterThan(2000)
        .allMatch(v -> v.colour() != coloured.get(v.partner()).colour())
        .allMatch(
            v ->
                program.hasHalted(after.get(v.vertex()))
                    || program.hasHalted(after.get(v.partner())));
  }

  @Thorough
  @Test
  void compressionFindsTheSameMatching() {
    Twins.assertSameInFewerJobs(
        TestGraph.grid(60),
        4000,
        (mpc, graph, compression) -> {
          Remaining whole = Remaining.of(mpc, graph.edges());
          return ForestMatching.match(
                  mpc, whole, HPartition.of(whole.network(mpc), 3, compression), compression)
              .store(mpc, "list");
        });
  }
}
