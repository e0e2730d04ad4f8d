package io.roundwise.internal.cli;

import static io.roundwise.internal.cli.Invocation.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.hadoop.InputFiles;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files of a directory or a glob are the input. */
class WhichFilesTest {
  private static final Configuration CONF = new Configuration();

  @TempDir Path directory;

  private Path put(String name, String text) throws IOException {
    Path file = directory.resolve("t").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private void putEdges(String... names) throws IOException {
    for (String name : names) {
      put(name, "1 2\n");
    }
  }

  private List<InputFile> find(String input, boolean asListed) {
    return InputFiles.find(directory + "/" + input, asListed, List.of(), CONF);
  }

  private List<String> names(String input, boolean asListed) {
    return find(input, asListed).stream()
        .map(file -> file.name().substring((directory + "/t/").length()))
        .toList();
  }

  private List<String> read(String input) {
    return names(input, /* asListed= */ false);
  }

  private List<String> listed(String input) {
    return names(input, /* asListed= */ true);
  }

  private void assertRefused(String input, String... phrases) {
    assertThatThrownBy(() -> read(input))
        .as(input)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases);
  }

  @Test
  void aPartitionMayStartWithAnUnderscore() throws IOException {
    putEdges("_day=1/a", "_day=2/a", "b", "_tmp.day=3/a", "_temporary/0/a", "_SUCCESS", ".b.crc");

    assertThat(read("t")).containsExactly("_day=1/a", "_day=2/a", "b");
    assertThat(read("t/*")).isEqualTo(read("t"));
    assertThat(read("t/*/*")).containsExactly("_day=1/a", "_day=2/a");
    assertThat(read("t/_temp*/{0/a,1/a}")).containsExactly("_temporary/0/a");
    assertThat(listed("t")).containsExactly("b");
    assertThat(listed("t/*/a")).containsExactly("_day=1/a", "_day=2/a", "_tmp.day=3/a");
  }

  @ParameterizedTest
  @CsvSource({
    "b.csv._COPYING_, 3 4",
    "FlumeData.1.tmp, 3 4",
    "part-0-1.inprogress.3f2a, 3 4",
    "q.csv.metadata, hive",
    "manifest, '{ \"entries\": []}'",
    "unload_manifest, '{\"entries\": []}'",
    "q-manifest.csv, s3://bucket/t/city=New York/a"
  })
  void whatWritersLeaveIsPassedOverAndNamed(String name, String text) throws IOException {
    putEdges("a");
    put(name, text);

    assertThat(read("t")).containsExactly("a");
    assertThat(read("t/*")).containsExactly("a");
    assertThat(InputFile.notesOf(find("t", /* asListed= */ false)))
        .singleElement()
        .asString()
        .contains(name, "--files listed");
    assertThat(read("t/" + name)).containsExactly(name);
    assertThat(listed("t")).containsExactlyInAnyOrder("a", name);
  }

  @Test
  void aManifestThatHoldsRowsIsData() throws IOException {
    put("ship-manifest.csv", "http://a.example/,http://b.example/\n");

    assertThat(read("t")).containsExactly("ship-manifest.csv");
  }

  private void putBatch(String batch, String... files) throws IOException {
    put(
        "_spark_metadata/" + batch,
        Stream.of(files)
            .map("\n{\"path\":\"hdfs://old/place/%s\",\"action\":\"add\"}"::formatted)
            .collect(Collectors.joining("", "v1", "")));
  }

  @Test
  void aStreamingSinkHoldsWhatItsLogSays() throws IOException {
    putEdges("k=a b/p0", "k=a b/p1", "k=c/p1", "k=c/p2", "k=c/expired");
    putBatch("8", "k=c/expired");
    putBatch("9.compact", "k=a%20b/p0");
    putBatch("10", "k=c/p1");
    putBatch(".11.tmp", "k=c/p2");

    for (String whole : List.of("t", "t/*", "t/*/p*", "*")) {
      assertThat(read(whole)).as(whole).containsExactly("k=a b/p0", "k=c/p1");
    }
    assertThat(read("t/k=c")).containsExactly("k=c/p1");
    assertThat(read("t/k=c/p1")).containsExactly("k=c/p1");
    assertRefused("t/k=c/p2", "_spark_metadata", "--files listed");
    assertThat(listed("t")).hasSize(5);

    putBatch("11", "k=c/lost");
    assertRefused("t", "lacks lost", "glob");
    assertRefused("t/k=c", "lacks lost", "glob");
    assertThat(read("t/k=a b")).containsExactly("k=a b/p0");
    assertThat(read("t/*")).hasSize(2);
    putBatch("13");
    assertRefused("t/*", "_spark_metadata lacks batch 12", "--files listed");
  }

