package nerode.cli;

import com.google.gson.GsonBuilder;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Ansi;

/** The three streams. Results go to {@code out}, all else to {@code err}, and both are UTF-8. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

  static Terminal standard() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out, false),
        writer(FileDescriptor.err, true),
        Ansi.AUTO.enabled());
  }

  void printJson(Map<String, @Nullable Object> json) {
    new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json, out);
    out.println();
  }

  /** A message that is not a result. */
  void note(String message) {
    out.flush();
    err.println(printable(message));
  }

  /** Text from a file or its name, with nothing in it that a terminal would obey. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
  }

  private static PrintWriter writer(FileDescriptor stream, boolean flushEachLine) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        flushEachLine);
  }
}
