package io.roundwise.internal.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hashing;
import io.roundwise.internal.engine.storage.Storage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * A JSON object behind a line with its checksum, so that a torn or damaged file reads as absent.
 */
final class SealedJson {
  private static final int SEAL_BYTES = 9;

  private SealedJson() {}

  static void write(Storage storage, String file, JsonObject json) throws IOException {
    byte[] body = json.compact();
    try (OutputStream out = storage.create(file)) {
      out.write(seal(body));
      out.write(body);
    }
  }

  static Optional<JsonNode> read(Storage storage, String file) throws IOException {
    byte[] bytes;
    try {
      bytes = storage.read(file);
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
    if (bytes.length < SEAL_BYTES) {
      return Optional.empty();
    }
    byte[] body = Arrays.copyOfRange(bytes, SEAL_BYTES, bytes.length);
    return Arrays.equals(Arrays.copyOf(bytes, SEAL_BYTES), seal(body))
        ? Optional.of(new ObjectMapper().readTree(body))
        : Optional.empty();
  }

  private static byte[] seal(byte[] body) {
    return (Hashing.crc32c().hashBytes(body) + "\n").getBytes(US_ASCII);
  }
}
