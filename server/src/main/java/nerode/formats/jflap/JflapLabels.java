package nerode.formats.jflap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.LabelList;
import nerode.formats.common.Labels;
import nerode.formats.common.OptionNames;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.model.Arrow;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Gives JFLAP's labels their meaning. To JFLAP 7.1 a label is a string, read character by
 * character, unless it holds a "[": then it is the range from the first character after the bracket
 * to the third, and the rest is ignored.
 */
final class JflapLabels {
  private final ImportBuilder draft;
  private final @Nullable Labels labels;
  private final OptionNames names;
  private final Set<String> alphabet;
  private final boolean version8;
  private boolean listsHoldWords;

  record LabelledEdge(int from, String label, int to, int line) {}

  /**
   * @param alphabet the symbols that the file declares
   */
  JflapLabels(ImportBuilder draft, ImportOptions options, List<String> alphabet, boolean version8) {
    this.draft = draft;
    labels = options.labels();
    names = options.names();
    this.version8 = version8;
    this.alphabet =
        alphabet.stream()
            .map(Quoting::normalized)
            .filter(symbol -> version8 || labels == Labels.SYMBOL || Symbols.isCharacter(symbol))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  void add(List<LabelledEdge> moves) {
    listsHoldWords = labels == Labels.LIST && listsHoldWords(moves);
    // JFLAP 8 declares each character of a label, even the comma of "0,1".
    boolean reread = version8 && (labels == Labels.LIST || labels == Labels.SYMBOL);
    if (!reread) {
      alphabet.forEach(draft::declare);
    }
    Map<String, List<List<String>>> meanings = new HashMap<>();
    warnOfSkippedMoves(moves);
    for (LabelledEdge move : moves) {
      for (List<String> string :
          meanings.computeIfAbsent(
              move.label, label -> strings(Quoting.normalized(label), move.line))) {
        draft.addString(move.from, string, move.to);
      }
    }
  }

  /** JFLAP 7 takes the ε-closure after a plain label, and forgets to after a range. */
  private void warnOfSkippedMoves(List<LabelledEdge> moves) {
    Set<Integer> withEpsilon =
        moves.stream()
            .filter(move -> move.label.isEmpty())
            .map(LabelledEdge::from)
            .collect(Collectors.toSet());
    moves.stream()
        .filter(
            move ->
                !version8
                    && labels == null
                    && rangeOrNull(move.label) != null
                    && withEpsilon.contains(move.to))
        .findFirst()
        .ifPresent(
            move ->
                draft.warn(
                    new Warning(
                        move.line,
                        "JFLAP 7 skips the ε-moves that follow the range "
                            + Unreadable.quote(move.label)
                            + ". Nerode follows them, as they are drawn, so the two may disagree")));
  }

  /** Whether some list has an item, such as "digit", that the file's symbols do not spell. */
  private static boolean listsHoldWords(List<LabelledEdge> moves) {
    List<List<String>> lists =
        moves.stream()
            .map(move -> Quoting.normalized(move.label))
            .distinct()
            .map(LabelList::loose)
            .toList();
    Set<String> items = lists.stream().flatMap(List::stream).collect(Collectors.toSet());
    return lists.stream()
        .filter(list -> list.size() > 1)
        .flatMap(List::stream)
        .anyMatch(item -> !items.containsAll(characters(item)));
  }

  /** The strings on any of which the move is taken. */
  private List<List<String>> strings(String label, int line) {
    if (label.isEmpty() || alphabet.contains(label)) {
      return List.of(List.of(label));
    } else if (version8 && alphabet.containsAll(List.of(label.split(" ", -1)))) {
      return List.of(List.of(label.split(" ", -1)));
    } else if (version8 && label.length() == 1 && Signs.isEpsilonLabel(label)) {
      return List.of(List.of(Arrow.EPSILON));
    } else if (!version8 && isPlainRange(label)) {
      return each(range(label));
    } else if (labels == Labels.SYMBOL) {
      return List.of(List.of(LabelList.whole(label)));
    } else if (labels == Labels.LIST) {
      return asList(label, line);
    }
    return asInJflap(label, line);
  }

  private List<List<String>> asInJflap(String label, int line) {
    List<String> range = version8 ? null : rangeOrNull(label);
    if (labels == null && (!Symbols.isCharacter(label) || Signs.looksLikeEpsilon(label))) {
      warn(label, range, line);
    }
    return range == null ? List.of(characters(label)) : each(range);
  }

  private List<List<String>> asList(String label, int line) {
    List<List<String>> strings = new ArrayList<>();
    boolean warned = false;
    for (String item : LabelList.loose(label)) {
      boolean isWord = !item.isEmpty() && !Symbols.isCharacter(item) && !alphabet.contains(item);
      strings.add(isWord && !listsHoldWords ? characters(item) : List.of(item));
      if (isWord && !warned) {
        warned = true;
        draft.warn(
            new Warning(
                line,
                "In the label %s, %s is read as %s"
                    .formatted(
                        Unreadable.quote(label),
                        Unreadable.quote(item),
                        listsHoldWords ? "one symbol" : "a string, character by character")));
      }
    }
    return strings;
  }

  private static String reading(String label, @Nullable List<String> range) {
    if (range != null) {
      return range.isEmpty()
          ? "an empty range"
          : "only " + Prose.shorten(LabelList.write(range), 40);
    }
    return Symbols.isCharacter(label)
        ? "a symbol"
        : "a string of " + characters(label).size() + " characters";
  }

  private void warn(String label, @Nullable List<String> range, int line) {
    draft.noteLabel(label, line);
    List<String> items = LabelList.loose(label);
    boolean isWord = items.equals(List.of(label));
    draft.warn(
        Warning.aboutLabel(
            line,
            label,
            reading(label, range) + ", as in JFLAP",
            isWord ? Labels.SYMBOL : Labels.LIST,
            names,
            "reads it as " + (isWord ? "one symbol" : Prose.shorten(LabelList.write(items), 40))));
  }

  private static boolean isPlainRange(String label) {
    return label.length() == 5
        && label.charAt(0) == '['
        && label.charAt(2) == '-'
        && label.charAt(4) == ']'
        && label.charAt(1) <= label.charAt(3);
  }

  /** JFLAP fails on a bracket with less than three characters after it; here it is a character. */
  private static @Nullable List<String> rangeOrNull(String label) {
    int bracket = label.indexOf('[');
    return bracket >= 0 && bracket + 3 < label.length() ? range(label.substring(bracket)) : null;
  }

  private static List<String> range(String fromBracket) {
    List<String> symbols = new ArrayList<>();
    LabelList.addRange(fromBracket.charAt(1), fromBracket.charAt(3), symbols);
    return symbols;
  }

  private static List<List<String>> each(List<String> symbols) {
    return symbols.stream().map(List::of).toList();
  }

  private static List<String> characters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }
}
