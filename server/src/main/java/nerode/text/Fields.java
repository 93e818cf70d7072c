package nerode.text;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON objects as plain maps, which keep their order and may hold nulls. */
public final class Fields {
  private Fields() {}

  /** Each name is followed by its value. */
  public static Map<String, @Nullable Object> of(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      fields.put((String) requireNonNull(namesAndValues[at]), namesAndValues[at + 1]);
    }
    return fields;
  }
}
