package nerode.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --format} of a command that prints text or JSON. */
final class FormatOption {
  private enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (the default) or json.")
  private Format format;

  boolean isJson() {
    return format == Format.JSON;
  }

  /** A string of symbols, or a list of names; null stays null. */
  static JsonElement strings(@Nullable List<String> items) {
    if (items == null) {
      return JsonNull.INSTANCE;
    }
    JsonArray array = new JsonArray(items.size());
    items.forEach(array::add);
    return array;
  }
}
