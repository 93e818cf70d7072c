package nerode.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A server process and the least client that can talk to it, so that the time is the server's. */
final class Session implements AutoCloseable {
  private static final String CAPABILITIES =
      """
      {"textDocument": {"hover": {"contentFormat": ["markdown"]},
                        "codeAction": {"codeActionLiteralSupport": {}, "dataSupport": true,
                                       "resolveSupport": {"properties": ["edit"]}},
                        "publishDiagnostics": {"tagSupport": {"valueSet": [1, 2]}}}}""";

  private final Process process;
  private final InputStream input;
  private int nextId;
  private int version = 1;
  private String lastMessage = "";

  /** Returns once the server has answered {@code initialize}. */
  Session(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    input = new BufferedInputStream(process.getInputStream());
    request(
        "initialize",
        "{\"processId\": "
            + ProcessHandle.current().pid()
            + ", \"capabilities\": "
            + CAPABILITIES
            + "}");
    send(notification("initialized", "{}"));
  }

  static byte[] didOpen(String uri, String text) {
    return notification(
        "textDocument/didOpen",
        "{\"textDocument\": {\"uri\": \""
            + uri
            + "\", \"languageId\": \"dfa\", \"version\": 1, \"text\": "
            + new JsonPrimitive(text)
            + "}}");
  }

  static byte[] notification(String method, String params) {
    return framed(
        "{\"jsonrpc\": \"2.0\", \"method\": \"" + method + "\", \"params\": " + params + "}");
  }

  /** The milliseconds from sending a notification to having read the diagnostics that follow. */
  double untilDiagnostics(byte[] message) throws IOException {
    long start = System.nanoTime();
    send(message);
    readUntil("publishDiagnostics");
    return Report.millisecondsSince(start);
  }

  /** Replaces part of a line, and returns the milliseconds until the diagnostics have been read. */
  double change(String uri, String range, String text) throws IOException {
    return untilDiagnostics(
        notification(
            "textDocument/didChange",
            "{\"textDocument\": {\"uri\": \"%s\", \"version\": %d}, \"contentChanges\": [{\"range\": %s, \"text\": \"%s\"}]}"
                .formatted(uri, ++version, range, text)));
  }

  /**
   * The milliseconds to list the actions on a line, and get the edits of the first with a title.
   */
  double fix(String uri, int line, String partOfTitle) throws IOException {
    double listing =
        request(
            "textDocument/codeAction",
            "{\"textDocument\": {\"uri\": \"%s\"}, \"range\": %s, \"context\": {\"diagnostics\": []}}"
                .formatted(uri, range(line, 0, line, 99)));
    JsonElement action =
        JsonParser.parseString(lastMessage)
            .getAsJsonObject()
            .getAsJsonArray("result")
            .asList()
            .stream()
            .filter(each -> each.getAsJsonObject().get("title").getAsString().contains(partOfTitle))
            .findFirst()
            .orElseThrow(() -> new IOException("No such action among " + lastMessage));
    return listing + request("codeAction/resolve", action.toString());
  }

  static String range(int line, int column, int endLine, int endColumn) {
    return "{\"start\": %s, \"end\": %s}"
        .formatted(position(line, column), position(endLine, endColumn));
  }

  static String position(int line, int column) {
    return "{\"line\": " + line + ", \"character\": " + column + "}";
  }

  /** The milliseconds until the answer has been read. */
  double request(String method, String params) throws IOException {
    long start = System.nanoTime();
    send(
        framed(
            "{\"jsonrpc\": \"2.0\", \"id\": "
                + ++nextId
                + ", \"method\": \""
                + method
                + "\", \"params\": "
                + params
                + "}"));
    readUntil("\"id\":" + nextId + ",\"result\"");
    return Report.millisecondsSince(start);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void send(byte[] message) throws IOException {
    process.getOutputStream().write(message);
    process.getOutputStream().flush();
  }

  private void readUntil(String marker) throws IOException {
    for (lastMessage = read(); !lastMessage.contains(marker); lastMessage = read()) {
      if (lastMessage.contains("\"error\":{")) {
        throw new IOException("The server answered " + lastMessage);
      }
    }
  }

  private String read() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = input.read();
      if (next < 0) {
        throw new IOException("The server ended");
      }
      header.append((char) next);
    }
    return new String(
        input.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
        StandardCharsets.UTF_8);
  }

  private static byte[] framed(String body) {
    return ("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body)
        .getBytes(StandardCharsets.UTF_8);
  }
}
