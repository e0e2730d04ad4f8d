package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import com.google.common.base.Splitter;
import com.google.common.primitives.Bytes;
import io.roundwise.internal.testing.Packing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ZstdFramesTest {
  private static final String TEXT = "1 2\n3 4\n".repeat(50_000);

  /** Returns a file's text, or why it was refused. */
  public static final class Unpack implements Function<byte[], String> {
    @Override
    public String apply(byte[] packed) {
      try (InputStream in =
          FileCompression.ZSTD.decompress(null, null, new ByteArrayInputStream(packed))) {
        return new String(in.readAllBytes(), UTF_8);
      } catch (IOException | BadLineException e) {
        return e.getMessage();
      }
    }
  }

  private static byte[] withWindow(int log) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(bytes)) {
      out.write(TEXT.getBytes(UTF_8));
    }
    byte[] frame = bytes.toByteArray();
    frame[5] = (byte) ((log - 10) << 3); // As from a pipe into zstd --long=LOG.
    return frame;
  }

  private static void assertReadWholeOrRefused(Function<byte[], String> unpack) throws IOException {
    byte[] first = Packing.ZSTD.pack(TEXT.getBytes(UTF_8));
    byte[] both = Bytes.concat(first, withWindow(27));

    assertThat(unpack.apply(both)).isEqualTo(TEXT + TEXT);
    for (int length = 1; length < both.length; length++) {
      assertThat(unpack.apply(Arrays.copyOf(both, length)))
          .isEqualTo(length == first.length ? TEXT : "the zstd data is cut off");
    }
  }

  @Test
  void framesOfAnyWindowAreReadWholeOrRefused() throws IOException {
    assertReadWholeOrRefused(new Unpack());
    assertThat(new Unpack().apply(withWindow(31))).isEqualTo(TEXT);
  }

  @Test
  void soTheyAreWithAnOldLibraryFirstOnTheClassPath() throws Exception {
    List<URL> jars = new ArrayList<>();
    String path =
        "target/tools/old-zstd.jar" + File.pathSeparator + System.getProperty("java.class.path");
    for (String jar : Splitter.on(File.pathSeparator).omitEmptyStrings().split(path)) {
      jars.add(new File(jar).toURI().toURL());
    }
    try (URLClassLoader cluster =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      @SuppressWarnings("unchecked")
      Function<byte[], String> unpack =
          (Function<byte[], String>)
              cluster.loadClass(Unpack.class.getName()).getConstructor().newInstance();

      assertReadWholeOrRefused(unpack);
      assertThat(unpack.apply(withWindow(31))).contains("a longer window", "unpack it");
    }
  }
}
