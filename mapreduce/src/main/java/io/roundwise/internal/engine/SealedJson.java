package io.roundwise.internal.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import io.roundwise.internal.engine.storage.Storage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * A JSON object behind a line with its checksum, so that a torn or damaged file reads as absent.
 */
final class SealedJson {
  private static final int SEAL_BYTES = 9;

  private SealedJson() {}

  static void write(Storage storage, String file, JsonObject json) throws IOException {
    storage.write(file, sealed(json.compact()));
  }

  static Optional<JsonNode> read(Storage storage, String file) throws IOException {
    byte[] bytes;
    try {
      bytes = storage.read(file);
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
    byte[] body = Arrays.copyOfRange(bytes, Math.min(SEAL_BYTES, bytes.length), bytes.length);
    return Arrays.equals(bytes, sealed(body))
        ? Optional.of(new ObjectMapper().readTree(body))
        : Optional.empty();
  }

  private static byte[] sealed(byte[] body) {
    return Bytes.concat((Hashing.crc32c().hashBytes(body) + "\n").getBytes(US_ASCII), body);
  }
}
