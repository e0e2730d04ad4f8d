package io.roundwise.internal.problems.euclidean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.suite.Table;
import io.roundwise.suite.TableSuite;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The suite of every Euclidean spanning tree algorithm. The oracle is Prim's, over all pairs. */
abstract class EuclideanMstSuite extends TableSuite {
  EuclideanMstSuite(String algorithm) {
    super(EuclideanMstProblem.EUCLIDEAN_MST, algorithm);
  }

  /** At a lower ε, the nets of the plane would hold every point of these inputs. */
  @Override
  protected final Knobs knobs() {
    return Knobs.DEFAULT.withEpsilon(0.35);
  }

  @Override
  protected final Table random(long seed, int size) {
    return Table.points(seed, size, 1 + Math.floorMod(seed, 2));
  }

  @Override
  protected final List<Table> awkward() {
    return Table.awkwardPoints();
  }

  @Override
  protected final void check(Table input, Answer answer) {
    int n = input.rows().size();
    assertThat(answer.rows()).hasSize(Math.max(0, n - 1));
    var trees =
        new org.jgrapht.alg.util.UnionFind<>(
            IntStream.rangeClosed(1, n).boxed().collect(Collectors.toSet()));
    double total = 0;
    for (double[] edge : answer.rows()) {
      assertThat(trees.inSameSet((int) edge[0], (int) edge[1])).isFalse();
      trees.union((int) edge[0], (int) edge[1]);
      assertThat(edge[2])
          .isCloseTo(
              Table.distance(
                  input.rows().get((int) edge[0] - 1), input.rows().get((int) edge[1] - 1)),
              within(1e-12 * edge[2]));
      total += edge[2];
    }
    assertThat(answer.value()).isCloseTo(total, within(1e-9 * total));
    compareWithOptimum(input, answer);
  }

  @Override
  protected final void compareWithOptimum(Table input, Answer answer) {
    String notes = String.join(" ", answer.run().notes());
    Matcher coarser = Pattern.compile("an epsilon of ([\\d.]+\\d)").matcher(notes);
    double epsilon = coarser.find() ? Double.parseDouble(coarser.group(1)) : knobs().epsilon();
    assertThat(answer.value())
        .isLessThanOrEqualTo(
            shortest(input) * (1 + (notes.contains("Chose exact") ? 1e-9 : epsilon)));
  }

  static double shortest(Table input) {
    List<double[]> points = input.rows();
    double[] away = new double[points.size()];
    Arrays.fill(away, Double.MAX_VALUE);
    double total = 0;
    for (int added = 1, last = 0; added < points.size(); added++) {
      away[last] = Double.NaN;
      int next = -1;
      for (int i = 0; i < away.length; i++) {
        if (!Double.isNaN(away[i])) {
          away[i] = Math.min(away[i], Table.distance(points.get(i), points.get(last)));
          next = next < 0 || away[i] < away[next] ? i : next;
        }
      }
      total += away[next];
      last = next;
    }
    return total;
  }
}
