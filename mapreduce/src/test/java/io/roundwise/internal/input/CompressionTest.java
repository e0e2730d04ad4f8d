package io.roundwise.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import io.roundwise.internal.engine.InProcessRunner;
import io.roundwise.internal.engine.MemoryStorage;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.hadoop.HadoopStorage;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.testing.Packing;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jpountz.lz4.LZ4Factory;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  private static final int EDGES = 50_000;

  /** About 700 KB, which is several blocks in every format. */
  private static byte[] text(int from, int to, String lineBreak) {
    Random random = new Random(from);
    return IntStream.range(from, to)
        .mapToObj(u -> u + " " + (EDGES + random.nextInt(1 << 20)) + lineBreak)
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  private static List<String> read(String name, byte[] bytes, long splitBytes) {
    Storage storage =
        new MemoryStorage(
            new HadoopStorage(new org.apache.hadoop.fs.Path("/"), new Configuration()));
    Setup setup = Setup.withSpace(1 << 20).withTasks(splitBytes, 2);
    TestCluster cluster =
        new TestCluster(storage, new InProcessRunner(storage, setup.sizes()), setup);
    return Read.of(cluster, List.of(cluster.file(name, bytes)), ReadOptions.DETECT).graph();
  }

  private static List<String> edgesOf(byte[] text) {
    return new String(text, UTF_8)
        .lines()
        .map(line -> line.split(" ", 2))
        .map(ends -> Read.line(ends[0], ends[1], 1))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void aPartReadsAsItsText(Packing packing) throws IOException {
    byte[] text = text(0, EDGES, "\n");

    assertThat(read("000000_0" + packing.suffix, packing.pack(text), 1 << 30))
        .isEqualTo(edgesOf(text));
    assertThat(read("000001_0" + packing.suffix, packing.pack(new byte[0]), 1 << 30)).isEmpty();
    assertThat(read("unpacked" + packing.suffix, "1 2\n3 4\n5 6\n".getBytes(UTF_8), 1 << 30))
        .hasSize(3);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PLAIN")
  void aFileThatIsCutOffIsNoShorterGraph(Packing packing) throws IOException {
    byte[] whole = packing.pack(text(0, EDGES, "\n"));
    String name = "g" + packing.suffix;

    for (int length : new int[] {30, whole.length / 2, whole.length - 7}) {
      for (long splitBytes : new long[] {200_000, 1 << 30}) {
        assertThatThrownBy(() -> read(name, Arrays.copyOf(whole, length), splitBytes))
            .as("%d of %d bytes", length, whole.length)
            .isInstanceOf(InputException.class)
            .hasMessageMatching(name + ", line \\d+: the \\w+ data is (cut off|damaged).*");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {"GZIP", "BZIP2", "XZ", "ZSTD", "LZ4_FRAMES", "HADOOP_SNAPPY", "HADOOP_DEFLATE"})
  void joinedFilesAreReadWholeOrRefused(Packing packing) throws IOException {
    byte[] first = packing.pack(text(0, 1000, "\n"));
    byte[] both = Bytes.concat(first, packing.pack(text(1000, 2000, "\n")));

    assertThat(read("g" + packing.suffix, both, 1 << 30)).hasSize(2000);
    assertThatThrownBy(
            () -> read("g" + packing.suffix, Arrays.copyOf(both, first.length + 500), 1 << 30))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut off");
  }

  /** Parallel compressors and {@code cat} leave several streams, which need not end with a line. */
  @Thorough
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void bzip2IsSplitAtItsBlocks(String lineBreak) throws IOException {
    byte[] text = text(0, EDGES, lineBreak);
    int endOfLine = new String(text, UTF_8).indexOf(lineBreak, 300_000) + 1;
    byte[] streams =
        Bytes.concat(
            Packing.BZIP2.pack(Arrays.copyOfRange(text, 0, endOfLine)),
            Packing.BZIP2.pack(new byte[0]),
            Packing.BZIP2.pack(Arrays.copyOfRange(text, endOfLine, endOfLine + 4)),
            Packing.BZIP2.pack(Arrays.copyOfRange(text, endOfLine + 4, text.length)));

    for (long splitBytes : new long[] {50_000, 160_001, 500_000}) {
      assertThat(read("g.bz2", streams, splitBytes)).isEqualTo(edgesOf(text));
    }
  }

  @Test
  void eachRangeOfBzip2HasItsShareOfTheLines() throws IOException {
    byte[] packed = Packing.BZIP2.pack(text(0, EDGES, "\n"));
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    TextFile file = Sample.of(cluster.mpc().storage(), cluster.file("g.bz2", packed), null).text();
    int half = packed.length / 2;

    int first = count(lines(cluster, file, 0, half));
    int second = count(lines(cluster, file, half, packed.length - half));

    assertThat(file.isSplittable()).isTrue();
    assertThat(first).isBetween(EDGES / 3, 2 * EDGES / 3).isEqualTo(EDGES - second);
  }

  @Test
  void aFaultInSplitBzip2NamesItsLine() throws IOException {
    byte[] packed =
        Packing.BZIP2.pack(
            Bytes.concat(text(0, 40_000, "\n"), "7\n".getBytes(UTF_8), text(0, 9_000, "\n")));

    assertThatThrownBy(() -> read("g.bz2", packed, 100_000))
        .hasMessageStartingWith("g.bz2, line 40001: ");
  }

  @Test
  void aDamagedBlockOfSplitBzip2IsRefused() throws IOException {
    byte[] packed = Packing.BZIP2.pack(text(0, EDGES, "\n"));
    packed[packed.length * 2 / 3] ^= 4;

    assertThatThrownBy(() -> read("g.bz2", packed, 100_000))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g.bz2, line ");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2"})
  void zerosAfterAStreamArePaddingAndOtherBytesAreNot(Packing packing) throws IOException {
    byte[] first = text(0, 300, "\n");
    byte[] second = text(300, 600, "\n");
    byte[] padded =
        Bytes.concat(packing.pack(first), new byte[3], packing.pack(second), new byte[2000]);
    String name = "g" + packing.suffix;

    for (long splitBytes : new long[] {6000, 1 << 30}) {
      assertThat(read(name, padded, splitBytes)).isEqualTo(edgesOf(Bytes.concat(first, second)));
      assertThatThrownBy(() -> read(name, Bytes.concat(padded, first), splitBytes))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void aStubOrAFileOfZerosIsNoEmptyPart() throws IOException {
    byte[] frame = Packing.LZ4_FRAMES.pack(text(0, 10, "\n"));

    assertThat(read("g.snappy", new byte[4], 1 << 30)).isEmpty();
    for (byte[] bytes : List.of(new byte[4096], Arrays.copyOf(frame, 3), words(0x184D2A50, 100))) {
      assertThatThrownBy(() -> read("g.lz4", bytes, 1 << 30))
          .hasMessageContaining("the lz4 data is");
    }
  }

  private static byte[] words(int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words);
    return bytes.array();
  }

  private static byte[] legacyBlock(byte[] plain) {
    byte[] block = LZ4Factory.safeInstance().fastCompressor().compress(plain);
    return Bytes.concat(words(block.length), block);
  }

  @Test
  void lz4FramesMayBeLegacyOrSkippable() throws IOException {
    List<byte[]> texts = IntStream.range(0, 3).mapToObj(i -> text(9 * i, 9 * i + 9, "\n")).toList();
    byte[] legacy =
        Bytes.concat(words(0x184C2102), legacyBlock(texts.get(0)), legacyBlock(texts.get(1)));
    byte[] skippable = Bytes.concat(words(0x184D2A53, 600), new byte[600]);
    byte[] frame = Packing.LZ4_FRAMES.pack(texts.get(2));

    for (byte[] file :
        List.of(
            Bytes.concat(legacy, frame),
            Bytes.concat(skippable, skippable, frame, legacy),
            Bytes.concat(skippable, legacy, skippable, frame, skippable))) {
      assertThat(read("g", file, 1 << 30))
          .isEqualTo(edgesOf(Bytes.concat(texts.toArray(byte[][]::new))));
      assertThatThrownBy(() -> read("g", Arrays.copyOf(file, file.length - 1), 1 << 30))
          .hasMessageContaining("the lz4 data is");
    }
  }

  /**
   * A block starts with a map of the bytes that it holds, 16 bits for each 16 values. This text
   * makes the map of the values from 32 to 79 spell a marker.
   */
  @ParameterizedTest
  @ValueSource(longs = {0x314159265359L, 0x177245385090L})
  void aMarkerWithinABlockOfBzip2IsNoMarker(long marker) throws IOException {
    int[] letters = IntStream.range(32, 80).filter(c -> (marker >> (79 - c) & 1) == 1).toArray();
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= 120_000; i++) {
      text.append(i % 40 == 0 ? '\n' : (char) letters[random.nextInt(letters.length)]);
    }
    byte[] stream = Packing.BZIP2.pack(text.toString().getBytes(UTF_8));
    byte[] packed = Bytes.concat(stream, stream);

    // The second stream's true marker starts at its byte 4, and the false one in its byte 21.
    for (int cut : new int[] {stream.length / 2, stream.length + 2, stream.length + 10}) {
      assertThat(linesInTwoRanges(packed, cut)).isEqualTo(text.toString().repeat(2));
    }
    packed[stream.length + 11] ^= 1; // The block's checksum, which only its last byte shows.
    assertThatThrownBy(() -> linesInTwoRanges(packed, stream.length - 20))
        .hasMessageContaining("damaged");
  }

  private static String linesInTwoRanges(byte[] packed, int cut) throws IOException {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    TextFile file = Sample.of(cluster.mpc().storage(), cluster.file("g.bz2", packed), null).text();
    StringBuilder text = new StringBuilder();
    for (int from : new int[] {0, cut}) {
      try (Lines lines = lines(cluster, file, from, from == 0 ? cut : packed.length - cut)) {
        while (lines.next()) {
          text.append(lines.latin1()).append('\n');
        }
      }
    }
    return text.toString();
  }

  private static Lines lines(TestCluster cluster, TextFile file, int offset, int length)
      throws IOException {
    return (Lines) file.rows(cluster.mpc().storage(), offset, length, read -> {});
  }

  private static int count(Lines lines) throws IOException {
    int count = 0;
    try (lines) {
      while (lines.next()) {
        count++;
      }
    }
    return count;
  }
}
