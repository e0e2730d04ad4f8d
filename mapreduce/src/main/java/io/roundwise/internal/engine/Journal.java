package io.roundwise.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.JobSpec;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.Wire;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The outcome of each finished job, one file per job. A round loop is a pure function of those
 * outcomes, so a resumed run replays the loop against them and needs no released dataset.
 */
public final class Journal {
  private static final String DIRECTORY = "journal";

  /** Goes up when stored work changes its meaning in a way that no round's fingerprint shows. */
  private static final int FORMAT_VERSION = 1;

  private final Storage storage;
  private final Supplier<String> build;
  private boolean replaying;

  Journal(Storage storage, Supplier<String> build, boolean replaying) {
    this.storage = storage;
    this.build = build;
    this.replaying = replaying;
  }

  public static Journal empty(Storage storage) {
    return new Journal(storage, Build.CURRENT, /* replaying= */ false);
  }

  public static Journal resumed(Storage storage) {
    return new Journal(storage, Build.CURRENT, /* replaying= */ true);
  }

  public static boolean hasEntries(Storage storage) throws IOException {
    return !storage.list(DIRECTORY).isEmpty();
  }

  /** Returns what the job gave before, or nothing from the first job that did not finish. */
  Optional<Outcome> replay(RoundJob job) throws IOException {
    if (!replaying) {
      return Optional.empty();
    }
    Optional<JsonNode> entry = SealedJson.read(storage, file(job.number()));
    if (entry.isEmpty()) {
      replaying = false;
      for (String name : storage.list(DIRECTORY)) {
        if ((DIRECTORY + "/" + name).compareTo(file(job.number())) > 0) {
          storage.delete(DIRECTORY + "/" + name);
        }
      }
      return Optional.empty();
    }
    if (entry.get().path("formatVersion").asInt() != FORMAT_VERSION
        || !isSameCode(entry.get(), job)
        || !entry.get().path("fingerprint").asText().equals(fingerprint(job))) {
      throw new DamagedWorkException(
          job.title() + " is not the one that the earlier run did, as happens after an upgrade");
    }
    return Optional.of(
        RecordMappers.builder().build().treeToValue(entry.get().get("outcome"), Outcome.class));
  }

  private boolean isSameCode(JsonNode entry, RoundJob job) {
    if (entry.has("build")) {
      return entry.get("build").asText().equals(build.get());
    }
    // The first release gave up on lines that are now read, such as the id 7.0.
    return FirstRelease.UNCHANGED_ROUNDS.contains(job.spec().round().name())
        && entry.path("outcome").path("reread").asText().isEmpty();
  }

  void record(RoundJob job, Outcome outcome) throws IOException {
    SealedJson.write(
        storage,
        file(job.number()),
        new JsonObject()
            .with("formatVersion", FORMAT_VERSION)
            .with("build", build.get())
            .with("fingerprint", fingerprint(job))
            .with("outcome", outcome));
  }

  /** Covers the round with its inputs' sizes and layouts, S and the randomness; not the tasks. */
  private static String fingerprint(RoundJob job) {
    JobSpec spec = job.spec();

    Hasher hasher =
        Hashing.murmur3_128()
            .newHasher()
            .putBytes(FirstRelease.spelling(Wire.packRound(spec.round())))
            .putString(spec.space().toString(), UTF_8)
            .putLong(spec.random().key());
    for (Split split : job.splits()) {
      for (Piece piece : split.pieces()) {
        if (piece instanceof Piece.Text text && text.offset() == 0) {
          hasher.putString(text.text().layout().fingerprint(), UTF_8);
        }
      }
    }
    return hasher.hash().toString();
  }

  private static String file(int number) {
    return DIRECTORY + "/" + Strings.padStart(Integer.toString(number), 6, '0');
  }
}
