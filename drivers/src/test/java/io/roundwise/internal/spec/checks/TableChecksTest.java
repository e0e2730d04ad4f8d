package io.roundwise.internal.spec.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of points, sets and intervals, on answers as another tool might write them. */
class TableChecksTest {
  private static final String POINTS = "0 0/0 2/10 0/10 2";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      k-means       | 1 0/2 0/3 1/4 1     | 0 1/10 1     | nearest of 2 distinct centres, and the squared distances add up to 4
      k-center      | 1 0/2 0/3 1/4 1     | 0 0/10 0     | the largest distance is 2
      k-means       | 1 0/2 1/3 1/4 1     | 0 1/10 1     | the point 2 is nearer to centre 0
      k-means       | 1 0/2 0/3 1         | 0 1/10 1     | the point 4 has no cluster
      k-means       | 1 0/2 0/3 1/4 1/4 1 | 0 1/10 1     | the point 4 is listed twice
      k-means       | 0 0/1 0/2 1/3 1     | 0 1/10 1     | there is no point 0
      k-means       | 1 0/2 0/3 1/4 2     | 0 1/10 1     | the point 4 is in cluster 2, which has no centre
      k-means       | 1 0/2 0/3 1/4 1     | 0 1/0 1      | two centres are the same
      k-means       | 1 0/2 0/3 1/4 1     | 0 1/10 1/5 5 | it has 3 centres, but k is 2
      k-means       | 1 0/2 0/3 1/4 1     | 0/10         | the centres have 1 dimension, and the points 2
      k-means       | 1 0.5               | 0 1/10 1     | a, line 1: a line of the answer must start with whole numbers
      euclidean-mst | 1 2/3 4/3 1         | ''           | Proved: the answer is a spanning tree
      euclidean-mst | 1 2 2/3 4 2/1 3 9   | ''           | the points 1 and 3 are 10 apart
      euclidean-mst | 1 2/3 4             | ''           | it has 2 edges, but a tree of the points has 3
      euclidean-mst | 1 2/2 3/1 3         | ''           | the points 1 and 4 are not connected
      euclidean-mst | 1 2/2 3/3 5         | ''           | there is no point 5
      max-cover     | 2/3                 | ''           | 2 distinct sets, which cover 3 items
      max-cover     | 2/2                 | ''           | the set 2 is listed twice
      max-cover     | 5                   | ''           | there is no set 5
      max-cover     | 1/2/3               | ''           | it has 3 sets, but k is 2
      """)
  void judgesAnswersAboutPointsAndSets(
      String command, String answer, String centres, String verdict) {
    assertThat(verify(command, POINTS, answer, centres)).contains(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5 9 3/0 5 3 | Proved: the intervals are the input's
      0 5 3/2 7 5 | the interval from 2 to 7 with weight 5 overlaps
      0 5 4       | the interval from 0 to 5 with weight 4 is there more often
      5 5 1/5 5 1 | the interval from 5 to 5 with weight 1 is there more often
      """)
  void judgesIntervals(String answer, String verdict) {
    assertThat(verify("intervals", "0 5 3/5 9 3/2 7 5/5 5 1", answer, "")).contains(verdict);
  }

  private static String verify(String command, String input, String answer, String centres) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<InputFile> files =
        List.of(
            cluster.file("in", input.replace('/', '\n')),
            cluster.file("a", answer.replace('/', '\n')).as(InputFile.Role.ANSWER),
            cluster.file("c", centres.replace('/', '\n')).as(InputFile.Role.CENTRES));
    try {
      Registry.named(command)
          .verify(cluster.mpc(), files, ReadOptions.DETECT, Knobs.DEFAULT.withK(2), true);
      return String.join(" ", cluster.mpc().notes());
    } catch (WrongAnswerException | InputException e) {
      return e.getMessage();
    }
  }
}
