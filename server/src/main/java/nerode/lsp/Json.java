package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.jspecify.annotations.Nullable;

/** Reads from JSON of any shape: what is missing, or of another type, is simply absent. */
final class Json {
  private Json() {}

  static JsonElement at(@Nullable Object root, String... path) {
    Object element = root;
    for (String key : path) {
      element = element instanceof JsonObject object ? object.get(key) : null;
    }
    return element instanceof JsonElement found ? found : JsonNull.INSTANCE;
  }

  static @Nullable String string(@Nullable Object root, String... path) {
    return at(root, path) instanceof JsonPrimitive value && value.isString()
        ? value.getAsString()
        : null;
  }

  static boolean flag(JsonElement element, boolean otherwise) {
    return (element instanceof JsonPrimitive value && value.isBoolean())
        ? value.getAsBoolean()
        : otherwise;
  }

  static boolean lists(JsonElement element, String item) {
    return element instanceof JsonArray array && array.contains(new JsonPrimitive(item));
  }
}
