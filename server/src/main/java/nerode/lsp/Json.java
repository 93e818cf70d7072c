package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.ToDoubleFunction;
import nerode.model.Places;
import nerode.model.Point;
import nerode.text.Position;
import nerode.text.Refusal;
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

  static @Nullable Integer integer(@Nullable Object root, String... path) {
    return at(root, path) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsInt()
        : null;
  }

  static JsonArray array(JsonElement root, String field) {
    return Router.required(at(root, field) instanceof JsonArray array ? array : null, field);
  }

  static Position position(JsonElement root, String... path) {
    JsonElement position = at(root, path);
    return new Position(
        Router.required(integer(position, "line"), path[0]),
        Router.required(integer(position, "character"), path[0]));
  }

  static Point point(JsonElement element, String x, String y) {
    ToDoubleFunction<String> number =
        field ->
            Router.required(
                    at(element, field) instanceof JsonPrimitive value && value.isNumber()
                        ? value
                        : null,
                    field)
                .getAsDouble();
    Point point = new Point(number.applyAsDouble(x), number.applyAsDouble(y));
    if (!(Math.abs(point.x()) <= Places.FARTHEST && Math.abs(point.y()) <= Places.FARTHEST)) {
      throw new Refusal("A place is at most " + Places.FARTHEST + " steps from the origin");
    }
    return point;
  }

  static List<String> strings(JsonElement element, String what) {
    return element instanceof JsonArray array
        ? array.asList().stream().map(item -> Router.required(string(item), what)).toList()
        : List.of();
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
