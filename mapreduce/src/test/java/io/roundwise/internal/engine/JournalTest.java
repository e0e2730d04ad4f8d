package io.roundwise.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.testing.Setup;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A round's fingerprint is the same whatever the body of its lambdas, so the build must differ. */
class JournalTest {
  private final Storage storage =
      new MemoryStorage(
          (file, offset) -> {
            throw new FileNotFoundException(file);
          });

  /** Runs one round, and tells whether it came from the journal. */
  private boolean isReplayedBy(String build, boolean resumes) {
    Executor executor =
        new Executor(
            storage,
            new InProcessRunner(storage, Setup.withSpace(100).sizes()),
            new Journal(storage, () -> build, resumes),
            RunListener.SILENT,
            "");
    Engine engine = new Engine(executor, Space.ofWords(100), 1);
    Aggregate.distinct(engine, engine.range(10));
    return executor.hasReplayed();
  }

  @Test
  void onlyTheBuildThatRanARoundReusesIt() {
    assertThat(isReplayedBy("one", /* resumes= */ false)).isFalse();
    assertThat(isReplayedBy("one", /* resumes= */ true)).isTrue();
    assertThatThrownBy(() -> isReplayedBy("another", /* resumes= */ true))
        .isInstanceOf(DamagedWorkException.class)
        .hasMessageContaining("is not the one that the earlier run did");
  }

  @Test
  void aRoundOfTheFirstReleaseIsReusedUnlessItGaveUpOnTheInput() throws IOException {
    isReplayedBy("one", /* resumes= */ false);
    storeAsInTheFirstRelease("");
    assertThat(isReplayedBy("another", /* resumes= */ true)).isTrue();
    storeAsInTheFirstRelease("NAMES");
    assertThatThrownBy(() -> isReplayedBy("another", /* resumes= */ true))
        .isInstanceOf(DamagedWorkException.class)
        .hasMessageContaining("is not the one that the earlier run did");
  }

  private void storeAsInTheFirstRelease(String reread) throws IOException {
    JsonNode entry = SealedJson.read(storage, "journal/000001").orElseThrow();
    ((ObjectNode) entry.get("outcome")).put("reread", reread);
    JsonObject old = new JsonObject();
    for (String field : List.of("formatVersion", "fingerprint", "outcome")) {
      old.with(field, new ObjectMapper().treeToValue(entry.get(field), Object.class));
    }
    SealedJson.write(storage, "journal/000001", old);
  }

  @Test
  void oneChangedByteOfAKernelIsAnotherBuild(@TempDir Path classes) throws IOException {
    Path kernel = classes.resolve("io/roundwise/internal/problems/Kernel.class");
    Files.createDirectories(kernel.getParent());
    Files.write(kernel, new byte[] {1, 2, 3});
    String before = digest(classes);

    Files.write(kernel, new byte[] {1, 2, 4});

    assertThat(digest(classes)).isNotEqualTo(before);
  }

  /** {@code hadoop jar} unpacks the jar, and {@code java -jar} does not. */
  @Test
  void aJarAndItsUnpackedClassesAreOneBuild(@TempDir Path directory) throws IOException {
    String name = "io/roundwise/internal/Kernel.class";
    Path jar = directory.resolve("a.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("io/roundwise/internal/"));
      out.putNextEntry(new ZipEntry(name));
      out.write(new byte[] {1, 2, 3});
    }
    Path unpacked = directory.resolve("classes");
    Files.createDirectories(unpacked.resolve(name).getParent());
    Files.write(unpacked.resolve(name), new byte[] {1, 2, 3});

    assertThat(digest(jar)).isEqualTo(digest(unpacked)).isNotEqualTo(digest(directory));
  }

  private static String digest(Path classes) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      return Build.digest(loader);
    }
  }
}
