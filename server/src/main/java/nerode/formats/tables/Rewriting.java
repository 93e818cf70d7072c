package nerode.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;

/** A file with some lines written anew in Nerode's notation. The others, and all comments, stay. */
final class Rewriting {
  final List<Warning> warnings = new ArrayList<>();
  final LabelReading labels;
  private final ForeignFile file;
  private final Map<Integer, List<String>> changed = new HashMap<>();

  Rewriting(ForeignFile file) {
    this.file = file;
    labels = new LabelReading(file.options(), warnings::add);
  }

  /** Replaces a line with its comment. */
  void replaceWhole(int line, List<String> lines) {
    changed.put(line, lines);
  }

  /** The line's comment goes with the first statement, or stays alone if there is none. */
  void replace(int line, List<String> statements) {
    CodeLine source = CodeLine.of(file.lines().line(line));
    List<String> lines = new ArrayList<>(statements);
    if (!lines.isEmpty()) {
      lines.set(0, source.with(lines.get(0)));
    } else if (!source.comment().isEmpty() || source.code().isEmpty()) {
      lines.add(source.comment());
    }
    changed.put(line, lines);
  }

  /** Replaces each of some lines, in ascending order, by the statements that come from it. */
  void replace(int[] lines, Translation statements) {
    int size = statements.lines().size();
    for (int index = 0, from = 0, to = 0; index < lines.length; index++, from = to) {
      while (to < size && (statements.origin(to) <= lines[index] || index == lines.length - 1)) {
        to++;
      }
      replace(lines[index], statements.lines().subList(from, to));
    }
  }

  void commentOut(int line) {
    Translation comment = new Translation();
    comment.addComment(file.lines().line(line), line);
    changed.put(line, comment.lines());
  }

  void insertAbove(int line, String statement) {
    changed.put(line, Stream.concat(Stream.of(statement), linesFor(line).stream()).toList());
  }

  Imported finish() throws Unreadable {
    Translation result = new Translation();
    for (int line = 0; line < file.lines().lineCount(); line++) {
      for (String text : linesFor(line)) {
        result.add(text, line);
      }
    }
    return Imported.ofLines(result, warnings, file);
  }

  private List<String> linesFor(int line) {
    return changed.getOrDefault(line, List.of(file.lines().line(line)));
  }
}
