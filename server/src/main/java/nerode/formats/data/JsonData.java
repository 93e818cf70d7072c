package nerode.formats.data;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;

/** Reads JSON with Gson. */
public final class JsonData {

  /** A brace and the first key, such as {@code "start":}. */
  private static final Pattern OPENING = Pattern.compile("\\{\\s*+\"[^\"\\r\\n]*+\"\\s*+:");

  /** The place in a message of Gson's: {@code at line 3}. */
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");

  /** Asking Gson for the line is slow, so a deeper value takes that of the one it stands in. */
  private static final int DEEPEST_WITH_LINE = 2;

  private JsonData() {}

  public static boolean fits(ForeignFile file) {
    return file.opensWith(OPENING);
  }

  static Data read(String text) throws IOException {
    JsonReader reader = new JsonReader(new StringReader(text.replaceAll("\r\n?", "\n")));
    reader.setStrictness(Strictness.STRICT);
    try {
      Data data = read(reader, 0, 0);
      // In strict mode this fails unless the file ends here.
      var unused = reader.peek();
      return data;
    } catch (EOFException e) {
      throw new Unreadable(line(reader), "the JSON ends too soon");
    } catch (MalformedJsonException e) {
      throw new Unreadable(
          line(reader), "this is not valid JSON. Check its commas, quotes and brackets");
    }
  }

  private static Data read(JsonReader reader, int depth, int outerLine) throws IOException {
    Nesting.check(depth);
    var next = reader.peek();
    int line = depth <= DEEPEST_WITH_LINE ? line(reader) : outerLine;
    switch (next) {
      case BEGIN_ARRAY -> {
        List<Data> items = new ArrayList<>(3);
        reader.beginArray();
        while (reader.hasNext()) {
          items.add(read(reader, depth + 1, line));
        }
        reader.endArray();
        return new Data.Sequence(items, line);
      }
      case BEGIN_OBJECT -> {
        Data.Mapping mapping = new Data.Mapping(new LinkedHashMap<>(), line);
        reader.beginObject();
        while (reader.hasNext()) {
          mapping.put(reader.nextName(), read(reader, depth + 1, line));
        }
        reader.endObject();
        return mapping;
      }
      case NULL -> {
        reader.nextNull();
        return new Data.Nothing(line);
      }
      case BOOLEAN -> {
        return new Data.Scalar(String.valueOf(reader.nextBoolean()), line);
      }
      default -> {
        return new Data.Scalar(reader.nextString(), line);
      }
    }
  }

  private static int line(JsonReader reader) {
    Matcher matcher = LINE.matcher(reader.toString());
    return matcher.find() ? Integer.parseInt(matcher.group(1)) - 1 : 0;
  }
}
