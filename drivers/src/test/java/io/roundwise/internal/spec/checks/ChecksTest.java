package io.roundwise.internal.spec.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers as another tool might write them, right and wrong. */
class ChecksTest {
  /** A square with a heavy diagonal and tied sides, and an edge apart from it. */
  private static final String GRAPH = "1 2 1\n2 3 1\n3 4 1\n4 1 1\n1 3 5\n3 1 9\n8 9 2\n";

  private static String verify(String command, String graph, String answer, long space) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
    List<InputFile> files =
        List.of(
            cluster.file("g", graph),
            cluster.file("a", answer.replace('/', '\n')).as(InputFile.Role.ANSWER));
    try {
      Registry.problems().stream()
          .filter(p -> p.command().equals(command))
          .forEach(p -> p.verify(cluster.mpc(), files, ReadOptions.DETECT, Knobs.DEFAULT, true));
      return String.join(" ", cluster.mpc().notes());
    } catch (WrongAnswerException e) {
      return e.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matching   | 3 1/9 8                  | Proved: the answer is a matching of the graph, and maximal
          matching   | 1 2/8 9                  | not maximal: the edge between 3 and 4 could be added
          matching   | 1 2/2 3/8 9              | the vertex 2 is matched twice
          matching   | 2 4/1 3/8 9              | the graph has no edge between 2 and 4
          matching   | 1 3/3 1/8 9              | the edge between 1 and 3 is listed twice
          matching   | 1 3/8 x                  | the graph has no edge between '8' and 'x'
          weighted-matching | 1 3 9/9 8       | Proved: the answer is a matching of the graph, with the right weights
          weighted-matching | 1 3 5/8 9 2     | the edge between 1 and 3 weighs 9
          weighted-matching | 1 3 9/3 4 1     | the vertex 3 is matched twice
          weighted-matching | 2 4 1           | the graph has no edge between 2 and 4
          mis | 2/4/8                        | Proved: the answer is an independent set of the graph, and maximal
          mis | 1/3/8                        | 1 and 3 are both in the set, but are neighbours
          mis | 2/8                          | not maximal: the vertex 4 could be added
          orient | 1 2/2 3/3 4/4 1/1 3/9 8   | the largest out-degree is 2
          orient | 1 2/2 3/3 4/4 1/9 8       | the edge between 1 and 3 is missing
          orient | 1 2/2 1                   | the edge between 1 and 2 is listed twice
          color | 1 0/2 1/3 2/4 1/8 0/9 1    | Proved: each vertex has one colour
          color | 1 red/2 blue/3 red/4 blue/8 red/9 blue | '1' and '3' are neighbours, but have the same colour
          color | 1 0/2 1/3 2/4 1/8 0        | the vertex 9 has no colour
          edge-color | 1 2 0/2 3 1/3 4 0/4 1 1/1 3 2/8 9 0 | Proved: each edge has one colour
          edge-color | 1 2 0/2 3 1/3 4 0/4 1 2/1 3 2/8 9 0 | two edges at 1 have the colour 2
          edge-color | 1 2/2 3/3 4/4 1/1 3/8 9 | the edge between 1 and 2 has no colour
          edge-color | from to color/1 2 0/2 3 1/3 4 0/4 1 1/1 3 2/8 9 0 | Proved: each edge has one colour
          min-cut | 1/2                      | one side of a cut of size 3
          min-cut | 1/2/3/4/8/9              | one side of the cut has no vertex
          vertex-cover | 1/3/9               | Proved: the answer covers every edge
          vertex-cover | vertex/1/3/9        | Proved: the answer covers every edge
          vertex-cover | 2/4/8               | the edge between 1 and 3 is not covered
          vertex-cover | 1/3/9/3             | the vertex 3 is listed twice
          vertex-cover | 1/3/9/7             | the graph has no vertex 7
          components | 1 1/2 1/3 1/4 1/8 8/9 8  | and that label is the component's smallest vertex
          components | 1 0/2 0/3 0/4 0/8 7/9 7  | Not proved: that labels are the smallest
          components | 1 1/2 1/3 1/4 1/8 1/9 1  | 1 and 8 have the same label, but are not connected
          components | 1 1/2 1/3 1/4 4/8 8/9 8  | 1 and 4 are neighbours, but have different labels
          components | 1 1/2 1/3 1/4 1/8 8      | the vertex 9 has no label
          components | 1 1/2 1/3 1/4 1/8 8/9 8/9 8 | the vertex 9 is listed twice
          components | 1 1/2 1/3 1/4 1/8 8/9 8/7 7 | the graph has no vertex 7
          mst        | 2 3/3 4/4 1/8 9          | and minimum: every other edge
          mst        | 1 2 1/3 4 1/1 3 5/8 9 2  | not minimum: the edge between 1 and 4 weighs 1, less than
          mst        | 1 2/2 3/3 4/4 1/8 9      | the edges that are connected to 1 hold a cycle
          mst        | 1 2/2 3/3 4              | not spanning: 8 and 9
          mst        | 1 2 1/2 3 1/3 4 1/8 9 3  | the edge between 8 and 9 weighs 2
          """)
  void saysWhatIsProvedOrNamesACounterExample(String command, String answer, String expected) {
    assertThat(verify(command, GRAPH, answer, 1000)).contains(expected);
  }

  @Test
  void aMatchingIsCheckedAtAnySpaceAroundAHub() {
    String star =
        IntStream.range(1, 3000)
            .mapToObj(i -> "0 " + i + "\n" + i + " -" + i + "\n")
            .collect(joining());
    String answer = IntStream.range(1, 2999).mapToObj(i -> i + " -" + i + "/").collect(joining());

    assertThat(verify("matching", star, answer + "0 2999", 100)).contains("Proved");
    assertThat(verify("matching", star, answer, 100))
        .contains("between -2999 and 2999 could be added");
  }
}
