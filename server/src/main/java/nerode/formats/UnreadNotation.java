package nerode.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.formats.common.ForeignFile;
import nerode.formats.tables.UnknownLayout;
import nerode.syntax.Name;
import nerode.syntax.Transition;
import nerode.syntax.typed.OtherMachine;
import org.jspecify.annotations.Nullable;

/**
 * Notations that are known by sight and not read, so that such a file gets one message that names
 * it.
 */
final class UnreadNotation {
  private static final String NOT_READ = ", which Nerode does not read";

  /** Each name completes "This is …", and its pattern starts one of the file's first lines. */
  private static final Map<String, Pattern> CLUES = new LinkedHashMap<>();

  static {
    clue("an automaton in the mata format", "@(NFA|DFA|AFA)(-\\w+)?$");
    clue("an automaton in the Timbuk format", "Ops\\s+\\S+:\\d");
    clue("an automaton in the BA format", "\\S+,\\s*\\[[^\\]]+]\\s*->\\s*\\[[^\\]]+]$");
    clue("an automaton in noam's notation", "#(transitions|initial)$");
    clue("an automaton in the HOA format", "HOA:\\s*v");
    clue("an automaton in FAdo's notation", "@[DN]FA\\s");
    clue("an automaton in Grail's notation", "\\(START\\)\\s*\\|-");
    clue("a transition system in the Aldebaran format", "des\\s*\\(\\d+,");
    clue("a machine in the KISS2 format", "\\.[io]\\s+\\d+$");
    clue("a PlantUML diagram", "@startuml");
    clue("a Ragel machine", "%%\\{\\s*(machine|$)");
    clue("a Spin never claim", "never\\s*\\{");

    clue("a document in RTF", "\\{\\\\rtf");
    clue(
        "a grammar", "(S|<\\w+>)\\s*+(->|→|::=)\\s*+[^\\s|A-Z<]*+[A-Z<][^|]*+(\\||$)(?<![A-Z]\\d)");
    clue(
        "a pushdown automaton or a Turing machine",
        "(δ|delta)\\s*\\([^,()]+,[^,()]+(,[^,()]+\\)\\s*(=|->|→)\\s*[{(]|\\)\\s*(=|->|→)\\s*\\([^,()]+,[^,()]+,\\s*[LRS]\\))");
    clue(
        "a program",
        "(#include\\s*[<\"]|import java|package \\w+(\\.\\w+)*;|public (final )?class |def \\w+\\(.*:$|function \\w*\\()");
  }

  private UnreadNotation() {}

  /** Completes "This is …"; null for what may be Nerode's notation with mistakes. */
  static @Nullable String of(ForeignFile file) {
    int broken = UnknownLayout.brokenLines(file).length;
    if (broken < 2 || UnknownLayout.ownMoves(file) > broken) {
      return null;
    }
    return CLUES.entrySet().stream()
        .filter(clue -> file.hasLine(clue.getValue()))
        .map(clue -> clue.getKey() + NOT_READ)
        .findFirst()
        .orElse(null);
  }

  /**
   * Completes "This is …" for rules such as {@code p, a, Z -> q, AZ}, which parse as transitions
   * with several targets. Null if any of those further targets is a state.
   */
  static @Nullable String ofRules(Snapshot snapshot) {
    if (!snapshot.has(Code.NONDETERMINISTIC)) {
      return null;
    }
    Set<String> states = new HashSet<>();
    Set<String> written = new HashSet<>();
    List<String> rules = new ArrayList<>();
    for (int line = 0; line < snapshot.text().lineCount(); line++) {
      if (snapshot.file().statement(line) instanceof Transition move) {
        List<String> targets = move.targets().stream().map(Name::text).toList();
        if (targets.size() < 2 || move.labels().size() + targets.size() != 4) {
          return null;
        }
        List<String> further = targets.subList(1, targets.size());
        Collections.addAll(states, move.source().text(), targets.get(0));
        written.addAll(further);
        String text = snapshot.text().line(line);
        Stream<String> read =
            move.labels().stream().map(at -> text.substring(at.start(), at.end()));
        rules.add(Stream.concat(read, further.stream()).collect(Collectors.joining(", ")));
      }
    }
    OtherMachine.Sighting other =
        rules.size() > 1 && Collections.disjoint(states, written)
            ? OtherMachine.among(rules)
            : null;
    return other == null ? null : other.machine().title() + NOT_READ;
  }

  private static void clue(String name, String pattern) {
    CLUES.put(name, Pattern.compile(pattern));
  }
}
