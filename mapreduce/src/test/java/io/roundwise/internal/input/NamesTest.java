package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.graph.Edge;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.names.Name;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Randomness;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final String INTEGERS =
      IntStream.range(0, 400).mapToObj(i -> i + "," + (i + 1) + "\n").collect(joining());

  @Property(seed = "1", tries = 200)
  void csvAsPeopleSaveItGivesTheCleanGraph(
      @ForAll long seed, @ForAll @IntRange(min = 50, max = 9000) int splitBytes)
      throws IOException {
    Random random = new Random(seed);
    List<String> middles = List.of("é", " ", ",", ";", "\"", "\n", "\t", "\\", "€", "\"\"");
    Supplier<String> name =
        () ->
            "n"
                + middles.get(random.nextInt(random.nextInt(20) == 0 ? middles.size() : 2))
                + random.nextInt(50);
    char separator = ",;\t".charAt(random.nextInt(3));
    StringBuilder text = new StringBuilder();
    Set<String> expected = new TreeSet<>();
    CSVFormat.Builder format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setRecordSeparator(List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
            .setQuoteMode(random.nextInt(4) == 0 ? QuoteMode.ALL : QuoteMode.MINIMAL);
    try (CSVPrinter csv = new CSVPrinter(text, format.get())) {
      if (random.nextBoolean()) {
        csv.printRecord("Contacts, May", "", "", "");
      }
      csv.printRecord("Note", "Target", "SOURCE", "weight");
      for (int row = random.nextInt(300); row >= 0; row--) {
        String u = name.get();
        String v = "m" + name.get();
        double weight = random.nextInt(99) / 4.0;
        expected.add(Read.line(u, v, weight));
        csv.printRecord(
            "x", v, u, separator == ';' ? Double.toString(weight).replace('.', ',') : weight);
        if (random.nextInt(9) == 0) {
          csv.printRecord("", "", "", "");
        }
      }
    }
    Charset charset =
        Charset.forName(
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4)));
    String mark = charset.name().startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";

    assertThat(
            Read.of("g.csv", (mark + text).getBytes(charset), ReadOptions.DETECT, splitBytes)
                .graph())
        .isEqualTo(List.copyOf(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"late", "\"la\nte\"", "l\u00e2te"})
  void whatOnlyTheLastLineShowsStillCounts(String field) {
    Read read =
        Read.of("g.csv", (INTEGERS + "7," + field).getBytes(ISO_8859_1), ReadOptions.DETECT, 500);

    assertThat(read.graph()).hasSize(401).contains("7|" + field.replace("\"", "") + "|1", "10|9|1");
  }

  @Test
  void mixedEncodingsAreRefused() {
    byte[] bytes = (INTEGERS + "Zo\u00c3\u00ab,Zo\u00eb\n").getBytes(ISO_8859_1);

    assertThatThrownBy(() -> Read.of("g.csv", bytes, ReadOptions.DETECT, 500))
        .hasMessageContainingAll("line 401", "--encoding");
  }

  @Test
  void aDictionaryFarLargerThanAMachineRanksByUtf8AndNamesComeBack() {
    Random random = new Random(1);
    List<String> names =
        Stream.generate(() -> new UUID(random.nextLong(), random.nextLong()).toString())
            .limit(2000)
            .collect(Collectors.toList());
    Collections.addAll(names, "\uffee", "\ud83d\ude00", "a\\b\tc");
    String text = names.stream().map(name -> "hub,\"" + name + "\"\n").collect(joining());
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(150).withTasks(20_000, 3));
    GraphInput<Edge> input =
        new GraphReader<>(GraphShape.UNWEIGHTED)
            .read(cluster.mpc(), List.of(cluster.file("g.csv", text)), ReadOptions.DETECT);
    names.add("hub");
    names.sort(Comparator.comparing(name -> name.getBytes(UTF_8), Arrays::compareUnsigned));

    assertThat(cluster.records(input.names().entries()))
        .map(name -> ((Name) name).text())
        .isEqualTo(names);
    String written =
        AnswerWriter.write(
                cluster.mpc(),
                input.graph().edges(),
                new AnswerFormat<>(0, 2, edge -> 1),
                input.names())
            .directory();
    assertThat(cluster.lines(written))
        .hasSize(2003)
        .contains("a\\\\b\\tc\thub", "hub\t\ud83d\ude00", names.get(0) + "\thub");
  }

  @Test
  void aSharedHashIsCaughtOnManyMachinesWhereHashesStayTheIds() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(200));
    String text =
        IntStream.range(0, 1000).mapToObj(i -> "a" + i + " b" + i + "\n").collect(joining());
    IntFunction<Name.Hash> firstIsPoor =
        attempt -> new Name.Hash(new Randomness(attempt), attempt == 0 ? (1 << 18) - 1 : -1);
    GraphInput<Edge> input =
        new GraphReader<>(GraphShape.UNWEIGHTED, graph -> true)
            .read(
                cluster.mpc(),
                List.of(cluster.file("g.txt", text)),
                ReadOptions.DETECT,
                OneJob.none(),
                firstIsPoor);
    assertThat(cluster.rounds())
        .containsExactly("read edges", "check names", "read edges", "check names");
    assertThat(
            cluster.records(input.graph().edges()).stream()
                .flatMap(e -> Stream.of(e.u(), e.v()))
                .distinct())
        .hasSize(2000);
  }

  @Test
  void namesThatShareAHashAreNeverMerged() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    List<InputFile> files = List.of(cluster.file("g.txt", "a b\nc d\ne f\n"));
    IntFunction<Name.Hash> firstIsPoor =
        attempt -> new Name.Hash(new Randomness(attempt), attempt == 0 ? 3 : -1);

    Read read =
        Read.of(
            cluster,
            new GraphReader<>(GraphShape.WEIGHTED, graph -> false)
                .read(cluster.mpc(), files, ReadOptions.DETECT, OneJob.none(), firstIsPoor));

    assertThat(read.graph()).containsExactly("a|b|1", "c|d|1", "e|f|1");
    assertThat(read.rounds()).filteredOn("read edges"::equals).hasSize(2);
  }
}
