package io.roundwise.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.data.ItemSet;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.names.Name;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.SpaceException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetFilesTest {
  /** Returns the sizes of the sets, and of their union. */
  private static List<Integer> sizes(TestCluster cluster, Dataset<ItemSet> read) {
    List<ItemSet> sets = cluster.records(read);
    int union =
        (int) sets.stream().flatMapToLong(set -> Arrays.stream(set.items())).distinct().count();
    return Stream.concat(sets.stream().map(set -> set.items().length), Stream.of(union)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 1 2 1 \n\n# none\n4\n2 5 \n",
        "3,1,2\n4,,\n2,5,",
        "1,2.0,3.0\n4,,\n2,5.0,",
        "sep=;\na;b;c\nd\nb;e",
        "items\n1\t2\t3\n4\n2 5",
        "007 7 1\n07\n7 x",
        "whole milk,tea,\"salt, fine\"\nmilk\ntea,whole",
        "#a #b c\n#d\n# a comment\n#b e",
        "[1, 2, 3]\n[4]\n[2, 5]",
        "['a', 'b', 'c']\n['d']\n['b', 'e']",
        "{a,b,c}\n{d}\n{b,e}",
        "frozenset({1, 2, 3})\nfrozenset({4})\nfrozenset({2, 5})",
        "\"a,b,c\"\nd\n\"b,e\"",
        "a\2b\2c\nd\nb\2e",
        "id,items\n1,a|b|c\n2,d\n3,b|e",
        "id,items\n1,[np.int8(1) np.int8(2) np.int8(3)]\n2,[np.int8(4)]\n3,[np.int8(2) np.int8(5)]",
        "id,day,items\n1,mon,\"[a, b, c]\"\n2,tue,[d]\n3,tue,\"[b, e]\"",
        "a\u00a0b\u00a0c\nd \nb e",
        "key,lock,door\nring\nlock,chain",
        "id,title,genres\n1,Up,a|b|c\n2,Heat,d\n3,Jaws,b|e",
        "T1: a b c\nT2: d\nT3: b e",
        "T1 a b c\nT2 d\nT3 b e",
        "1\ta b c\n2\td\n3\tb e",
        "3 7 8 9\n1 6\n2 8 5",
        "1,2,3\n4,NA,NA\n2,5,NA",
        "1 2 -1 3 -1 -2\n4 -1 -2\n2 -1 5 -1 -2",
        "a,b,c,d,e\n1,1,1,0,0\n0,0,0,1,0\n0,1,0,0,1",
        ",a,b,c,d,e\n0,True,True,True,False,False\n1,False,False,False,True,False\n2,False,True,False,False,True",
        "a,b,c,d,e\nYes,Yes,Yes,No,No\nNo,No,No,Yes,No\nNo,Yes,No,No,Yes",
        "Item(s),Item 1,Item 2,Item 3\n3,a,b,c\n1,d,,\n2,b,e,",
        "order_id,product\n7,a\n7,b\n7,c\n8,d\n9,b\n9,e",
        "é ü e\nu\né E"
      })
  void setsAreTheSameHoweverSaved(String text) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100).withTasks(8, 1));
    assertThat(
            sizes(
                cluster,
                new SetFiles()
                    .read(cluster.mpc(), List.of(cluster.file("s", text)), ReadOptions.DETECT)))
        .containsExactly(3, 1, 2, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order_id,item/7,a/8,b/7,c                | the rows of one set do not follow each other
      member,date,product/7,2015-01-02,tea/8,2015-01-02,jam/7,2015-01-03,jam | give --format pairs
      7 a/7 b/7 c/8 d/9 b/9 e                  | give --format pairs
      1 50 60/2 70/3 90 80/4 50                | the first column may number the sets
      a b c/d e/f g, h                         | most lines have only blanks
      1 3 5:30:1 2 3                           | may be one item or several
      id,items/1,[4 5]/2,[1 2 3 ... 7 8 9]     | line 3: the list was printed by NumPy
      a,b,c/1,0,1/0,1,1&b,a,c/1,0,1/0,1,1      | another order
      """)
  void aDoubtfulReadingIsRefused(String text, String message) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    assertThatThrownBy(
            () -> new SetFiles().read(cluster.mpc(), Read.files(cluster, text), ReadOptions.DETECT))
        .hasMessageContaining(message);
  }

  @Test
  void emptyBracketsAreASetAndKeepTheNumbering() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    assertThat(
            sizes(
                cluster,
                new SetFiles()
                    .read(
                        cluster.mpc(), Read.files(cluster, "[1, 2]/[]//[3]"), ReadOptions.DETECT)))
        .containsExactly(2, 0, 1, 3);
  }

  @Test
  void aStrayTabIsPartOfAName() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    assertThat(
            sizes(
                cluster,
                new SetFiles()
                    .read(
                        cluster.mpc(),
                        List.of(cluster.file("s", "a,b\nb,c\td\na,e,f\n")),
                        ReadOptions.DETECT)))
        .containsExactly(2, 2, 3, 5);
  }

  @Test
  void aSeparatorThatTurnsUpLateIsNotTakenForPartOfAName() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<InputFile> files = List.of(cluster.file("s", "1\n".repeat(300) + "1,2,3\n"));
    assertThatThrownBy(() -> new SetFiles().read(cluster.mpc(), files, ReadOptions.DETECT))
        .hasMessageContaining("s, line 301: '1,2,3' may be one item or several");
  }

  @Test
  void aLateNameAndACollisionBothLeadToAnotherReading() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    List<InputFile> files = List.of(cluster.file("s", "1 2\n".repeat(300) + "2 x y\n"));
    Dataset<ItemSet> sets =
        new SetFiles()
            .read(
                cluster.mpc(),
                files,
                ReadOptions.DETECT,
                OneJob.none(),
                attempt -> new Name.Hash(new Randomness(attempt), attempt == 0 ? 1 : -1));
    assertThat(sizes(cluster, sets)).endsWith(2, 3, 4);
  }

  @Test
  void aLongSetIsHeldToTheFinalSpace() {
    String text =
        IntStream.range(0, 500).mapToObj(Integer::toString).collect(joining(" "))
            + "\n"
            + "1\n".repeat(99);
    TestCluster roomy = TestCluster.inProcess(Setup.withSpace("8n"));
    assertThat(
            new SetFiles()
                .read(roomy.mpc(), List.of(roomy.file("s", text)), ReadOptions.DETECT)
                .widest())
        .isEqualTo(501);
    TestCluster tight = TestCluster.inProcess(Setup.withSpace("2n"));
    assertThatThrownBy(
            () ->
                new SetFiles()
                    .read(tight.mpc(), List.of(tight.file("s", text)), ReadOptions.DETECT))
        .isInstanceOf(SpaceException.class)
        .hasMessageContaining("--space 501 would do");
  }
}
