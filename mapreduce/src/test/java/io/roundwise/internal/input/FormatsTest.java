package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.Packing;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  private static Packing mostlyPlain(Random random) {
    List<Packing> all = Stream.of(Packing.values()).filter(Packing::hasMagic).toList();
    return random.nextInt(3) > 0 ? Packing.PLAIN : all.get(random.nextInt(all.size()));
  }

  @Property(seed = "1", tries = 400)
  void everyFormatReadsBackAtAnySplitSize(
      @ForAll Writers format,
      @ForAll long seed,
      @ForAll @IntRange(min = 20, max = 3000) int splitBytes)
      throws IOException {
    Writers.Numbered graph = Writers.Numbered.random(seed);
    byte[] bytes = mostlyPlain(new Random(seed)).pack(format.text.apply(graph).getBytes(UTF_8));

    Read read = Read.of(format.file, bytes, ReadOptions.DETECT, splitBytes);

    assertThat(read.graph()).isEqualTo(graph.expected(format.declaresVertices));
    assertThat(read.rounds()).as("integers take one job").hasSize(1);
  }

  @Property(seed = "2", tries = 1500)
  void aMutatedFileGivesAGraphOrNamesItsFault(@ForAll Writers format, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes =
        mostlyPlain(random).pack(format.text.apply(Writers.Numbered.random(seed)).getBytes(UTF_8));
    byte[] likely = "\"\n\r,;\t -.0e#%\\\0\u00e9".getBytes(ISO_8859_1);
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      int at = random.nextInt(1 + random.nextInt(bytes.length));
      bytes[at] =
          random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
    }
    byte[] mutated =
        Arrays.copyOf(bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length);

    Function<Long, Object> outcome =
        splitBytes -> {
          try {
            return Read.of(format.file, mutated, ReadOptions.DETECT, splitBytes).graph();
          } catch (InputException e) {
            assertThat(e).hasMessageMatching(format.file + ", line \\d+: .*");
            return e.getMessage();
          }
        };
    assertThat(outcome.apply(150L)).isEqualTo(outcome.apply(1L << 20));
  }

  static Stream<Arguments> smallFiles() {
    return Stream.of(
        Arguments.of(
            "g.mtx",
            "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n",
            "L1|R1|1 R2"),
        Arguments.of(
            "g",
            "%MatrixMarket matrix coordinate integer skew-symmetric\n3 3 2\n2 1 -4\n3 3 0\n",
            "1|2|-4 3"),
        Arguments.of("out.g", "% bip unweighted\n1 1\n2 1", "L1|R1|1 L2|R1|1"),
        Arguments.of("g.col", "p edge 3 2\nn 1 5\ne 1 2\n", "1|2|1 3"),
        Arguments.of("g.gr", "c PACE\np td 3 1\n1 3\n", "1|3|1 2"),
        Arguments.of("g.graph", "4 1\n\n3\n2\n\n", "1 2|3|1 4"),
        Arguments.of("g.graph", "2 1 10\n7 2\n8 1\n", "1|2|1"),
        Arguments.of("g.txt", "3 2\n2\n1 3\n2\n", "1|2|1 2|3|1"),
        Arguments.of(
            "g.txt", "7 8\n007 18446744073709551616\n", "007|18446744073709551616|1 7|8|1"),
        Arguments.of("g.txt", "a b\n1 2\n", "1|2|1"),
        Arguments.of("g.txt", "a b\nb c\n", "a|b|1 b|c|1"),
        Arguments.of("g.txt", "1 2 0,5\n", "1|2|0.5"),
        Arguments.of("g.csv", ",a,b,km\n0,5,6,2\n", "5|6|2"),
        Arguments.of("g.csv", "source,target,time\n5,6,99\n", "5|6|1"),
        Arguments.of("g.csv", "#x,#y\n#y,z\n# a remark, really\n", "#x|#y|1 #y|z|1"),
        Arguments.of("g.csv", "# source,target\n1,2\n#3,4\n", "1|2|1"),
        Arguments.of("g.csv", "1,2,\n3,4,5\n", "1|2|1 3|4|5"),
        Arguments.of("part-00000", "\"a\\\"b\\\"\",c\n", "a\"b\"|c|1"),
        Arguments.of("g.tsv", "\"x\"y\tz,w\n", "\"x\"y|z,w|1"));
  }

  @ParameterizedTest
  @MethodSource("smallFiles")
  void readsSmallFiles(String name, String text, String expected) {
    assertThat(String.join(" ", Read.of(name, text).graph())).isEqualTo(expected);
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of(
            "g.mtx",
            "%%MatrixMarket matrix coordinate pattern general\n4 4 3\n2 1\n",
            "line 3: the file ends after 1 edge"),
        Arguments.of(
            "g.mtx",
            "%%MatrixMarket matrix array real general\n1 1\n1\n",
            "line 1: a dense matrix"),
        Arguments.of(
            "g.mtx",
            "%%MatrixMarket matrix coordinate complex general\n1 1 0\n",
            "line 1: complex"),
        Arguments.of(
            "g.mtx",
            "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2",
            "line 3: an edge needs two vertices and a value"),
        Arguments.of(
            "g.col",
            "p edge 3 2\ne 1 2\ne 0 3\n",
            "line 3: the vertex 0 is outside the declared range 1 to 3"),
        Arguments.of(
            "g.col",
            "p edge 1000000000000000000 1\n",
            "line 1: 1,000,000,000,000,000,000 vertices are above the limit"),
        Arguments.of("g.gr", "p sp 3 2\na 1 2 1\n", "line 2: the file ends after 1 edge"),
        Arguments.of("g.graph", "3 2\n2\n1 3\n", "line 3: the file lists 3 neighbours"),
        Arguments.of("g.graph", "2 1\n2\n1\n1\n", "line 4: the header declares only 2 vertices"),
        Arguments.of(
            "g.csv", "a,b\nc,\"d\ne,f\n", "line 2: a quote opens here and is never closed"),
        Arguments.of(
            "g.csv",
            "a,b\n\"c,d\n" + "e,f\n".repeat(300_000),
            "line 2: a quote is not closed within"),
        Arguments.of("g.csv", "from,to\nDoe, Jo,Al\n", "line 2: the row has 3 fields"),
        Arguments.of("g.csv", "1,2\n#N/A,3\n", "line 2: a vertex is missing"),
        Arguments.of("g.csv", "1,2\n,3\n", "line 2: a vertex is missing"),
        Arguments.of(
            "g.csv", "1;2;1,5\n2;3;1.234\n", "line 2: the number '1.234' may group thousands"),
        Arguments.of("g.txt", "0 1 1\n1 0 0\n1 0 0\n", "line 1: this looks like a dense matrix"),
        Arguments.of("g.txt", "a " + "b".repeat(70_000), "line 1: a name is longer than the limit"),
        Arguments.of("g.txt", "1 2 \033[31m", "line 1: the weight '\\u001b[31m'"),
        Arguments.of("g", "Obj\1\4\26", "line 1: the file is Avro"),
        Arguments.of("g", "\177ELF\2\1\0\0\0", "line 1: the file is binary"),
        Arguments.of("g", "<?xml version=\"1.0\"?>\n", "line 1: this looks like XML"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("badFiles")
  void namesTheFileLineAndCause(String name, String text, String expected) {
    assertThatThrownBy(() -> Read.of(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name + ", " + expected);
  }

  @Test
  void optionsOverrideWhatIsDetected() {
    byte[] table = "1,2,3,4\n5,6,7,\"8,000\"\n".getBytes(UTF_8);
    ReadOptions options =
        Read.options("format=csv header columns=3,1 weight-column=4 decimal-mark=point");
    ReadOptions noHeader = Read.options("header=false weight-column=none encoding=windows-1250");

    assertThat(Read.of("g", table, options, 100).graph()).containsExactly("5|7|8000");
    assertThat(Read.of("g", "from,to\n\u00e8,c,x\n".getBytes(ISO_8859_1), noHeader, 100).graph())
        .containsExactly("c|č|1", "from|to|1");
  }

  @Test
  void badCommentMarksGetAnExampleThatCanBeTyped() {
    assertThatThrownBy(() -> Read.options("comments=\u00e8")).hasMessageEndingWith("such as '#%'");
  }

  @Test
  void partsHaveAHeaderEachOrNone() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    List<InputFile> headed =
        List.of(
            cluster.file("part-0", "p,q\n"),
            cluster.file("part-1", ""),
            cluster.file("part-2", "p,q\n1,2\n"));
    List<InputFile> bare =
        List.of(cluster.file("part-3", "p,q\n1,2\n"), cluster.file("part-4", "r,s\n"));

    assertThat(Read.of(cluster, headed, ReadOptions.DETECT).graph()).containsExactly("1|2|1");
    assertThat(Read.of(cluster, bare, ReadOptions.DETECT).graph())
        .containsExactly("1|2|1", "p|q|1", "r|s|1");
  }
}
