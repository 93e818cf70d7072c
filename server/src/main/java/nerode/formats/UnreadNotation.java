package nerode.formats;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.ForeignFile;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Transition;
import nerode.syntax.typed.Guess;
import org.jspecify.annotations.Nullable;

/**
 * Notations that are known by sight and not read, so that such a file gets one message that names
 * it.
 */
final class UnreadNotation {
  /** Each name completes "This is …", and its pattern starts one of the file's first lines. */
  private static final Map<String, Pattern> CLUES = new LinkedHashMap<>();

  private static final int FEWEST_BROKEN_LINES = 6;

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
    clue("a grammar", "(S|<\\w+>)\\s*(->|→|::=)\\s*[^\\s|]*[A-Z<][^|]*(\\||$)(?<![A-Z]\\d)");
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
    ParsedFile parsed = file.parsed();
    long broken =
        file.snapshot().sections().stream()
            .mapToLong(each -> each.section().brokenLines().length)
            .sum();
    long own =
        IntStream.range(0, parsed.lineCount())
            .filter(
                line ->
                    parsed.statement(line) instanceof Transition
                        || parsed.statement(line) instanceof Row)
            .count();
    String named =
        own > broken || broken < 2
            ? null
            : CLUES.entrySet().stream()
                .filter(clue -> file.hasLine(clue.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    // Where a fix can mend the lines, each may keep its error.
    boolean isHopeless =
        named == null
            && own == 0
            && broken >= FEWEST_BROKEN_LINES
            && file.snapshot().sections().stream()
                        .flatMap(
                            each ->
                                Arrays.stream(each.section().brokenLines())
                                    .mapToObj(line -> each.mender().guesses(line)))
                        .limit(3L * FEWEST_BROKEN_LINES)
                        .filter(
                            guesses ->
                                !guesses.isEmpty()
                                    && guesses.get(0).kind() != Guess.Kind.LAST_RESORT
                                    && guesses.get(0).kind() != Guess.Kind.PROSE)
                        .count()
                    * 2
                < Math.min(broken, 3 * FEWEST_BROKEN_LINES);
    return isHopeless ? "text in an unknown notation" : named;
  }

  private static void clue(String name, String pattern) {
    CLUES.put(name, Pattern.compile(pattern));
  }
}
