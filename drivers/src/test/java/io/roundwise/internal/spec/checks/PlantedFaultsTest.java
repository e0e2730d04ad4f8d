package io.roundwise.internal.spec.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.problems.components.ComponentsProblem;
import io.roundwise.internal.problems.mst.MstProblem;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.suite.Solved;
import io.roundwise.suite.TestGraph;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code auto} is given a fault, and {@code --verify} must catch it at any S. */
class PlantedFaultsTest {
  /** Two paths of 400 vertices, on the even and the odd ids, with some chords. */
  private static final TestGraph TWO_PARTS =
      TestGraph.generate(
          "two parts",
          1000,
          i ->
              i < 798
                  ? new TestGraph.Line(i, i + 2, i % 13)
                  : new TestGraph.Line(i - 798, i - 698, 20));

  @ParameterizedTest
  @ValueSource(longs = {100, 1500, 100_000})
  void aSolverThatInventsAnEdgeMergesComponents(long space) {
    Problem<Graph<Edge>, Label> faulty =
        withFault(
            ComponentsProblem.COMPONENTS,
            (mpc, graph) -> graph.withEdges(graph.edges().union(one(mpc, new Edge(700, 701)))),
            (mpc, found) -> found);

    assertRefuted(faulty, space, "have the same label, but are not connected");
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 1500, 100_000})
  void aSolverThatLosesAnEdgeSplitsAComponentOrATree(long space) {
    assertRefuted(
        misreading(ComponentsProblem.COMPONENTS, e -> e.u() == 700 ? null : e),
        space,
        "700 and 702 are neighbours, but have different labels");
    assertRefuted(
        misreading(MstProblem.MST, e -> e.u() == 700 ? null : e),
        space,
        "not spanning: 700 and 702");
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 1500, 100_000})
  void aSolverThatLosesAnEdgeOfACycleTakesAHeavierOne(long space) {
    assertRefuted(
        misreading(MstProblem.MST, e -> e.u() == 150 && e.v() == 152 ? null : e),
        space,
        "not minimum: the edge between 150 and 152 weighs 7");
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 1500, 100_000})
  void aSolverThatKeepsAnEdgeTooManyClosesACycle(long space) {
    assertRefuted(
        withFault(
            MstProblem.MST,
            (mpc, graph) -> graph,
            (mpc, found) -> found.union(one(mpc, new WeightedEdge(20, 4, 104)))),
        space,
        "hold a cycle");
  }

  /** Losing an edge often leaves the answer right, and then it must pass. */
  @Property(seed = "1", tries = 60)
  void anAnswerPassesExactlyIfTheOracleAgreesWithIt(
      @ForAll long seed,
      @ForAll @IntRange(min = 100, max = 500) int edges,
      @ForAll @IntRange(min = 100, max = 700) int space) {
    TestGraph graph = TestGraph.random(seed, 200, edges);
    TestGraph.Line line = graph.lines().get(0);
    long u = Math.min(line.u(), line.v());
    long v = Math.max(line.u(), line.v());
    var whole = graph.oracle();
    var damaged = graph.oracle();
    damaged.removeEdge(u, v);
    boolean connects = new ConnectivityInspector<>(damaged).pathExists(u, v);
    boolean asLight =
        new KruskalMinimumSpanningTree<>(damaged).getSpanningTree().getWeight()
            == new KruskalMinimumSpanningTree<>(whole).getSpanningTree().getWeight();

    assertThat(
            passes(
                misreading(ComponentsProblem.COMPONENTS, e -> e.u() == u && e.v() == v ? null : e),
                graph,
                space))
        .isEqualTo(connects);
    assertThat(
            passes(
                misreading(MstProblem.MST, e -> e.u() == u && e.v() == v ? null : e), graph, space))
        .isEqualTo(connects && asLight);
  }

  private static boolean passes(Problem<?, ?> problem, TestGraph graph, long space) {
    Throwable thrown = catchThrowable(() -> solveAndVerify(problem, graph, space));
    assertThat(thrown).matches(e -> e == null || e instanceof WrongAnswerException);
    return thrown == null;
  }

  private static void assertRefuted(Problem<?, ?> problem, long space, String flaw) {
    assertThatThrownBy(() -> solveAndVerify(problem, TWO_PARTS, space))
        .isInstanceOf(WrongAnswerException.class)
        .hasMessageContaining(flaw);
  }

  private static void solveAndVerify(Problem<?, ?> problem, TestGraph graph, long space) {
    Solved.by(
        problem,
        new Problem.Order(Auto.NAME, Knobs.DEFAULT, /* verify= */ true),
        graph,
        TestCluster.inProcess(Setup.withSpace(space)));
  }

  private static <E, A> Problem<Graph<E>, A> misreading(
      Problem<Graph<E>, A> problem, Feed.Mapping<E, E> fault) {
    return withFault(
        problem,
        (mpc, graph) ->
            graph.withEdges(
                Feed.of(graph.edges()).map(graph.edges().type(), fault).store(mpc, "fault")),
        (mpc, found) -> found);
  }

  private static <I, A> Problem<I, A> withFault(
      Problem<I, A> problem,
      BiFunction<Mpc, I, I> before,
      BiFunction<Mpc, Dataset<A>, Dataset<A>> after) {
    Auto.Rule<I, A> faulty =
        (mpc, input, knobs) -> {
          Auto.Choice<A> choice = problem.auto().choose(mpc, before.apply(mpc, input), knobs);
          Supplier<Ending<A>> run =
              () -> Found.of(after.apply(mpc, choice.run().get().run().answer()));
          return Optional.of(new Auto.Choice<>(choice.algorithm(), "of a test", run));
        };
    return new Problem<>(
        problem.heading(),
        problem.firstJob(),
        new Auto<>("", /* worksAtAnySpace= */ true, List.of(faulty)),
        problem.algorithms(),
        problem.forms());
  }

  private static Dataset<Edge> one(Mpc mpc, Edge edge) {
    return mpc.distribute(Records.copyOf(Edge.TYPE, List.of(edge)));
  }

  private static Dataset<WeightedEdge> one(Mpc mpc, WeightedEdge edge) {
    return mpc.distribute(Records.copyOf(WeightedEdge.TYPE, List.of(edge)));
  }
}
