package io.roundwise.internal.input.columnar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.testing.OrcFiles;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.orc.CompressionKind;
import org.apache.orc.OrcProto;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sound tables that are old or large. Only their headers claim the size, so the tests are small.
 */
class UnusualTablesTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
  private byte[] stripes;
  private OrcProto.Footer.Builder footer;
  private OrcProto.PostScript.Builder postscript;

  @BeforeEach
  void takeAnOrcFileApart(@TempDir Path directory) throws IOException {
    byte[] file =
        Files.readAllBytes(
            OrcFiles.save(
                "u:string,v:int",
                List.of(List.of("a", 2)),
                directory.resolve("t"),
                options -> options.compress(CompressionKind.NONE)));
    int end = file.length - 1 - file[file.length - 1];
    postscript =
        OrcProto.PostScript.parseFrom(Arrays.copyOfRange(file, end, file.length - 1)).toBuilder();
    stripes = Arrays.copyOf(file, end - (int) postscript.getFooterLength());
    footer = OrcProto.Footer.parseFrom(Arrays.copyOfRange(file, stripes.length, end)).toBuilder();
  }

  private byte[] orc() {
    byte[] middle = footer.build().toByteArray();
    byte[] tail = postscript.setFooterLength(middle.length).build().toByteArray();
    return Bytes.concat(stripes, middle, tail, new byte[] {(byte) tail.length});
  }

  private RandomFile open(byte[] bytes) {
    return new RandomFile(cluster.mpc().storage(), cluster.file("t", bytes));
  }

  @Test
  void anOrcFileOfHive011EndsWithoutItsMagic() throws IOException {
    postscript.clearMagic().clearVersion();
    byte[] whole = orc();

    assertThat(OrcReader.open(open(whole)).footer().names()).containsExactly("u", "v");
    for (int length = stripes.length; length < whole.length; length++) {
      RandomFile cut = open(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> OrcReader.open(cut)).hasMessageContaining("cut off");
    }
  }

  @Test
  void orcValuesBeyondTheHeapAreRefusedIfTheyAreNeeded() throws IOException {
    footer.getStatisticsBuilder(1).getStringStatisticsBuilder().setSum(1L << 40);
    TableReader table = OrcReader.open(open(orc()));

    table.opener().open(0, new int[] {1}, 10).close();
    assertThatThrownBy(() -> table.opener().open(0, new int[] {0}, 10))
        .isInstanceOf(BadLineException.class)
        .hasMessageContainingAll("column 'u' takes 1,048,576 MB", "-Xmx");
  }

  @Test
  void aColumnThatIsNotNeededMayBeOfAnySize() {
    footer.getStatisticsBuilder(1).getStringStatisticsBuilder().setSum(1L << 40);
    List<InputFile> files = List.of(cluster.file("t", orc()));

    assertThat(cluster.records(NumberTables.POINTS.read(cluster.mpc(), files, ReadOptions.DETECT)))
        .singleElement()
        .satisfies(point -> assertThat(point.coordinates()).containsExactly(2));
    assertThatThrownBy(
            () ->
                new GraphReader<>(GraphShape.UNWEIGHTED)
                    .read(cluster.mpc(), files, ReadOptions.DETECT))
        .hasMessageContainingAll("t, row 1", "-Xmx");
  }

  @Test
  void aParquetPageBeyondTheHeapIsRefusedFromItsHeader() throws IOException {
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    Util.writePageHeader(new PageHeader(PageType.DATA_PAGE, 2000 << 20, 9), header);
    ColumnMetaData chunk =
        new ColumnMetaData()
            .setPath_in_schema(List.of("text"))
            .setCodec(CompressionCodec.ZSTD)
            .setTotal_compressed_size(header.size())
            .setTotal_uncompressed_size(2000 << 20);

    assertThatThrownBy(new ParquetPages(open(header.toByteArray()), chunk, 1)::next)
        .isInstanceOf(BadLineException.class)
        .hasMessageContainingAll("a page of the column 'text' takes 2,000 MB", "-Xmx");
  }

  @Test
  void aLackOfMemoryIsNoDamage() throws IOException {
    assertThat(TableFormat.ORC.blame(new IOException(new OutOfMemoryError())))
        .hasMessageContaining("-Xmx")
        .hasMessageNotContaining("damaged");
  }
}
