package io.roundwise.internal.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.data.Element;
import io.roundwise.data.Submodular;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.primitives.Feed;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The algorithms on a second function: each client counts the best that any chosen site offers it.
 */
class FacilityLocationTest {
  private static final int CLIENTS = 8;

  private record FacilityLocation() implements Submodular {
    @Override
    public State start() {
      long[] served = new long[CLIENTS];
      return new State() {
        @Override
        public double gain(Element site) {
          return IntStream.range(0, CLIENTS)
                  .mapToLong(i -> Math.max(0, site.words()[i] - served[i]))
                  .sum()
              / 8.0;
        }

        @Override
        public void add(Element site) {
          Arrays.setAll(served, i -> Math.max(served[i], site.words()[i]));
        }
      };
    }
  }

  static List<SubmodularAlgorithm> algorithms() {
    return List.of(
        new RandGreedi(), new SampleAndPrune(0.1), new PooledGreedy(0.1), new ThresholdGreedy(0.1));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void comesNearTheBestPair(SubmodularAlgorithm algorithm) {
    Random random = new Random(1);
    List<Element> sites =
        LongStream.range(0, 300)
            .mapToObj(id -> new Element(id, random.longs(CLIENTS, 0, 100).toArray()))
            .toList();
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(800));

    SubmodularAlgorithm.Chosen chosen =
        algorithm.choose(
            cluster.mpc(),
            new Maximization(
                Feed.of(cluster.dataset(Element.TYPE, sites)), new FacilityLocation(), 2));

    double optimum =
        sites.stream()
            .flatMapToDouble(a -> sites.stream().mapToDouble(b -> value(List.of(a, b))))
            .max()
            .orElseThrow();
    assertThat(chosen.elements().count()).isLessThanOrEqualTo(2);
    assertThat(chosen.value())
        .isEqualTo(value(cluster.records(chosen.elements())))
        .isGreaterThan(0.85 * optimum);
  }

  private static double value(List<Element> sites) {
    return IntStream.range(0, CLIENTS)
            .mapToLong(i -> sites.stream().mapToLong(site -> site.words()[i]).max().orElse(0))
            .sum()
        / 8.0;
  }
}
