package io.roundwise.internal.problems.mis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.roundwise.graph.Edge;
import io.roundwise.internal.problems.mis.ColourClasses.Member;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.suite.Run;
import io.roundwise.suite.SparseLemmas;
import io.roundwise.suite.TestGraph;
import io.roundwise.suite.Twins;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeterministicMisTest extends MisSuite {
  DeterministicMisTest() {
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

  @Test
  void aDenseGraphIsSolvedAndTheSummarySaysWhatCouldNotHelp() {
    SparseLemmas.assertThatItCouldNotHelp(solve(SparseLemmas.dense(), 4000));
  }

  /**
   * Linial's lemma, from ids that use all 64 bits. Taking them as they are would leave thousands.
   */
  @Thorough
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void aFewStepsLeaveAProperColouringWithAboutTheSquareOfTheOutDegree(int density) {
    TestGraph graph = TestGraph.random(2, 4000, 3900 * density);
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(4000));
    Network<Edge> network = Network.of(cluster.mpc(), graph.on(cluster).edges());
    HPartition partition = HPartition.of(network, 3, RoundCompression.NONE);
    List<ArbLinial> colouring = ArbLinial.forOutDegree(partition.outDegree());

    Map<Long, Long> colours =
        cluster
            .records(
                network.run(
                    ArbLinial.program(colouring),
                    Feed.of(partition.layers()).map(Member.class, Member::start),
                    colouring.size()))
            .stream()
            .collect(Collectors.toMap(Member::vertex, Member::colour));

    assertThat(colouring.size()).isLessThanOrEqualTo(4);
    assertThat(Iterables.getLast(colouring).colours())
        .isLessThanOrEqualTo(14 * partition.outDegree() * partition.outDegree());
    assertThat(colours.values())
        .allMatch(colour -> colour >= 0 && colour < Iterables.getLast(colouring).colours());
    assertThat(graph.lines())
        .allMatch(l -> l.u() == l.v() || !colours.get(l.u()).equals(colours.get(l.v())));
  }

  /** In the order of these ids, greedy would take 1,000 phases. */
  @Test
  void theColoursBoundThePhases() {
    Run run = solve(TestGraph.generate("path", 2000, i -> new TestGraph.Line(i, i + 1, 1)), 2000);

    assertThat(run.notes()).contains("Colouring finished 2,000 edges, at an out-degree of 3.");
    assertThat(run.steps().stream().mapToLong(steps -> steps).sum())
        .isLessThan(2 * Iterables.getLast(ArbLinial.forOutDegree(3)).colours());
  }

  @Thorough
  @Test
  void compressionFindsTheSameSet() {
    Twins.assertSameInFewerJobs(
        TestGraph.grid(60),
        4000,
        (mpc, graph, compression) -> {
          Remaining whole = Remaining.of(mpc, graph.edges());
          return ColourClasses.ruledOut(
                  mpc, whole, HPartition.of(whole.network(mpc), 3, compression), compression)
              .store(mpc, "list");
        });
  }
}
