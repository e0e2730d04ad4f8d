package io.roundwise.internal.problems.kmeans;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.data.Point;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.suite.Run;
import io.roundwise.suite.Table;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelKMeansTest extends KMeansSuite {
  ParallelKMeansTest() {
    super("parallel");
  }

  @Test
  void oversamplesAndThenIteratesUpToTheLimit() {
    Run run =
        solve(Table.points(1, 3000, 2).withK(30), Knobs.DEFAULT.withMaxIterations(3), 100_000)
            .run();
    assertThat(run.series("oversample", "chosen")).containsExactly(240L, 240L, 240L, 240L, 240L);
    assertThat(run.series("move centres", "centres moved")).hasSize(3).allMatch(moved -> moved > 0);
    assertThat(run.notes()).anyMatch(note -> note.startsWith("Stopped at --max-iterations 3"));
  }

  @Test
  void manyCentresInThePlaneAreSearchedByTree() {
    assertThat(
            solve(
                    Table.points(4096, 1500, 2).withK(250),
                    Knobs.DEFAULT.withMaxIterations(2).withConstant("oversampling", 0.5),
                    100_000)
                .centres())
        .hasSizeGreaterThan(200);
  }

  @Test
  void anEmptyClusterIsRefilled() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    Function<List<Double>, Dataset<Point>> onALine =
        xs ->
            cluster.dataset(Point.TYPE, xs.stream().map(x -> new Point(new double[] {x})).toList());
    Dataset<Point> centres =
        new Lloyd(10, 0)
            .improve(
                cluster.mpc(),
                onALine.apply(List.of(0.0, 2.0, 10.0, 12.0)),
                onALine.apply(List.of(6.0, 99.0)));
    assertThat(cluster.records(centres))
        .map(centre -> centre.coordinates()[0])
        .containsExactlyInAnyOrder(1.0, 11.0);
  }

  @Test
  void aPointIsDrawnInProportionToItsSquaredDistance() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    Dataset<Point> known = cluster.dataset(Point.TYPE, List.of(new Point(new double[] {0})));
    Dataset<Point> points =
        cluster.dataset(
            Point.TYPE,
            DoubleStream.of(0, 1, 2, 1).mapToObj(x -> new Point(new double[] {x})).toList());
    long far =
        IntStream.range(0, 600)
            .filter(
                i ->
                    cluster
                            .records(Oversample.draw(cluster.mpc(), points, known, 1))
                            .get(0)
                            .coordinates()[0]
                        == 2)
            .count();
    assertThat(far).isBetween(360L, 440L);
  }
}
