package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static List<WeightedEdge> read(String name, byte[] bytes, long splitBytes) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100).withTasks(splitBytes, 1));
    List<InputFile> files = List.of(cluster.file(name, bytes));
    return cluster.records(
        new GraphReader<>(GraphShape.WEIGHTED)
            .read(cluster.mpc(), files, ReadOptions.DETECT)
            .graph()
            .edges());
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static String path(int edges) {
    return IntStream.range(0, edges).mapToObj(i -> i + " " + (i + 1) + "\n").collect(joining());
  }

  @Property(seed = "1", tries = 300)
  void anyLayoutGivesTheSameEdgesAtAnySplitSize(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int splitBytes) {
    Random random = new Random(seed);
    Supplier<String> gap = () -> List.of(" ", "\t", " \t ").get(random.nextInt(3));
    Supplier<String> lineEnd = () -> List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "\uFEFF" : "");
    List<WeightedEdge> edges = new ArrayList<>();
    for (int i = random.nextInt(20); i > 0; i--) {
      text.append(List.of("# 1 2", "% x", "", "  ").get(random.nextInt(4))).append(lineEnd.get());
      long u = random.nextLong() >> random.nextInt(60);
      long v = u ^ (1 + random.nextInt(9));
      double weight = random.nextBoolean() ? 1 : random.nextGaussian();
      edges.add(new WeightedEdge(weight, Math.min(u, v), Math.max(u, v)));
      text.append(random.nextBoolean() ? gap.get() : "").append(u).append(gap.get()).append(v);
      text.append(weight == 1 ? "" : gap.get() + weight);
      text.append(i == 1 && random.nextBoolean() ? "" : lineEnd.get());
    }

    assertThat(read("g.txt", text.toString().getBytes(UTF_8), splitBytes)).isEqualTo(edges);
  }

  @Property(seed = "2", tries = 100)
  void theFirstBadLineIsNamedFromAnySplit(
      @ForAll @IntRange(max = 200) int before,
      @ForAll @IntRange(min = 1, max = 900) int splitBytes,
      @ForAll boolean crlf) {
    String text = path(before) + "7\n" + path(50) + "8\n";
    byte[] bytes = (crlf ? text.replace("\n", "\r\n") : text).getBytes(UTF_8);

    assertThatThrownBy(() -> read("g.txt", bytes, splitBytes))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g.txt, line " + (before + 1) + ": an edge needs two vertices");
  }

  @Test
  void aCrLfThatStraddlesTheReadBufferIsOneBreak() {
    for (int padding = 65_530; padding < 65_540; padding++) {
      byte[] bytes = ("#".repeat(padding) + "\r\n1 2\r\n3\r\n").getBytes(UTF_8);

      assertThatThrownBy(() -> read("g.txt", bytes, 1 << 20))
          .hasMessageStartingWith("g.txt, line 3:");
    }
  }

  @Test
  void linesAreNumberedInEachFile() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100).withTasks(50, 1));
    List<InputFile> files =
        List.of(
            cluster.file("a", path(30)), cluster.file("b", ""), cluster.file("c", path(9) + "1"));

    assertThatThrownBy(
            () ->
                new GraphReader<>(GraphShape.UNWEIGHTED)
                    .read(cluster.mpc(), files, ReadOptions.DETECT))
        .hasMessageStartingWith("c, line 10:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-inf", "1e400", "heavy"})
  void aWeightMustBeAFiniteNumber(String weight) {
    assertThatThrownBy(() -> read("g.txt", ("1 2 3\n2 3 " + weight).getBytes(UTF_8), 100))
        .hasMessageStartingWith(
            "g.txt, line 2: the weight '" + weight + "' is not a finite number");
  }

  @Test
  void aLineAboveTheLimitIsRefused() {
    byte[] bytes = ("1 2\n" + "3".repeat(Lines.MAX_LINE_BYTES + 1) + "\n").getBytes(UTF_8);

    assertThatThrownBy(() -> read("g.txt", bytes, 5 << 20))
        .hasMessage("g.txt, line 2: the line is longer than the limit of 16 MiB");
  }

  @Test
  void gzipIsReadWholeWhateverTheFileIsCalled() throws IOException {
    byte[] twoMembers = com.google.common.primitives.Bytes.concat(gzip(path(500)), gzip("8 9 2\n"));

    assertThat(read("g.txt", twoMembers, 64)).hasSize(501).endsWith(new WeightedEdge(2, 8, 9));
  }

  @Test
  void gzipCutOffAnywhereIsRefused() throws IOException {
    byte[] whole = gzip(path(100));
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);

      assertThatThrownBy(() -> read("g.gz", cut, 64))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("g.gz, line \\d+: the gzip data is (cut off|damaged).*");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 8000, 60_000})
  void spaceFollowsTheVertexSetAlone(int vertices) {
    List<String> lines = new ArrayList<>(path(vertices - 1).lines().toList());
    Set<Long> spaces = new HashSet<>();
    for (int splitBytes : new int[] {40_000, 1 << 20}) {
      Collections.shuffle(lines, new Random(splitBytes));
      TestCluster cluster = TestCluster.inProcess(Setup.withSpace("8n").withTasks(splitBytes, 1));
      List<InputFile> files = List.of(cluster.file("g", String.join("\n", lines)));
      new GraphReader<>(GraphShape.UNWEIGHTED).read(cluster.mpc(), files, ReadOptions.DETECT);
      spaces.add(cluster.mpc().space());
    }

    long slack = vertices < DistinctSketch.KEPT ? 0 : 8 * vertices / 25;
    assertThat(Iterables.getOnlyElement(spaces))
        .isBetween(8L * vertices - slack, 8L * vertices + slack);
  }
}
