package io.roundwise.internal.problems.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.RunException;
import io.roundwise.suite.TestGraph;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoreCheckTest {
  private static String verify(TestGraph graph, long k, String answer, long space) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
    List<InputFile> files =
        List.of(
            cluster.file("g", graph.text()), cluster.file("a", answer).as(InputFile.Role.ANSWER));
    Knobs knobs = Knobs.DEFAULT.withK(k);
    try {
      CoreProblem.CORE_NUMBERS
          .chosenBy(knobs)
          .verify(cluster.mpc(), files, ReadOptions.DETECT, knobs, true);
      return String.join(" ", cluster.mpc().notes());
    } catch (RunException e) {
      return e.getMessage();
    }
  }

  /** Numbers that are all too low support each other, so only an order of leaving shows it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | 0 2/1 2/2 2/-1 1            | Proved: each vertex has its core number
      0 | id,core/0,2/1,2.0/2,2/-1,1  | Proved: each vertex has its core number
      0 | 0 1/1 1/2 1/-1 1            | the core number of the vertex 0 is above 1
      0 | 0 2/1 2/2 2/-1 2            | the vertex -1 has the number 2, but fewer
      0 | 0 2/1 2/2 2                 | the vertex -1 has no core number
      0 | 0 2/1 2/2 2/-1 1.5          | a, line 4: a vertex must be followed by a whole number
      0 | 0/1/2                       | give -k if the answer lists one core
          2 | 0/1/2                       | Proved: the answer is the 2-core
      2 | 0/1/2/-1                    | the vertex -1 has fewer than 2 neighbours
      2 | ''                          | the vertex 0 is in the 2-core, but is left out
      """)
  void saysWhatIsProvedOrNamesACounterExample(long k, String answer, String expected) {
    assertThat(verify(TestGraph.cycle(3).withHub(1), k, answer.replace('/', '\n'), 1000))
        .contains(expected);
  }

  @Property(seed = "1", tries = 30)
  void onlyTheOraclesNumbersPassAtAnySpace(
      @ForAll long seed,
      @ForAll @IntRange(min = -1, max = 1) int error,
      @ForAll @IntRange(min = 100, max = 2000) int space) {
    TestGraph graph = TestGraph.random(seed, 150, 500);
    int top = graph.degeneracy();
    String answer =
        CoreSuite.coreNumbers(graph).entrySet().stream()
            .map(v -> v.getKey() + "\t" + (v.getValue() == top ? top + error : v.getValue()) + "\n")
            .collect(joining());

    assertThat(verify(graph, 0, answer, space))
        .contains(error < 0 ? "is above" : error > 0 ? "but fewer" : "Proved");
  }
}
