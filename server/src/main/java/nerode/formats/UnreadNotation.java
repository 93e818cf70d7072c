package nerode.formats;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.formats.common.ForeignFile;
import nerode.formats.tables.UnknownLayout;
import org.jspecify.annotations.Nullable;

/**
 * Notations that are known by sight and not read, so that such a file gets one message that names
 * it.
 */
final class UnreadNotation {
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
        .map(clue -> clue.getKey() + ", which Nerode does not read")
        .findFirst()
        .orElse(null);
  }

  private static void clue(String name, String pattern) {
    CLUES.put(name, Pattern.compile(pattern));
  }
}
