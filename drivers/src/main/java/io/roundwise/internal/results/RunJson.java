package io.roundwise.internal.results;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Streams;
import io.roundwise.internal.engine.Curve;
import io.roundwise.internal.engine.LedgerJson;
import io.roundwise.internal.engine.RecordMappers;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.LedgerEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The format of {@code _run.json}. Fields may be added, and none may go or change its meaning. */
public final class RunJson {
  public static final String FILE = "_run.json";

  private static final int FORMAT_VERSION = 1;

  private RunJson() {}

  /** The fields of a file after its version. */
  @FunctionalInterface
  public interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  /** By hand, since Jackson's mapper would add a fifth of a second to every run. */
  public static byte[] write(Body body) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      body.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  static byte[] write(RunRecord run, ClusterSummary clusters) throws IOException {
    return write(
        json -> {
          json.writeStringField("command", run.command());
          json.writeStringField("algorithm", run.algorithm());
          json.writeNumberField("seed", run.seed());
          json.writeNumberField("space", run.space());
          writeNumber(json, "value", run.value());
          writeNumber(json, "bound", run.bound());
          writeNumber(json, "ratio", run.ratio());
          writeSentences(json, "headline", run.headline());
          json.writeObjectFieldStart("options");
          for (Map.Entry<String, String> option : run.options().entrySet()) {
            json.writeStringField(option.getKey(), option.getValue());
          }
          json.writeEndObject();
          json.writeStringField("request", run.request());
          json.writeNumberField("driverWords", run.driverWords());
          writeSentences(json, "notes", run.notes());
          clusters.writeTo(json);
          json.writeArrayFieldStart("rounds");
          for (LedgerEntry round : run.rounds()) {
            LedgerJson.write(json, round);
          }
          json.writeEndArray();
          writeCurves(json, run.curves());
        });
  }

  /** Writes a number as the summary shows it, or no field for null. */
  public static void writeNumber(JsonGenerator json, String name, @Nullable BigDecimal number)
      throws IOException {
    if (number != null) {
      json.writeFieldName(name);
      json.writeNumber(Numbers.format(number));
    }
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
  static JsonNode fields(Configuration conf, String output) {
    try {
      return new JsonMapper().readTree(HadoopRun.readRecord(conf, output));
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }

  /** Reads a field that {@link #writeSentences} wrote. */
  public static List<String> readSentences(Configuration conf, String output, String name)
      throws IOException {
    JsonNode field = new JsonMapper().readTree(HadoopRun.readRecord(conf, output)).path(name);
    return Streams.stream(field).map(JsonNode::asText).toList();
  }

  public static void writeSentences(JsonGenerator json, String name, List<String> sentences)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(sentences.toArray(String[]::new), 0, sentences.size());
  }

  private static void writeCurves(JsonGenerator json, List<Curve> curves) throws IOException {
    json.writeArrayFieldStart("curves");
    for (Curve curve : curves) {
      json.writeStartObject();
      json.writeStringField("name", curve.name());
      json.writeArrayFieldStart("readings");
      for (Curve.Reading reading : curve.readings()) {
        json.writeStartObject();
        json.writeNumberField("round", reading.round());
        json.writeFieldName("value");
        json.writeNumber(Numbers.format(reading.value()));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
