package io.roundwise.internal.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.data.Submodular;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Origin;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Found;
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

  static List<String> algorithms() {
    return MaxCoverProblem.MAX_COVER.algorithmNames();
  }

  @Thorough
  @ParameterizedTest
  @MethodSource("algorithms")
  void comesNearTheBestPair(String algorithm) {
    Random random = new Random(1);
    List<Element> sites =
        LongStream.range(0, 300)
            .mapToObj(id -> new Element(id, random.longs(CLIENTS, 0, 100).toArray()))
            .toList();
    long space =
        algorithm.equals("greedy") ? 3000 : 800; // It alone needs all sites on one machine.
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));

    Dataset<ItemSet> offers =
        cluster.dataset(ItemSet.TYPE, Lists.transform(sites, site -> new ItemSet(site.words())));
    Problem.Order order = new Problem.Order(algorithm, Knobs.DEFAULT.withK(2), /* verify= */ false);
    Found<Element> chosen =
        MaxCoverProblem.maxCover(new FacilityLocation(), "Value")
            .find(cluster.mpc(), new Domain.Loaded<>(offers, Origin.NUMBERED), order)
            .found();

    double optimum =
        sites.stream()
            .flatMapToDouble(a -> sites.stream().mapToDouble(b -> value(List.of(a, b))))
            .max()
            .orElseThrow();
    assertThat(chosen.answer().count()).isLessThanOrEqualTo(2);
    assertThat(chosen.value().orElseThrow().doubleValue())
        .isEqualTo(value(cluster.records(chosen.answer())))
        .isGreaterThan(0.85 * optimum);
  }

  private static double value(List<Element> sites) {
    return IntStream.range(0, CLIENTS)
            .mapToLong(i -> sites.stream().mapToLong(site -> site.words()[i]).max().orElse(0))
            .sum()
        / 8.0;
  }
}
