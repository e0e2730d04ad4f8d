package io.roundwise.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Map;

/**
 * What it takes to resume work of the first release, whose journal does not name its build. {@code
 * StoredFilesTest} holds this to the stored files.
 */
final class FirstRelease {
  /** These rounds still compute what they did, from the same components. */
  static final ImmutableSet<String> UNCHANGED_ROUNDS =
      ImmutableSet.of("read edges", "drop repeats", "match sample", "drop covered edges");

  /** The classes in those rounds that have moved since, with the names that they had. */
  private static final ImmutableMap<String, String> FORMER_NAMES =
      ImmutableMap.of(
          "internal.input.GraphReader$ReadEdges", "internal.formats.GraphReader$ReadEdges",
          "internal.input.GraphShape", "internal.formats.GraphShape",
          "internal.input.GraphShape$CombinerFactory",
              "internal.formats.GraphShape$CombinerFactory",
          "internal.names.Name$Hash", "internal.formats.Names$Hash",
          "internal.engine.task.TextInput", "internal.task.TextInput",
          "internal.engine.task.TextInput$Elsewhere", "internal.task.TextInput$Elsewhere",
          "internal.engine.task.StoredDataset$Size", "internal.task.StoredDataset$Size",
          "primitives.FeedKinds$Stored", "primitives.Feeds$Stored");

  private FirstRelease() {}

  /** Returns a serialised round with that release's names, which is what fingerprints cover. */
  static byte[] spelling(byte[] round) {
    String bytes = new String(round, ISO_8859_1);
    for (Map.Entry<String, String> moved : FORMER_NAMES.entrySet()) {
      String now = "io.roundwise." + moved.getKey();
      String then = "io.roundwise." + moved.getValue();
      bytes =
          bytes
              .replace(withLength(now), withLength(then))
              .replace(asFieldType(now), asFieldType(then));
    }
    return bytes.getBytes(ISO_8859_1);
  }

  private static String asFieldType(String name) {
    return withLength("L" + name.replace('.', '/') + ";");
  }

  /** Serialisation puts two bytes of length before a name. */
  private static String withLength(String name) {
    return "\0" + (char) name.length() + name;
  }
}
