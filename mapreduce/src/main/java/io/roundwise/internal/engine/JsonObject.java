package io.roundwise.internal.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.roundwise.internal.input.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a JSON object, in order. A value is a scalar, a list, a map, a record or another
 * such object. Jackson's mapper could write these too, but would add a fifth of a second to every
 * run.
 */
public final class JsonObject {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds a field, or gives it another value in its place. Null adds nothing. */
  public JsonObject with(String name, @Nullable Object value) {
    if (value != null) {
      fields.put(name, value);
    }
    return this;
  }

  /** Adds a field for each component. {@link RecordMappers} reads them back. */
  public JsonObject withComponentsOf(Object record) {
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      try {
        with(component.getName(), accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return this;
  }

  /** Like {@link #with}, for a field that stands right behind an earlier one. */
  public JsonObject withBehind(String earlier, String name, @Nullable Object value) {
    Map<String, Object> before = new LinkedHashMap<>(fields);
    fields.clear();
    before.forEach(
        (field, old) -> with(field, old).with(name, field.equals(earlier) ? value : null));
    return this;
  }

  byte[] compact() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      write(json, fields);
    }
    return bytes.toByteArray();
  }

  public byte[] indented() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
      write(json, fields);
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof long[] words) {
      json.writeArray(words, 0, words.length);
    } else if (value instanceof BigDecimal number) {
      json.writeNumber(Numbers.format(number));
    } else if (value instanceof Double number) {
      json.writeNumber(Numbers.format(number));
    } else if (value instanceof JsonObject object) {
      write(json, object.fields);
    } else if (value.getClass().isRecord()) {
      write(json, new JsonObject().withComponentsOf(value));
    } else {
      json.writeObject(value); // A text, a whole number or a truth value.
    }
  }
}
