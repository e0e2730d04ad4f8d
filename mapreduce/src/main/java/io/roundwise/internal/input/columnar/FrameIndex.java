package io.roundwise.internal.input.columnar;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.google.common.math.LongMath;
import io.roundwise.internal.input.text.BadLineException;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What pandas' metadata says of a data frame's index.
 *
 * @param columns the stored columns that are its levels
 * @param range the index, if it has a name and no column
 */
record FrameIndex(List<String> columns, Optional<Range> range) {
  static final FrameIndex NONE = new FrameIndex(List.of(), Optional.empty());

  record Range(String name, long start, long stop, long step) {
    /** A frame that was split into files leaves its whole range in each. */
    boolean hasLength(long rows) {
      return step != 0 && LongMath.divide(stop - start, step, RoundingMode.CEILING) == rows;
    }
  }

  /** Streams the text, since Jackson's mapper would add a fifth of a second to a run. */
  static FrameIndex parse(String metadata) {
    List<String> columns = new ArrayList<>();
    Optional<Range> range = Optional.empty();
    try (JsonParser json =
        new FilteringParserDelegate(
            new JsonFactory().createParser(metadata),
            new JsonPointerBasedFilter("/index_columns"),
            TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
            /* allowMultipleMatches= */ false)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          columns.add(json.getText());
        } else if (token == JsonToken.START_OBJECT) {
          range = range(json);
        } else if (token == JsonToken.END_ARRAY) {
          break;
        }
      }
    } catch (IOException | NumberFormatException e) {
      throw new BadLineException("pandas' metadata is damaged; save the table again");
    }
    return new FrameIndex(columns, range);
  }

  private static Optional<Range> range(JsonParser json) throws IOException {
    Map<String, @Nullable String> fields = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      fields.put(key, json.getValueAsString());
      json.skipChildren();
    }
    ToLongFunction<String> number = key -> Long.parseLong(String.valueOf(fields.get(key)));
    return Optional.ofNullable(fields.get("name"))
        .map(
            name ->
                new Range(
                    name,
                    number.applyAsLong("start"),
                    number.applyAsLong("stop"),
                    number.applyAsLong("step")));
  }
}
