package io.roundwise.internal.problems.matching;

import io.roundwise.internal.problems.matching.AlternatingSearch.Searcher;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Network;
import io.roundwise.suite.TestGraph;
import io.roundwise.suite.Twins;
import org.junit.jupiter.api.Test;

/** Round compression changes no state of these vertex programs. */
class MatchingProgramsTest {
  private static final Randomness RANDOM = new Randomness(1);

  @Test
  void localMinima() {
    Twins.assertSameInFewerJobs(
        TestGraph.grid(40),
        4000,
        (mpc, graph, compression) ->
            LocalMinimumEdges.match(
                    mpc, Network.of(mpc, graph.edges()), Preference.LOW_DEGREE, 0, compression)
                .matched()
                .store(mpc, "list"));
  }

  @Test
  void selectingDownTheLayers() {
    Twins.assertSameStates(
        new SelectEdges(RANDOM).program(),
        RecordType.of(SelectEdges.Node.class),
        v -> SelectEdges.Node.start(v.vertex(), v.vertex() % 7),
        12);
  }

  @Test
  void searchingForAugmentingPaths() {
    // Two of every three vertices in a row are each other's mates.
    Twins.assertSameStates(
        new AlternatingSearch(4, /* directed= */ false, RANDOM).program(),
        RecordType.of(Searcher.class),
        v ->
            Searcher.start(
                v.vertex(),
                v.vertex() % 3 == 2 ? v.vertex() : v.vertex() + 1 - 2 * (v.vertex() % 3)),
        12);
  }

  @Test
  void markingEdges() {
    Twins.assertSameStates(
        new EdgeMarking(new Thresholds(32, 2, RANDOM), 0.5).program(),
        RecordType.of(Peeled.class),
        v -> new Peeled(v.vertex(), Peeled.LIGHT, v.vertex()),
        8);
  }
}