  @Test
  void onlyCommittedTransactionsCount() throws IOException {
    putEdges("p-tid-1-cleaned", "p-tid-2-old", "p-tid-3-new", "p-tid-3-failed", "p-tid-4-open");
    put("_committed_2", "{\"added\":[\"p-tid-2-old\"],\"removed\":[]}");
    put("_committed_3", "{\"added\":[\"p-tid-3-new\"],\"removed\":[\"p-tid-2-old\"]}");
    put("_started_3", "");
    put("_started_4", "");

    assertThat(read("t")).containsExactly("p-tid-1-cleaned", "p-tid-3-new");
    assertThat(read("t/p*")).isEqualTo(read("t"));
    assertRefused("t/p-tid-4-open", "_committed_", "--files listed");
    assertThat(listed("t")).hasSize(5);

    Files.move(directory.resolve("t/p-tid-3-new"), directory.resolve("t/p-renamed"));
    Files.delete(directory.resolve("t/p-tid-1-cleaned"));
    assertThat(read("t")).containsExactly("p-renamed");
    Files.delete(directory.resolve("t/p-renamed"));
    assertRefused("t", "lacks p-tid-3-new, which its _committed_ file lists");

    put("_committed_5", "{\"added\":[],\"removed\":[\"p-tid-1-cleaned\",\"p-tid-3-new\"]}");
    put("_SUCCESS", "");
    assertThat(read("t")).containsExactly("_SUCCESS");

    put("_committed_4", "{\"added\":[");
    assertRefused("t", "_committed_4 is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t/*", "t/*/0*", "t/0*", "t/base_0000002", "t/delta*"})
  void noPartOfATransactionalTableIsRead(String input) throws IOException {
    putEdges("000000_0", "base_0000002/000000_0", "delta_0000001_0000001_0000/000000_0");

    assertRefused(input, "is a transactional Hive table", "--files listed");
    assertThat(listed(input)).isNotEmpty();
  }

  @Test
  void aDeltaTablesFilesNeedNoSuffix() throws IOException {
    putEdges("_delta_log/0.json", "day=1/20240101_1");

    assertRefused("t/day=1", "is a Delta table");
  }

  @Test
  void aLinkIntoATableIsJudgedByThatTable() throws IOException {
    putEdges("k=c/p1", "k=c/failed", "delta/_delta_log/0.json", "delta/day=1/a");
    putBatch("0", "k=c/p1");
    Files.createSymbolicLink(directory.resolve("today"), Path.of("t/k=c"));
    Files.createSymbolicLink(directory.resolve("latest"), Path.of("t/delta/day=1"));

    assertThat(find("today", /* asListed= */ false))
        .extracting(InputFile::baseName)
        .containsExactly("p1");
    assertRefused("latest", "is a Delta table");
    assertThat(find("latest", /* asListed= */ true)).hasSize(1);
  }

  @Test
  void aDirectoryWithTwoNamesIsReadOnce() throws IOException {
    putEdges("day=1/a", "day=2/a");
    Files.createSymbolicLink(directory.resolve("t/current"), Path.of("day=2"));

    assertThat(read("t")).containsExactly("day=1/a", "day=2/a");
    assertThat(read("t/*/a")).isEqualTo(read("t"));
    assertThat(read("t/current")).containsExactly("current/a");
    assertThat(listed("t")).hasSize(3);
  }

