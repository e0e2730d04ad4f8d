package io.roundwise.internal.spec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.TestGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of several jobs work on the hashes of names, which no answer may show. */
class HashedNamesTest {
  private static final TestGraph GRAPH = TestGraph.random(1, 3000, 4000);

  /** Names of varying length, some of which share their first words or are not ASCII. */
  private static String nameOf(long vertex) {
    return List.of("", "a long common prefix ", "é", "Z").get((int) (vertex % 4))
        + "v"
        + vertex * 7919 % 10_007;
  }

  private static String text(TestGraph graph) {
    return graph.lines().stream()
        .map(
            line ->
                nameOf(Math.abs(line.u() % 10_007))
                    + ","
                    + nameOf(Math.abs(line.v() % 10_007))
                    + ","
                    + line.weight()
                    + "\n")
        .collect(joining("", "source,target,weight\n", ""));
  }

  private static List<String> solve(
      String command, TestGraph graph, TestCluster cluster, boolean verify) {
    return solve(command, text(graph), cluster, verify);
  }

  private static List<String> solve(
      String command, String text, TestCluster cluster, boolean verify) {
    Solution solution =
        Registry.named(command)
            .solve(
                cluster.mpc(),
                List.of(cluster.file("g.csv", text)),
                ReadOptions.DETECT,
                new Problem.Order(Auto.NAME, Knobs.DEFAULT, verify));
    return cluster.lines(solution.answer().directory()).stream().sorted().toList();
  }

  private static TestCluster withSpace(long words) {
    return TestCluster.inProcess(Setup.withSpace(words));
  }

  @ParameterizedTest
  @ValueSource(longs = {200, 2000, 12_000})
  void aComponentsLabelIsItsSmallestName(long space) {
    SimpleGraph<String, DefaultEdge> oracle = new SimpleGraph<>(DefaultEdge.class);
    for (String line : Iterables.skip(Splitter.on('\n').omitEmptyStrings().split(text(GRAPH)), 1)) {
      List<String> ends = Splitter.on(',').splitToList(line);
      oracle.addVertex(ends.get(0));
      if (!ends.get(0).equals(ends.get(1))) {
        Graphs.addEdgeWithVertices(oracle, ends.get(0), ends.get(1));
      }
    }
    List<String> expected = new ArrayList<>();
    for (Set<String> component : new ConnectivityInspector<>(oracle).connectedSets()) {
      component.forEach(vertex -> expected.add(vertex + "\t" + Collections.min(component)));
    }
    TestCluster cluster = withSpace(space);
    assertThat(solve("components", GRAPH, cluster, /* verify= */ false))
        .isEqualTo(expected.stream().sorted().toList());
    assertThat(cluster.rounds()).doesNotContain("number vertices").endsWith("name labels");
  }

  @Test
  void aNameTooLongForSIsRefusedBeforeTheWorkAndTheStatedSDoes() {
    String text = text(GRAPH) + "x".repeat(400) + "," + "y".repeat(400) + ",1\n";
    TestCluster small = withSpace(300);
    assertThatThrownBy(() -> solve("components", text, small, /* verify= */ false))
        .hasMessageContainingAll("names this long", "--space 440 ");
    assertThat(small.rounds()).doesNotContain("eliminate vertices");
    for (String command : List.of("components", "weighted-matching", "edge-color")) {
      assertThat(solve(command, text, withSpace(440), /* verify= */ false))
          .anyMatch(line -> line.startsWith("x".repeat(400)));
    }
  }

  @Test
  void tiesOfASpanningForestStillBreakByName() {
    assertThat(solve("mst", GRAPH, withSpace(2000), /* verify= */ false))
        .isEqualTo(solve("mst", GRAPH, withSpace(1_000_000), /* verify= */ false));
  }

  @Thorough
  @ParameterizedTest
  @ValueSource(
      strings = {
        "matching",
        "weighted-matching",
        "mis",
        "vertex-cover",
        "color",
        "edge-color",
        "orient"
      })
  void anAnswerPassesItsCheckByNameAndIsTheSameUnderAnyLineOrder(String command) {
    TestCluster cluster = withSpace(2000);
    List<String> lines = solve(command, GRAPH, cluster, /* verify= */ false);
    assertThat(cluster.rounds()).doesNotContain("number vertices").endsWith("name vertices");
    TestCluster otherTasks = TestCluster.inProcess(Setup.withSpace(2000).withTasks(9000, 3));
    assertThat(solve(command, GRAPH.reordered(2), otherTasks, /* verify= */ true)).isEqualTo(lines);

    TestCluster checker = withSpace(1_000_000);
    InputFile answer = checker.file("part", String.join("\n", lines));
    Registry.named(command)
        .verify(
            checker.mpc(),
            List.of(
                checker.file("g.csv", text(GRAPH)),
                new InputFile(
                    answer.uri(),
                    answer.name(),
                    answer.length(),
                    0,
                    InputFile.Role.ANSWER,
                    /* isResult= */ true)),
            ReadOptions.DETECT,
            Knobs.DEFAULT,
            /* maximal= */ true);
    assertThat(checker.mpc().notes()).anyMatch(note -> note.startsWith("Proved"));
  }
}
