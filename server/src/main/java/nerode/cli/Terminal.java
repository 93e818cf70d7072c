package nerode.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import nerode.io.Disk;
import nerode.text.Fields;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Ansi;

/**
 * The three streams. Results go to {@code out}, all else to {@code err}. Both are UTF-8, and end
 * lines with LF on every system.
 *
 * @param read the files that were opened, which no result may overwrite
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour, Set<Path> read) {

  Terminal(InputStream in, Writer out, Writer err, boolean colour) {
    this(in, lines(out, false), lines(err, true), colour, ConcurrentHashMap.newKeySet());
  }

  static Terminal standard() {
    return new Terminal(
        System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), Ansi.AUTO.enabled());
  }

  Terminal into(Writer results) {
    return new Terminal(in, results, err, false);
  }

  InputStream open(Path file) throws IOException {
    InputStream input = Disk.open(file);
    read.add(file);
    return input;
  }

  /** With no limit on its size, for what is never in memory as a whole. */
  InputStream stream(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    read.add(file);
    return Files.newInputStream(file);
  }

  boolean hasRead(Path file) {
    try {
      for (Path each : Files.exists(file) ? read : Set.<Path>of()) {
        if (Files.isSameFile(each, file)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new Refusal("Cannot write " + file + ": " + Disk.reason(e));
    }
  }

  void printJson(Map<String, @Nullable Object> json) {
    out.println(Fields.json(json));
  }

  /** A message that is not a result. */
  void note(String message) {
    out.flush();
    err.println(Prose.printable(message));
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }

  private static PrintWriter lines(Writer writer, boolean flushesEach) {
    return new PrintWriter(writer) {
      @Override
      public void println() {
        write('\n');
        if (flushesEach) {
          flush();
        }
      }
    };
  }
}
