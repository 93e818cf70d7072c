package nerode.text;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** JSON objects as plain maps, which keep their order and may hold nulls. */
public final class Fields {
  private Fields() {}

  /** The JSON of maps, lists, arrays, records and plain values. */
  public static String json(@Nullable Object value) {
    return json(value, true, Records::plain);
  }

  /**
   * @param plain gives the map or the value that any other object stands for
   */
  public static String json(
      @Nullable Object value, boolean withNulls, UnaryOperator<Object> plain) {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.setSerializeNulls(withNulls);
    try {
      write(value, json, plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonWriter json, UnaryOperator<Object> plain)
      throws IOException {
    if (value == null || value instanceof String) {
      json.value((String) value);
    } else if (value instanceof Number number) {
      json.jsonValue(number.toString());
    } else if (value instanceof Boolean || value instanceof JsonElement) {
      json.jsonValue(value.toString());
    } else if (value instanceof Map<?, ?> fields) {
      json.beginObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        write(field.getValue(), json.name(String.valueOf(field.getKey())), plain);
      }
      json.endObject();
    } else if (value instanceof Collection<?> items) {
      json.beginArray();
      for (Object item : items) {
        write(item, json, plain);
      }
      json.endArray();
    } else if (value instanceof boolean[] flags) {
      write(IntStream.range(0, flags.length).mapToObj(at -> flags[at]).toList(), json, plain);
    } else if (value instanceof Object[] items) {
      write(Arrays.asList(items), json, plain);
    } else {
      write(
          value instanceof int[] numbers
              ? Arrays.stream(numbers).boxed().toList()
              : plain.apply(value),
          json,
          plain);
    }
  }

  /** Each name is followed by its value. */
  public static Map<String, @Nullable Object> of(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      fields.put((String) requireNonNull(namesAndValues[at]), namesAndValues[at + 1]);
    }
    return fields;
  }
}
