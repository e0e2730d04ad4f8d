package io.roundwise.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Steps;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.VertexProgram;
import java.util.HashSet;
import java.util.List;

/** Runs a method with and without round compression. */
public final class Twins {
  private Twins() {}

  @FunctionalInterface
  public interface Method<T> {
    Dataset<T> run(Mpc mpc, Graph<Edge> graph, RoundCompression compression);
  }

  /**
   * Checks that both find the same records, and that compression saves a quarter of the jobs at
   * least.
   */
  public static <T> void assertSameInFewerJobs(TestGraph graph, long space, Method<T> method) {
    TestCluster plain = TestCluster.inProcess(Setup.withSpace(space));
    TestCluster compressed = TestCluster.inProcess(Setup.withSpace(space));
    assertSame(graph, method, plain, compressed);

    assertThat(4 * compressed.rounds().size()).isLessThanOrEqualTo(3 * plain.rounds().size());
  }

  /** Checks that a program leaves the same states on a grid, where a job takes several steps. */
  public static <S> void assertSameStates(
      VertexProgram<S, ?> program, RecordType<S> type, Feed.Mapping<Degree, S> start, long steps) {
    TestCluster compressed = TestCluster.inProcess(Setup.withSpace(4000));
    assertSame(
        TestGraph.grid(30).thinned(0.8),
        (mpc, graph, compression) -> {
          Network<Edge> network = Network.of(mpc, graph.edges());
          return network.with(compression).run(program, network.vertices().map(type, start), steps);
        },
        TestCluster.inProcess(Setup.withSpace(4000)),
        compressed);

    assertThat(compressed.loads()).anyMatch(job -> job.machines() > 1 && Steps.of(job) > 1);
  }

  private static <T> void assertSame(
      TestGraph graph, Method<T> method, TestCluster plain, TestCluster compressed) {
    List<T> expected =
        plain.records(method.run(plain.mpc(), graph.on(plain), RoundCompression.NONE));
    List<T> actual =
        compressed.records(
            method.run(compressed.mpc(), graph.on(compressed), RoundCompression.FULL));

    assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
    assertThat(new HashSet<>(actual)).isEqualTo(new HashSet<>(expected));
  }
}
