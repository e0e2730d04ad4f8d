package io.roundwise.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.DuckDb;
import io.roundwise.internal.testing.OrcFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Parquet and ORC files say of themselves is trusted. */
class DescribedTablesTest extends TypedInputs {
  private static final String PATH = "from (values (1, 2), (2, 3), (3, 4)) t(a, b)";
  private static final String VECTOR =
      "struct(type tinyint, size int, indices int[], \"values\" double[])";

  /** Saves a query as pandas would a frame with this index. */
  private InputFile frame(String query, String index) throws IOException {
    String metadata =
        "{\"columns\": [{\"name\": \"x\"}], \"index_columns\": [%s]}".formatted(index);
    return parquet(
        "frame" + query.hashCode(),
        query,
        ", row_group_size 2048, kv_metadata {pandas: '%s'}".formatted(metadata));
  }

  private static String range(String name, int start, int stop, int step) {
    return "{\"kind\": \"range\", \"name\": \"%s\", \"start\": %d, \"stop\": %d, \"step\": %d}"
        .formatted(name, start, stop, step);
  }

  private static List<Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }

  /** Whole batches are null at one level, between batches that have values. */
  @ParameterizedTest
  @CsvSource({"orc, 0", "orc, 1", "orc, 2", "parquet, 0", "parquet, 1", "parquet, 2"})
  void aNullAtAnyLevelIsMissing(String format, int level) throws IOException {
    int rows = 6500;
    IntPredicate isNull = i -> (i >= 2000 && i < 6200) || i % 97 == 5;
    InputFile file;
    if (format.equals("orc")) {
      List<List<Object>> values = new ArrayList<>();
      for (int i = 0; i < rows; i++) {
        List<Object> inner = isNull.test(i) ? row(null, null) : row(-1 - i, row(-1 - i));
        List<Object> outer = row((Object) (isNull.test(i) && level == 1 ? null : inner));
        values.add(row(i, isNull.test(i) && level == 0 ? null : outer));
      }
      file =
          load(
              "g",
              OrcFiles.save(
                  "src:int,a:struct<b:struct<dst:int,near:array<int>>>",
                  values,
                  directory.resolve("t"),
                  rows,
                  options -> options));
    } else {
      String nulls = "(i >= 2000 and i < 6200) or i % 97 = 5";
      String value =
          "{dst: if(%1$s, null, -1 - i), near: if(%1$s, null, [-1 - i])}".formatted(nulls);
      file =
          parquet(
              "select i as src, if((%1$s) and %2$d = 0, null, {b: if((%1$s) and %2$d = 1, null, %3$s)}) as a from range(%4$d) t(i)"
                  .formatted(nulls, level, value, rows));
    }
    List<String> expected =
        IntStream.range(0, rows)
            .mapToObj(i -> isNull.test(i) ? "" + i : Read.line("" + i, "" + (-1 - i), 1))
            .sorted()
            .toList();

    assertThat(graph("columns=src,a.b.dst skip-missing", file)).isEqualTo(expected);
    assertThat(graph("columns=src,a.b.near", file)).isEqualTo(expected);
  }

  @Test
  void aStringIsNoFloat() throws IOException {
    InputFile file = parquet("from (values ('12e3', '1'), ('12000', '2')) t(src, dst)");
    InputFile late =
        parquet("select if(i = 500, '7.0', '7') as src, ['8'] as near from range(501) t(i)");
    InputFile listed =
        parquet("select '7' as src, [if(i = 500, '8e0', '8')] as near from range(501) t(i)");

    assertThat(graph("", file)).containsExactly("12000|2|1", "1|12e3|1");
    assertThat(graph("ids=numbers", file)).containsExactly("12000|2|1", "1|12000|1");
    assertThat(graph("", late)).containsExactly("7.0|8|1", "7|8|1");
    assertThat(graph("", listed)).containsExactly("7|8e0|1", "7|8|1");
    assertThat(points(parquet("select '02139' as zip, 1.5 as x, 2 as y"), ""))
        .containsExactly("[1.5, 2.0]");
  }

  @Test
  void aNamedRangeIsAColumnInEveryRowGroup() throws IOException {
    InputFile file =
        frame(
            "select -1 - i as parent_id, i % 3 as depth from range(5000) t(i)",
            range("id", 10, 10010, 2));

    assertThat(graph("weight-column=none", file))
        .isEqualTo(
            IntStream.range(0, 5000)
                .mapToObj(i -> Read.line("" + (10 + 2 * i), "" + (-1 - i), 1))
                .sorted()
                .toList());
    assertThat(graph("columns=1,2", file)).contains("-5|1|1");
  }

  @Test
  void anIndexIsNoCoordinateAndNoItem() throws IOException {
    assertThat(points(frame("select 1.5 as x, 2.5 as y, 1999 as born", "\"born\""), ""))
        .containsExactly("[1.5, 2.5]");
    assertThat(points(parquet("select 1.5 as x, 900 as __null_dask_index__"), ""))
        .containsExactly("[1.5]");
    assertThat(points(frame("select 1.5 as x", range("year", 7, 8, 1)), "columns=1-"))
        .containsExactly("[1.5]");
    assertThat(sets(frame("select 4 as p, 5 as q, 6 as shop", "\"shop\"")))
        .containsExactly("[4, 5]");
  }

  @Test
  void anIndexThatMayBeAnEndIsNotLeftOut() throws IOException {
    InputFile pairs =
        parquet(
            "select 1 as name, 0 as born, a as __index_level_0__, b as __index_level_1__ " + PATH);
    InputFile named = frame("select b as friend, 9 as since, a as person " + PATH, "\"person\"");
    InputFile stale = frame("select a as parent_id " + PATH, range("id", 0, 9, 1));

    assertThatThrownBy(() -> graph("", pairs))
        .hasMessageContaining("--columns __index_level_0__,__index_level_1__");
    assertThat(graph("columns=__index_level_0__,__index_level_1__", pairs))
        .containsExactly("1|2|1", "2|3|1", "3|4|1");
    assertThatThrownBy(() -> graph("", named)).hasMessageContaining("--columns person,friend");
    assertThatThrownBy(() -> graph("skip-missing", stale)).hasMessageContaining("reset_index()");
  }

  @Test
  void sparkVectorsArePointsInBothFormats() throws IOException {
    String vectors =
        "select v::%s as features from (values (row(0, 3, [0, 2], [5, 6])), (row(1, null, null, [1, 2, 3])), (null), (row(0, 3, [], []))) t(v)";
    InputFile orc =
        load(
            "g",
            OrcFiles.save(
                "features:struct<type:tinyint,size:int,indices:array<int>,values:array<double>>",
                List.of(
                    row(row(0, 3, row(0, 2), row(5, 6))),
                    row(row(1, null, null, row(1, 2, 3))),
                    row((Object) null),
                    row(row(0, 3, row(), row()))),
                directory.resolve("t")));
    List<String> expected = List.of("[5.0, 0.0, 6.0]", "[1.0, 2.0, 3.0]", "[0.0, 0.0, 0.0]");

    assertThat(points(parquet(vectors.formatted(VECTOR)), "skip-missing")).isEqualTo(expected);
    assertThat(points(orc, "skip-missing columns=features")).isEqualTo(expected);
    assertThatThrownBy(
            () -> points(parquet("select row(0, 3, [3], [1])::%s as v".formatted(VECTOR)), ""))
        .hasMessageContaining("indices that rise within its size");
  }

  @Test
  void aHalfFloatIsWhatItPrintsAs() throws IOException {
    InputFile file =
        load(
            "g",
            write(
                "required int32 u; required int32 v; required fixed_len_byte_array(2) score (FLOAT16);",
                1,
                (row, i) ->
                    row.append("u", 1)
                        .append("v", 2)
                        .append("score", Binary.fromConstantByteArray(new byte[] {0x33, 0x3B})),
                writer -> writer));

    assertThat(graph("threshold=0.9", file)).containsExactly("1|2|0.9");
    assertThat(graph("verbatim", file)).containsExactly("1|2|0.89990234375");
  }

  @Test
  void aFooterWithoutACountLeavesItToTheGroups() throws IOException {
    byte[] whole = Files.readAllBytes(DuckDb.save(PATH, directory.resolve("t"), ""));
    int length = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getInt(whole.length - 8);
    int start = whole.length - 8 - length;
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    changed.write(whole, 0, start);
    Util.writeFileMetaData(
        Util.readFileMetaData(new ByteArrayInputStream(whole, start, length)).setNum_rows(0),
        changed);
    changed.writeBytes(
        ByteBuffer.allocate(8)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(changed.size() - start)
            .put(whole, whole.length - 4, 4)
            .array());

    assertThat(graph("", cluster.file("g", changed.toByteArray())))
        .containsExactly("1|2|1", "2|3|1", "3|4|1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
      (values ([1, 2], 0.9), ([2, 3], null), ([3, 4], 0.1)) t(pair, score) ~ threshold=0.5 ~ 1|2|0.9 3 4
      (values (1, [2, 3], [0.9, 0.1]), (4, [], []), (5, [6], [0.7])) t(id, knn, scores) ~ threshold=0.5 ~ 1|2|0.9 3 4 5|6|0.7
      (values ([0.9, null], true, [2, 3], 1)) t(distances, seen, neighbors, id) ~ max-distance=1 ~ 1|2|0.9 3
      (values (1, 2, 'inf'::double), (3, 4, 'nan'::double), (5, 6, 0.1)) t(u, v, dist) ~ max-distance=1 ~ 1 2 3 4 5|6|0.1
      (values (1, 2, [7, 8])) t(fan, idol, tags) ~ `` ~ 1|2|1
      (values ({t: 1, id: 7}, {t: 2.0::double, id: 7})) t(l, r) ~ columns=l.t+l.id,r.t+r.id ~ 1-__-7|2-__-7|1
      """)
  void listsAndScores(String query, String options, String expected) throws IOException {
    assertThat(String.join(" ", graph(options, parquet("from " + query)))).isEqualTo(expected);
  }
}
