package io.roundwise.internal.engine;

import com.google.common.base.Joiner;
import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.RunException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A digest of Roundwise's own classes. A round's fingerprint sees only the names of its lambdas and
 * kernels, so this is what tells one release's rounds from another's.
 */
final class Build {
  private static final String PACKAGE = "io/roundwise/internal/";
  static final Supplier<String> CURRENT =
      Suppliers.memoize(() -> digest(Build.class.getClassLoader()));

  private Build() {}

  /** Gives the same digest for a jar, and for the directory that Hadoop unpacks it into. */
  static String digest(ClassLoader loader) {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      for (URL url : Collections.list(loader.getResources(PACKAGE))) {
        if (url.openConnection() instanceof JarURLConnection jar) {
          jar.getJarFile().stream()
              .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        } else {
          addDirectory(Path.of(url.toURI()).resolve("..").normalize(), checksums);
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new RunException("cannot read Roundwise's own classes: " + Phrases.cause(e), e);
    }
    Hasher hasher = Hashing.murmur3_128().newHasher();
    checksums.forEach(
        (name, checksum) -> {
          if (name.startsWith("io/roundwise/") && name.endsWith(".class")) {
            hasher.putUnencodedChars(name).putLong(checksum);
          }
        });
    return hasher.hash().toString();
  }

  private static void addDirectory(Path top, Map<String, Long> checksums) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        checksums.put(
            "io/roundwise/" + Joiner.on('/').join(top.relativize(file)), checksum.getValue());
      }
    }
  }
}
