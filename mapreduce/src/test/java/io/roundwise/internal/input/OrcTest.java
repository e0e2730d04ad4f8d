package io.roundwise.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.OrcFiles;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.orc.CompressionKind;
import org.apache.orc.EncryptionAlgorithm;
import org.apache.orc.InMemoryKeystore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrcTest extends TypedInputs {
  private InputFile orc(String schema, List<List<Object>> rows) throws IOException {
    return load("000000_0", OrcFiles.save(schema, rows, directory.resolve("t")));
  }

  private static List<Object> row(Object... values) {
    return Arrays.asList(values);
  }

  private static List<List<Object>> path(int edges) {
    return IntStream.range(0, edges)
        .mapToObj(i -> row(i, i + 1, i % 11 == 0 ? null : i / 10f))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(CompressionKind.class)
  void everyCodecIsReadByStripes(CompressionKind codec) throws IOException {
    Path file =
        OrcFiles.save(
            "_col0:int,_col1:bigint,_col2:float",
            path(2000),
            directory.resolve("t"),
            options -> options.compress(codec));

    assertThat(graph("", load("000000_0", file)))
        .containsExactlyElementsOf(
            IntStream.range(0, 2000)
                .mapToObj(i -> Read.line("" + i, "" + (i + 1), i % 11 == 0 ? 1 : i / 10.0))
                .sorted()
                .toList());
  }

  @Test
  void namesDecimalsAndStructs() throws IOException {
    InputFile file =
        orc(
            "tags:map<int,int>,pair:struct<id_l:char(9),id_r:binary>,score:decimal(30,20)",
            List.of(
                row(null, row("é", "b"), "0.25"),
                row(null, row("é", ""), "1"),
                row(null, null, "1"),
                row(null, row("c", "b"), "-1.00000000000000000001")));

    assertThat(graph("skip-missing", file)).containsExactly("b|c|-1", "b|é|0.25");
    assertThatThrownBy(() -> graph("", file))
        .hasMessageStartingWith("000000_0, row 2: a vertex is missing");
    assertThatThrownBy(() -> graph("columns=tags,pair.id_l", file))
        .hasMessageStartingWith("000000_0: the column 'tags' holds maps");
  }

  @Test
  void listsArePointsAndSets() throws IOException {
    assertThat(
            points(
                orc(
                    "id:int,v:array<double>",
                    List.of(row(1, row(1.5, 2)), row(2, null), row(3, row(4, 4)))),
                "skip-missing"))
        .containsExactly("[1.5, 2.0]", "[4.0, 4.0]");
    assertThat(
            sets(
                orc(
                    "items:array<smallint>",
                    List.of(row(row(5, 5, null, 2)), row(row()), row(row(7))))))
        .containsExactly("[2, 5]", "[]", "[7]");
  }

  @Test
  void anEncryptedColumnIsNotReadAsItsMask() throws IOException {
    InMemoryKeystore keys =
        new InMemoryKeystore().addKey("key", EncryptionAlgorithm.AES_CTR_128, new byte[16]);
    InputFile file =
        load(
            "g",
            OrcFiles.save(
                "u:int,v:int,weight:float",
                path(9),
                directory.resolve("t"),
                options -> options.setKeyProvider(keys).encrypt("key:weight")));

    assertThatThrownBy(() -> graph("", file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g: the column 'weight' is encrypted");
  }

  @Test
  void aFileOfATransactionalTableIsRefused() throws IOException {
    InputFile file =
        orc(
            "operation:int,originalTransaction:bigint,bucket:int,rowId:bigint,currentTransaction:bigint,row:struct<u:int,v:int>",
            List.of(row(0, 1, 0, 0, 1, row(1, 2))));

    assertThatThrownBy(() -> graph("", file)).hasMessageContaining("transactional Hive table");
  }

  @Test
  void aChangedOrCutFileGivesAGraphOrNamesItself() throws IOException {
    byte[] whole =
        Files.readAllBytes(
            OrcFiles.save("u:int,v:int,weight:float", path(250), directory.resolve("t")));
    Random random = new Random(1);

    assertThatThrownBy(
            () -> graph("", cluster.file("g.orc", Arrays.copyOf(whole, whole.length - 9))))
        .hasMessage("g.orc: the ORC file is cut off: it has no footer");
    for (int i = 0; i < 300; i++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(graph("", cluster.file("g.orc", changed))).isNotEmpty();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("g.orc");
      }
    }
  }
}