  @Test
  void namesAloneMakeNoManagedTable() throws IOException {
    putEdges("data/a.parquet", "metadata/a.metadata.json", "days/base_20240101/a");

    assertThat(read("t/data")).containsExactly("data/a.parquet");
    assertRefused("t/days", "the glob '" + directory + "/t/days/*' with --files listed");
    assertThat(listed("t/days/*")).containsExactly("days/base_20240101/a");
  }

  @Test
  void theFileOfAnOptionIsNoEdgesUnlessItIsAllThatThereIs() throws IOException {
    Path people = put("people.csv", "id,age\n1,30\n3,30\n");
    Path table = put("edges.csv", "src,dst\n1,2\n").getParent();
    Path output = directory.resolve("out");

    assertThat(Invocation.of("components", table, output, "--vertices", people).succeeds().out())
        .contains("Passed over " + people);
    assertThat(answer(output)).containsExactly("1\t1", "2\t1", "3\t3");
    Invocation.of("components", people, output, "--vertices", people, "--overwrite").succeeds();
    assertThat(answer(output)).containsExactly("1\t1", "3\t1", "30\t1");
  }

  @Test
  void anEmptyTableStaysEmptyBesideItsResult() throws IOException {
    putEdges("day=1/_SUCCESS", "out/part-0", "out/_run.json");

    for (String input : List.of("t", "t/*", "t/day=1/*")) {
      assertThat(read(input)).as(input).containsExactly("day=1/_SUCCESS");
    }
  }

  @Test
  void aLinkMustLeadToData() throws IOException {
    putEdges("day=1/a");
    Path link = directory.resolve("t/day=2");
    Files.createSymbolicLink(directory.resolve("t/.#lock"), Path.of("nowhere"));
    Files.createSymbolicLink(link, Path.of("day=1"));
    assertThat(read("t")).containsExactly("day=1/a");

    for (String target : List.of("nowhere", "day=2")) {
      Files.delete(link);
      Files.createSymbolicLink(link, Path.of(target));
      for (String input : List.of("t", "t/*", "t/*/a", "t/day=2", "t/day=2/*", "*/day=2")) {
        assertRefused(input, "day=2: the link leads to no file");
      }
      assertThat(listed("t")).containsExactly("day=1/a");
    }
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of(".."));
    assertRefused("t", "day=2: the link leads to a directory above it");
  }

  @Test
  void resultsAreInputOnlyAmongThemselves() throws IOException {
    putEdges("r1/part-0", "r1/_run.json", "r2/part-0", "r2/_run.json", ".r3.roundwise/part-0");
    List<String> parts = List.of("r1/part-0", "r2/part-0");

    assertRefused("t", "result of Roundwise", "glob");
    assertThat(read("t/*")).isEqualTo(parts);
    assertThat(read("t/*/part-*")).isEqualTo(parts);
    assertThat(listed("t")).isEqualTo(parts);

    putEdges("raw");
    assertThat(read("t")).containsExactly("raw");
    assertThat(read("t/*")).containsExactly("raw");
    assertThat(read("t/{r1,raw}")).containsExactly("r1/part-0", "raw");
  }

  @Test
  void aRunIntoItsInputCanBeRepeated() throws IOException {
    Path input = put("numbers", "2\n1\n").getParent();
    Path output = input.resolve("out");
    Invocation.of("sort", input, output).succeeds();

    assertThat(Invocation.of("sort", input, output, "--overwrite").succeeds().out())
        .contains("Passed over " + output);
    assertThat(answer(output)).containsExactly("1", "2");
    assertThat(Invocation.of("preview", "sort", input).succeeds().out()).contains("Passed over");
    Invocation.of("sort", input, directory.resolve("all"), "--files", "listed").succeeds();
    assertThat(answer(directory.resolve("all"))).containsExactly("1", "1", "2", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"components --columns a,b --threshold 1", "sort", "intervals"})
  void aJobThatWroteNoRowsLeftAnEmptyInput(String command) throws IOException {
    Path input = put("_SUCCESS", "{\"committer\": \"magic\"}\n").getParent();

    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of(input, directory.resolve("out")));

    Invocation.of(words.toArray()).succeeds();
    Invocation.of("preview", words.get(0), input).succeeds();

    assertThat(answer(directory.resolve("out"))).isEmpty();
  }
}
