package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.DuckDb;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.crypto.FileEncryptionProperties;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTest extends TypedInputs {
  /** Several row groups of several batches, with nulls here and there. */
  private static final String EDGES =
      "select i * 7 %% 9001 as src, 10000 + i %% 50 as dst, %s as weight from range(9000) t(i)"
          .formatted("if(i % 11 = 0, null, i / 8)");

  private static List<String> edgesOf(String query) {
    return DuckDb.query("select src, dst, coalesce(weight::double, 1) from (%s)".formatted(query))
        .stream()
        .map(row -> row.split("\t", -1))
        .map(row -> Read.line(row[0], row[1], Double.parseDouble(row[2])))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compression uncompressed",
        "compression snappy",
        "compression gzip",
        "compression zstd",
        "compression brotli",
        "compression lz4_raw",
        "parquet_version v2",
        "dictionary_size_limit 0"
      })
  void everyCodecAndEncodingIsReadByRowGroups(String option) throws IOException {
    assertThat(graph("", parquet("g", EDGES, ", row_group_size 2048, " + option)))
        .isEqualTo(edgesOf(EDGES));
    assertThat(cluster.rounds()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      (i - 100)::tinyint                  | (i / 7)::float
      (i * 1000)::integer                 | (i / 1e9)::float
      i                                   | pow(10, i % 30)::float
      (4294967295 - i)::uinteger          | (i / 7)::decimal(9, 3)
      (18446744073709551615 - i)::ubigint | (i / 7 - 9)::decimal(18, 6)
      9007199254740993 + i                | (i / 7)::decimal(38, 18)
      (i + 1e30::hugeint)::decimal(38, 0) | (i - 5)::smallint
      (i * 3)::decimal(12, 0)             | i * 1e300
      md5(i::text)::uuid                  | -i / 3
      concat('é', i)                      | (i / 4)::text
      """)
  void idsAndWeightsOfEveryType(String id, String weight) throws IOException {
    String query =
        "select %s as src, 999999 as dst, %s as weight from range(200) t(i)".formatted(id, weight);
    String printed =
        "select src::text as src, dst, weight::text as weight from (%s)".formatted(query);

    assertThat(graph("", parquet(query))).isEqualTo(edgesOf(printed));
    assertThat(graph("", parquet("v2", query, ", parquet_version v2"))).isEqualTo(edgesOf(printed));
  }

  @Test
  void binaryIsTextUntilOneValueIsNot() throws IOException {
    String named = "select 'ab'::blob as src, 'cd'::blob as dst, '\\xFF'::blob as thumbnail";
    String raw =
        "select if(i = 9000, '\\x00\\xFF'::blob, 'a'::blob) as src, 'b'::blob as dst from range(9001) t(i)";

    assertThat(graph("", parquet(named))).containsExactly("ab|cd|1");
    assertThat(graph("", parquet("raw", raw, ", row_group_size 2048")))
        .containsExactly("0x00ff|0x62|1", "0x61|0x62|1");
  }

  @Test
  void partsMayDifferInOrderAndWidthWhateverTheirColumnsAreCalled() throws IOException {
    List<InputFile> parts = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      String row =
          i % 2 == 0
              ? "%d::integer as payer, 1000::bigint as shop, 2.5 as amount"
              : "2.5 as amount, 1000::smallint as shop, %d::bigint as payer";
      parts.add(parquet("part-%02d".formatted(i), "select " + row.formatted(i), ""));
    }

    assertThat(graph("", parts.toArray(InputFile[]::new)))
        .hasSize(40)
        .allMatch(edge -> edge.matches(".*1000.*\\|2\\.5"));
    assertThat(cluster.rounds()).hasSize(1);
    parts.set(
        16, parquet("part-16", "select 16 as payer, 1000 as shop, 2.5 as amount, 7 as weight", ""));
    assertThat(graph("", parts.toArray(InputFile[]::new))).hasSize(40).contains("1000|16|7");
  }

  @Test
  void partsAreMatchedByNameInAnyCaseAndMayNotLackAnEnd() throws IOException {
    InputFile first = parquet("select 1 as payer, 2 as shop, 9 as n");

    assertThat(graph("weight-column=n", first, parquet("select 8 as N, 4 as SHOP, 3 as Payer")))
        .containsExactly("1|2|9", "3|4|8");
    assertThatThrownBy(() -> graph("", first, parquet("short", "select 3 as payer, 9 as n", "")))
        .hasMessageStartingWith("short: an earlier part gave the column 'shop'");
  }

  @Test
  void aRepeatedNameIsAColumnOfItsOwn() throws IOException {
    assertThat(
            graph(
                "",
                load(
                    "g",
                    write(
                        "required int32 id; required int32 ID;",
                        1,
                        (row, i) -> row.append("id", 1).append("ID", 2),
                        writer -> writer))))
        .containsExactly("1|2|1");
  }

  @Test
  void stringsAreTrimmedUnlessIdsAreText() throws IOException {
    InputFile file = parquet("select ' a' as src, 'b' as dst");

    assertThat(graph("", file)).containsExactly("a|b|1");
    assertThat(graph("ids=text", file)).containsExactly(" a|b|1");
    assertThat(sets(parquet("select ['whole milk'] as items"))).hasSize(1);
  }

  @Test
  void directoriesAreColumns() throws IOException {
    InputFile first = parquet("t/to-id=8/day=3/data_0", "select 1 as src, 0.5 as x", "");
    InputFile second = parquet("t/to-id=9/day=4/data_0", "select 2 as src, 1.5 as x", "");

    assertThat(graph("weight-column=day", first, second)).containsExactly("1|8|3", "2|9|4");
    assertThat(points(first, "")).containsExactly("[1.0, 0.5]");
    assertThat(points(first, "columns=x,day")).containsExactly("[0.5, 3.0]");
  }

  @Test
  void listsArePointsSetsAndNeighbours() throws IOException {
    assertThat(
            points(
                parquet("select i as id, [i, 0.1]::float[] as embedding from range(2) t(i)"), ""))
        .containsExactly("[0.0, 0.1]", "[1.0, 0.1]");
    assertThat(
            points(
                parquet(
                    "select {'x': 1.5, 'y': 2} as at, 9 as __index_level_0__, map {1: 2} as tags"),
                ""))
        .containsExactly("[1.5, 2.0]");
    assertThat(
            sets(
                parquet(
                    "select * from (values (1, [3, null, 1]), (2, []), (3, null), (4, [7])) t(id, basket)")))
        .containsExactly("[1, 3]", "[]", "[]", "[7]");
    assertThat(
            graph(
                "",
                parquet(
                    "select * from (values ('a', ['b, \"c', '[d']), ('e', [])) t(node, friends)")))
        .containsExactly("[d|a|1", "a|b, \"c|1", "e");
  }

  /**
   * Hive's and Thrift's lists have two levels or one, and pages of version 2 keep their levels
   * apart.
   */
  @ParameterizedTest
  @CsvSource({"PARQUET_1_0, true", "PARQUET_2_0, true", "PARQUET_2_0, false"})
  void olderListsAcrossManyPages(ParquetProperties.WriterVersion version, boolean dictionary)
      throws IOException {
    UnaryOperator<ExampleParquetWriter.Builder> options =
        writer -> writer.withWriterVersion(version).withDictionaryEncoding(dictionary);
    Path bare =
        write(
            "repeated int32 items;",
            700,
            (row, i) -> IntStream.range(0, i % 9).forEach(item -> row.add("items", i + item)),
            options);
    Path wrapped =
        write(
            "optional group items (LIST) { repeated int64 array; }",
            700,
            (row, i) -> {
              Group list = row.addGroup("items");
              IntStream.range(0, i % 9).forEach(item -> list.add("array", (long) i + item));
            },
            options);
    List<String> expected =
        IntStream.range(0, 700)
            .mapToObj(i -> Arrays.toString(IntStream.range(i, i + i % 9).toArray()))
            .toList();

    assertThat(sets(load("bare", bare))).isEqualTo(expected);
    assertThat(sets(load("wrapped", wrapped))).isEqualTo(expected);
  }

  @Test
  void onlyTheNeededColumnsAreRead() throws IOException {
    String query = "select i as src, i + 1 as dst, md5(i::text) as note from range(5000) t(i)";
    Path file = DuckDb.save(query, directory.resolve("wide"), ", row_group_size 2048");
    int note =
        Integer.parseInt(
            DuckDb.query("select max(data_page_offset) from parquet_metadata('%s')".formatted(file))
                .get(0));
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, note, note + 100, (byte) 0xFF);

    assertThat(graph("", cluster.file("g", bytes))).hasSize(5000);
    assertThatThrownBy(() -> graph("columns=src,note", cluster.file("g", bytes)))
        .hasMessageStartingWith("g, row 4097: the Parquet data is damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      i as src, nullif(i, 6000) + 1 as dst               | g, row 6001: a vertex is missing; --skip-missing
      i as src, 0 as dst, if(i = 7, 'nan'::double, 1) as weight | g, row 8: the weight 'NaN' is not a finite number
      map {i: 1} as src, 0 as dst                        | g: the column 'src' holds maps or nested values
      [i] as src, 0 as dst                               | g: the column 'src' holds lists
      i as src, 0 as dst, [[1]] as weight                | g: the column 'weight' holds maps or nested values
      (i + 16777200)::float as src, 0 as dst             | g, row 17: the id '16777216' has lost digits
      i / 2 as src, 0 as dst                             | g: the column 'src' holds fractions
      i > 5 as src, 0 as dst                             | g: the column 'src' holds true and false
      'a' as src, 'b' & chr(13) as dst                   | g, row 1: a name holds a carriage return
      """)
  void namesTheFileAndTheCause(String columns, String message) throws IOException {
    InputFile file =
        parquet(
            "g",
            "select " + columns.replace("&", "||") + " from range(7000) t(i)",
            ", row_group_size 2048");

    assertThatThrownBy(() -> graph("", file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void encryptionIsRefused() throws IOException {
    for (FileEncryptionProperties.Builder key :
        List.of(
            FileEncryptionProperties.builder("a key of 16 byte".getBytes(UTF_8)),
            FileEncryptionProperties.builder("a key of 16 byte".getBytes(UTF_8))
                .withPlaintextFooter())) {
      InputFile file =
          load(
              "g",
              write(
                  "required int32 u; required int32 v;",
                  1,
                  (row, i) -> row.append("u", 1).append("v", 2),
                  writer -> writer.withEncryption(key.build())));

      assertThatThrownBy(() -> graph("", file))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("g: the (Parquet file|column 'u') is encrypted.*");
    }
  }

  /** The library's writer gives each page a checksum. */
  @Test
  void aChangedOrCutFileIsRefusedOrReadAsItWas() throws IOException {
    byte[] whole =
        Files.readAllBytes(
            write(
                "required int64 u; required binary v (STRING);",
                400,
                (row, i) -> row.append("u", (long) i).append("v", "n" + i % 7),
                writer -> writer));
    List<String> expected = graph("", cluster.file("g.parquet", whole));
    int footer =
        whole.length
            - 8
            - ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getInt(whole.length - 8);
    Random random = new Random(1);

    for (int i = 0; i < 600; i++) {
      byte[] changed =
          Arrays.copyOf(whole, i % 10 == 0 ? 1 + random.nextInt(whole.length - 1) : whole.length);
      int at = random.nextInt(changed.length);
      changed[at] ^= (byte) (i % 10 == 0 ? 0 : 1 << random.nextInt(8));
      try {
        List<String> read = graph("", cluster.file("g.parquet", changed));
        // The footer has no checksum, and may now name another column or type.
        assertThat(at >= footer ? read.size() : read)
            .as("byte %d of %d", at, changed.length)
            .isEqualTo(at >= footer ? expected.size() : expected);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("g.parquet");
      }
    }
  }

  @Test
  void theFooterCountsTheRowsAndPreviewShowsTheColumns() throws IOException {
    InputFile file = parquet("g", EDGES, ", row_group_size 2048");
    InputKind<?, ?> kind = new GraphReader<>(GraphShape.WEIGHTED);

    assertThat(
            SizeGuess.of(
                    cluster.mpc(),
                    kind.survey(
                        new Survey(
                            cluster.mpc().storage(),
                            List.of(file),
                            new Reading(ReadOptions.DETECT, Set.of()))),
                    WeightedEdge.TYPE)
                .records())
        .isBetween(8990.0, 9000.0);
    assertThat(Preview.of(cluster.mpc().storage(), List.of(file), ReadOptions.DETECT, kind).lines())
        .contains(
            "g: a table of edges, in Parquet, of 9,000 rows",
            "  column 3   'weight'  numbers     weight",
            "  edge 7 -- 10001, weight 0.125");
  }
}
