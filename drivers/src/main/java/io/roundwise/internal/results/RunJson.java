package io.roundwise.internal.results;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.roundwise.internal.engine.JsonObject;
import io.roundwise.internal.engine.Place;
import io.roundwise.internal.engine.RecordMappers;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.model.Steps;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.LedgerEntry;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** The format of {@code _run.json}. Fields may be added, and none may go or change its meaning. */
public final class RunJson {
  public static final String FILE = "_run.json";

  private static final int FORMAT_VERSION = 1;

  private RunJson() {}

  /** Returns a file that so far has only its version. */
  public static JsonObject start() {
    return new JsonObject().with("formatVersion", FORMAT_VERSION);
  }

  static byte[] write(RunRecord run, ClusterSummary clusters) throws IOException {
    return start()
        .withComponentsOf(run)
        .withBehind("notes", "clusters", clusters.asJson())
        .with("rounds", run.rounds().stream().map(RunJson::round).toList())
        .indented();
  }

  /** A reader gets the place and the steps as fields of their own. */
  private static JsonObject round(LedgerEntry entry) {
    return new JsonObject()
        .withComponentsOf(entry)
        .withBehind("job", "ranOn", Place.of(entry).toString())
        .withBehind("totalWords", "steps", Steps.of(entry) > 0 ? Steps.of(entry) : null);
  }

  /** Reads the record of a published result. */
  public static RunRecord read(Configuration conf, String output) {
    String file = Phrases.printable(output) + "/" + FILE;
    JsonMapper mapper =
        RecordMappers.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();
    try {
      JsonNode json = mapper.readTree(HadoopRun.readRecord(conf, output));
      if (json.path("formatVersion").asInt() > FORMAT_VERSION) {
        throw new InputException(file + ": a later release of Roundwise wrote it");
      }
      for (String field : List.of("algorithm", "value", "headline", "notes", "rounds", "curves")) {
        if (!json.hasNonNull(field)) {
          throw new InputException(
              "%s: it has no %s, so it is not the record of one run".formatted(file, field));
        }
      }
      return mapper.treeToValue(json, RunRecord.class);
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw InputException.at(file, line, Phrases.printable(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + Phrases.cause(e));
    }
  }

  /** Returns a record as it stands. A damaged one has no fields, since the parts may be whole. */
  public static JsonNode fields(Configuration conf, String output) {
    try {
      return new JsonMapper().readTree(HadoopRun.readRecord(conf, output));
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }
}
