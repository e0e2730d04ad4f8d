package io.roundwise.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a run was asked to do: all that a resumed run must have in common with the first.
 *
 * @param options the command and each option that can change the answer, by name
 */
public record Request(Map<String, String> options, List<InputFile> files) {
  /**
   * An option of any request that depends on more than its options and files, as on a program's
   * fields.
   */
  public static final String UNSEEN_STATE = "a program with fields";

  private static final String FILE = "request";
  private static final int FORMAT_VERSION = 1;

  /**
   * A request as the work directory holds it.
   *
   * @param facts the options, and the size and time of each input file
   * @param defaultSpace the S that the heap gave, which a resumed run keeps
   */
  public record Saved(Map<String, String> facts, long defaultSpace) {
    /** Says how a request differs from this one, if it does. */
    public Optional<String> differenceFrom(Request request) {
      Map<String, String> now = request.facts();
      return Stream.concat(facts.keySet().stream(), now.keySet().stream())
          .filter(key -> !Objects.equals(facts.get(key), now.get(key)))
          .findFirst()
          .map(
              key ->
                  Phrases.printable(
                      "%s was %s, and is now %s"
                          .formatted(
                              key,
                              facts.getOrDefault(key, "not given"),
                              now.getOrDefault(key, "not given"))));
    }
  }

  /** Tells whether a result with this request's fingerprint is sure to be its answer. */
  public boolean isKnownByItsFingerprint() {
    return !options.containsKey(UNSEEN_STATE);
  }

  /** Returns a digest that tells this request from any other. */
  public String fingerprint() {
    return Hashing.murmur3_128().hashString(new TreeMap<>(facts()).toString(), UTF_8).toString();
  }

  public void save(Storage storage, long defaultSpace) throws IOException {
    SealedJson.write(
        storage,
        FILE,
        new JsonObject()
            .with("formatVersion", FORMAT_VERSION)
            .with("defaultSpace", defaultSpace)
            .with("facts", facts()));
  }

  public static Optional<Saved> load(Storage storage) throws IOException {
    Optional<JsonNode> json = SealedJson.read(storage, FILE);
    if (json.isEmpty()) {
      return Optional.empty();
    }
    if (json.get().path("formatVersion").asInt() > FORMAT_VERSION) {
      throw new InputException("cannot resume: a later release of Roundwise started this run");
    }
    Map<String, String> facts = new LinkedHashMap<>();
    json.get()
        .path("facts")
        .properties()
        .forEach(f -> facts.put(f.getKey(), f.getValue().asText()));
    return Optional.of(new Saved(facts, json.get().path("defaultSpace").asLong()));
  }

  private Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>(options);
    for (InputFile file : files) {
      facts.put(
          (file.role() == InputFile.Role.DATA ? "the input " : "the file ") + file.uri(),
          "%s bytes written at %s".formatted(file.length(), Instant.ofEpochMilli(file.modified())));
    }
    return facts;
  }
}
