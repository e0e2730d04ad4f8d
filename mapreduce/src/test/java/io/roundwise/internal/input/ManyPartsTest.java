package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.Packing;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver looks at a few of many parts, and each task checks that its own is like them. */
class ManyPartsTest {
  private static final int PARTS = 200;

  /** One that the driver does not look at. */
  private static final int ODD = 50;

  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100_000));

  private List<InputFile> parts(String header, String odd) {
    return IntStream.range(0, PARTS)
        .mapToObj(
            i ->
                cluster.file(
                    "part-%05d".formatted(i),
                    i == ODD
                        ? odd
                        : header + "%d,%d,2\n%d,%d,2\n".formatted(i, 1000 + i, i, 2000 + i)))
        .toList();
  }

  private List<String> read(String header, String odd) {
    return Read.of(cluster, parts(header, odd), ReadOptions.DETECT).graph();
  }

  @Test
  void theDriverOpensABoundedNumberOnceEach() {
    Queue<String> opened = new ConcurrentLinkedQueue<>();
    Source counting =
        (file, offset) -> {
          opened.add(file);
          return cluster.mpc().storage().open(file, offset);
        };

    List<TextFile> files =
        new Survey(
                counting, parts("src,dst,weight\n", ""), new Reading(ReadOptions.DETECT, Set.of()))
            .layouts(
                file -> Expected.EDGES,
                List.of(
                    specimen ->
                        Optional.of(Layout.Header.NONE)
                            .filter(
                                any -> specimen.table().hasNames() || specimen.table().isEmpty())));

    assertThat(files).hasSize(PARTS);
    assertThat(opened)
        .hasSize(32)
        .doesNotHaveDuplicates()
        .doesNotContain("input/part-%05d".formatted(ODD));
  }

  @Test
  void likePartsTakeOneJob() {
    assertThat(read("src,dst,weight\n", "src,dst,weight\n")).hasSize(2 * PARTS - 2);
    assertThat(cluster.rounds()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weight,dst,src\n7,9001,9000\n",
        "src;dst;weight\n9000;9001;7\n",
        "\ufeffsrc,dst,weight\r\n9000,9001,7\r\n",
        "# remark\nsrc,dst,weight\n9000,9001,7\n"
      })
  void anUnseenPartOfAnotherFormIsReadInItsOwn(String odd) {
    assertThat(read("src,dst,weight\n", odd)).hasSize(2 * PARTS - 1).contains("9000|9001|7");
  }

  /** Files that are not a tool's parts are each judged by their own values, seen or not. */
  @Test
  void anUnseenFileIsAsAmbiguousAsASeenOne() {
    Random random = new Random(1);
    List<InputFile> files =
        IntStream.range(0, PARTS)
            .mapToObj(
                i ->
                    cluster.file(
                        "day%03d.csv".formatted(i),
                        IntStream.range(0, 20)
                            .mapToObj(
                                row ->
                                    (i == ODD ? "%3$d,%1$d,%2$d\n" : "%d,%d,1\n")
                                        .formatted(random.nextInt(500), random.nextInt(500), row))
                            .collect(Collectors.joining())))
            .toList();

    assertThatThrownBy(
            () ->
                new GraphReader<>(GraphShape.UNWEIGHTED)
                    .read(cluster.mpc(), files, ReadOptions.DETECT))
        .hasMessageStartingWith(
            "day050.csv, line 1: the column number 3 looks as much like a vertex");
  }

  @Test
  void anUnseenFileKeepsItsOwnHeaderFile() {
    List<InputFile> files = new ArrayList<>();
    for (int i = 0; i < PARTS; i++) {
      files.add(
          i == ODD
              ? cluster.file("b_0.csv", "7,9000,9001\n")
              : cluster.file("a_%03d.csv".formatted(i), i + ",1000,2\n"));
    }
    files.add(cluster.file("a_header.csv", "source,target,weight\n"));
    files.add(cluster.file("b_header.csv", "weight,source,target\n"));

    assertThat(Read.of(cluster, files, ReadOptions.DETECT).graph())
        .hasSize(PARTS)
        .contains("9000|9001|7");
  }

  @Test
  void likeFilesOfAnyNameTakeOneJobOnHadoop(@TempDir Path directory) {
    TestCluster hadoop = TestCluster.onHadoop(Setup.withSpace(100_000), directory);
    List<InputFile> files =
        IntStream.range(0, 40)
            .mapToObj(i -> hadoop.file("day" + i + ".csv", "src,dst\n" + i + ",99\n"))
            .toList();

    assertThat(Read.of(hadoop, files, ReadOptions.DETECT).graph()).hasSize(40);
    assertThat(hadoop.rounds()).hasSize(1);
  }

  @Test
  void anUnseenPartMayBeCompressed() throws IOException {
    List<InputFile> parts = new ArrayList<>(parts("", ""));
    parts.set(
        ODD,
        cluster.file(parts.get(ODD).name(), Packing.GZIP.pack("9000,9001,7\n".getBytes(UTF_8))));

    assertThat(Read.of(cluster, parts, ReadOptions.DETECT).graph())
        .hasSize(2 * PARTS - 1)
        .contains("9000|9001|7");
  }

  @Test
  void anUnseenPartThatIsNoTextIsNamed() {
    assertThatThrownBy(() -> read("", "PK\3\4\0\0"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("part-00050, line 1: the file is a zip archive");
  }
}
