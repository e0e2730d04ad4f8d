package io.roundwise.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.LedgerJson;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.registry.Quality;
import io.roundwise.internal.registry.Solution;
import io.roundwise.internal.text.Numbers;
import io.roundwise.mpc.LedgerEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code _run.json}.
 *
 * @param directory where the record lies, beside the answer, until both are published
 * @param request a digest of the command, its options and its input files
 * @param driverWords the most that the driver held or sent
 */
record RunRecord(
    String directory,
    String request,
    String command,
    String algorithm,
    long seed,
    long space,
    BigDecimal value,
    @Nullable Quality quality,
    long driverWords,
    List<String> notes,
    List<LedgerEntry> rounds)
    implements HadoopRun.Result {
  private static final int FORMAT_VERSION = 1;

  /** Records a finished run beside its answer. */
  static RunRecord write(HadoopRun.Settings settings, Solution solution, Engine engine)
      throws IOException {
    RunRecord run =
        new RunRecord(
            solution.answer().directory(),
            settings.request().fingerprint(),
            settings.command(),
            solution.algorithm(),
            settings.seed(),
            engine.space(),
            solution.answer().value(),
            solution.quality(),
            engine.driverPeak(),
            engine.notes(),
            engine.ledger());
    engine.storage().write(run.directory() + "/_run.json", run.toJson());
    return run;
  }

  private byte[] toJson() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("command", command);
      json.writeStringField("algorithm", algorithm);
      json.writeNumberField("seed", seed);
      json.writeNumberField("space", space);
      json.writeFieldName("value");
      json.writeNumber(Numbers.format(value));
      if (quality != null) {
        json.writeFieldName("bound");
        json.writeNumber(Numbers.format(quality.bound()));
        json.writeFieldName("ratio");
        json.writeNumber(Numbers.format(quality.ratio()));
      }
      json.writeStringField("request", request);
      json.writeNumberField("driverWords", driverWords);
      json.writeFieldName("notes");
      json.writeArray(notes.toArray(String[]::new), 0, notes.size());
      json.writeArrayFieldStart("rounds");
      for (LedgerEntry round : rounds) {
        LedgerJson.write(json, round);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }
}
