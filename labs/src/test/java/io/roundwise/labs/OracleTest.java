package io.roundwise.labs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A grader that let a wrong answer through would teach the wrong thing. */
class OracleTest {
  private final TestGraph twoSquares = TestGraph.cycles(8, 2);

  private List<String> table(int[] values) {
    return new ArrayList<>(
        IntStream.range(0, values.length).mapToObj(v -> v + "\t" + values[v]).toList());
  }

  @Test
  void aTableMustHaveEachRightLineOnce() {
    List<String> lines = table(new int[] {2, 2, 2, 2, 2, 2, 2, 2});
    assertThat(Oracle.degrees(twoSquares, Lists.reverse(lines))).isEmpty();
    assertThat(Oracle.degrees(twoSquares, lines.subList(1, 8)))
        .hasValue("the line '0 2' is missing");
    assertThat(Oracle.degreesAboveTheMean(twoSquares, List.of())).isEmpty();
    lines.add("3\t2");
    assertThat(Oracle.degrees(twoSquares, lines)).hasValue("the line '3 2' is there twice");
    assertThat(Oracle.degrees(twoSquares, List.of("3\t1")))
        .hasValue("the line '3 1' should be '3 2'");
    assertThat(Oracle.degrees(twoSquares, List.of("8\t2")))
        .hasValue("the line '8 2' should not be there");
  }

  @Test
  void sortedEdgesMustBeInOrder() {
    TestGraph triangle = TestGraph.cycles(3, 1);
    assertThat(Oracle.sortedEdges(triangle, List.of("0\t1", "0\t2", "1\t2"))).isEmpty();
    assertThat(Oracle.sortedEdges(triangle, List.of("0\t2", "0\t1", "1\t2")))
        .hasValue("line 1 is '0 2', and should be '0 1'");
  }

  @Test
  void aMatchingMustBeOneAndMaximal() {
    TestGraph triangle = TestGraph.cycles(3, 1);
    assertThat(Oracle.maximalMatching(triangle, List.of("2\t1"))).isEmpty();
    assertThat(Oracle.maximalMatching(triangle, List.of()).orElseThrow()).contains("not maximal");
    assertThat(Oracle.maximalMatching(triangle, List.of("0\t1", "1\t2")).orElseThrow())
        .contains("shares a vertex");
    assertThat(Oracle.maximalMatching(triangle, List.of("0\t7")).orElseThrow())
        .contains("not an edge");
  }

  @Test
  void eachCycleMustBeNamedOnce() {
    int[] labels = twoSquares.components();
    String other = Integer.toString(Ints.max(labels));
    String same = Integer.toString(Ints.lastIndexOf(labels, 0));
    assertThat(Oracle.oneVertexOfEachCycle(twoSquares, List.of(same, other))).isEmpty();
    assertThat(Oracle.oneVertexOfEachCycle(twoSquares, List.of("0")))
        .hasValue("no line is on the cycle through " + other);
    assertThat(Oracle.oneVertexOfEachCycle(twoSquares, List.of("0", same)).orElseThrow())
        .contains("same cycle");
  }

  @Test
  void onATriangleEachStepTriplesTheSum() {
    int each =
        BigInteger.valueOf(3).modPow(BigInteger.valueOf(16), BigInteger.valueOf(1009)).intValue();
    assertThat(Oracle.diffusion(TestGraph.cycles(3, 1), table(new int[] {each, each, each})))
        .isEmpty();
  }
}
