package nerode.syntax.typed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Signs;
import org.jspecify.annotations.Nullable;

/** Reads a line's plain tokens as one statement or several, in any notation that people type. */
final class PhraseReader {
  private static final int MOST_TOKENS = 1_000;

  /** How far one statement may run, in places where the next could start. */
  private static final int MOST_CUTS = 40;

  private static final Pattern SIGNATURE =
      Pattern.compile("\\S+ : .*[×x*].* → .*|.*(⊆|⊂).*|\\S+ ∈ Q");
  private static final Pattern TRANSITIONS_HEADING =
      Pattern.compile(
          "(?i)(.*\\b(transition|transitions|delta|table|rules|moves)\\b.*|.*δ.*\\b(is|by|as|follows)\\b.*|where|with)");

  private final Vocabulary known;
  private final boolean symbolIsLast;

  /** The lines of a phrase, and whether a textbook would have written it so. */
  record Reading(List<String> lines, boolean isTextbook) {}

  /**
   * @param symbolIsLast the order in which to read three bare names
   */
  PhraseReader(Vocabulary known, boolean symbolIsLast) {
    this.known = known;
    this.symbolIsLast = symbolIsLast;
  }

  /**
   * Null where there is no good guess.
   *
   * @param source the state whose block of transitions the line stands in
   */
  @Nullable Reading read(Phrase phrase, String plain, @Nullable String source) {
    FiveTuple tuple = FiveTuple.read(phrase);
    String spaced = String.join(" ", phrase.tokens());
    if (phrase.size() > MOST_TOKENS) {
      return null;
    } else if (tuple != null) {
      return tuple(tuple, plain);
    } else if (SIGNATURE.matcher(spaced).matches()
        && phrase.names().stream()
            .noneMatch(name -> known.isSymbol(name) && !Signs.looksLikeEpsilon(name))
        && (spaced.contains("Σ") || spaced.contains("Q"))) {
      return new Reading(List.of("# " + plain), true);
    }
    int[] signs = phrase.outermost(token -> token.matches("[:=]"));
    String head = signs.length == 0 ? spaced : String.join(" ", phrase.part(0, signs[0]).tokens());
    Phrase body = phrase.from(signs.length == 0 ? phrase.size() : signs[0] + 1);
    boolean isFunction =
        Key.of(head) == Key.TRANSITIONS
            || known.parts.get(head) == Key.TRANSITIONS
            || head.equals("Δ");
    boolean isHeading =
        TRANSITIONS_HEADING.matcher(head).matches()
            && !head.contains(Phrase.ARROW)
            && !head.contains(",")
            && phrase.names().stream().limit(3).noneMatch(known::isState);
    if ((isFunction || isHeading)
        && (body.size() == 0
            || (body.size() == 1
                && (body.is(0, "{[") || Key.of(body.get(0)) == Key.TRANSITIONS)))) {
      return new Reading(List.of("transitions:"), signs.length > 0 || phrase.size() > 1);
    } else if (isFunction || isHeading) {
      Reading moves =
          statements(
              body.is(0, "{[") && !body.isBalanced()
                  ? body.from(1)
                  : body.is(0, "{[") ? body.unwrapped() : body,
              null);
      return moves == null ? null : new Reading(moves.lines, true);
    }
    return statements(phrase, source);
  }

  private @Nullable Reading tuple(FiveTuple tuple, String plain) {
    List<String> declarations = tuple.declarations(known);
    Phrase function = requireNonNull(tuple.parts().get(Key.TRANSITIONS));
    Reading moves =
        function.size() == 1
            ? new Reading(List.of(), true)
            : statements(function.unwrapped(), null);
    if (declarations == null || moves == null) {
      return null;
    }
    List<String> lines = new ArrayList<>(List.of("# " + plain));
    if (tuple.heading() != null) {
      lines.add(tuple.heading());
    }
    lines.addAll(declarations);
    lines.addAll(moves.lines);
    return new Reading(lines, true);
  }

  private @Nullable Reading statements(Phrase phrase, @Nullable String source) {
    return statements(withChainsCut(phrase), 0, source, new BitSet());
  }

  /**
   * The statements from a token on. Each ends at the first place after which the rest can be read
   * too.
   */
  private @Nullable Reading statements(
      Phrase phrase, int from, @Nullable String source, BitSet failed) {
    Phrase rest = phrase.from(from);
    List<Integer> ends = new ArrayList<>(List.of(rest.size()));
    Arrays.stream(rest.outermost(token -> true))
        .filter(at -> at > 0 && mayEndBefore(rest, at))
        .limit(MOST_CUTS)
        .forEach(ends::add);
    for (int end : ends) {
      int next = rest.get(end).matches("[,;.|]|and") ? end + 1 : end;
      Phrase first = rest.part(0, end);
      TypedDeclaration declaration =
          failed.get(from + next) ? null : TypedDeclaration.read(first, known);
      boolean startsWithKey = first.is(1, "=") && Key.of(first.get(0)) != null;
      TypedTransition transition =
          declaration != null || startsWithKey || failed.get(from + next)
              ? null
              : transition(first, source);
      if (declaration == null && transition == null) {
        continue;
      }
      List<String> lines =
          new ArrayList<>(
              declaration != null ? declaration.lines() : requireNonNull(transition).lines());
      boolean isCall = first.is(0, "(") || first.is(1, "(");
      if (next >= rest.size()) {
        return new Reading(
            lines, declaration != null ? declaration.isTextbook() || from > 0 : from > 0 && isCall);
      }
      Reading others =
          statements(
              phrase, from + next, transition == null ? null : transition.sources().get(0), failed);
      if (others != null) {
        lines.addAll(others.lines);
        return new Reading(
            lines,
            others.isTextbook && ((declaration != null && !first.is(1, Phrase.ARROW)) || isCall));
      }
    }
    failed.set(from);
    return null;
  }

  private @Nullable TypedTransition transition(Phrase phrase, @Nullable String source) {
    TypedTransition transition = TypedTransition.read(phrase, known, source);
    return transition != null ? transition : TypedTransition.triple(phrase, known, symbolIsLast);
  }

  private static boolean mayEndBefore(Phrase phrase, int at) {
    boolean startsAnew =
        Phrase.isName(phrase.get(at))
            && phrase.is(at + 1, "(=:")
            && (Phrase.isName(phrase.get(at - 1)) || phrase.is(at - 1, "}"));
    return phrase.get(at).matches("[,;.|]|and")
        || startsAnew
        || (phrase.is(at, "(") && phrase.is(at - 1, ")"));
  }

  /**
   * Writes {@code p -a-> q -b-> r}, {@code δ(p, a) = δ(q, a) = r} and {@code p -->|a| q} as the
   * transitions that they are.
   */
  private static Phrase withChainsCut(Phrase phrase) {
    List<String> tokens = new ArrayList<>();
    List<Phrase> sides = phrase.splitAt("=");
    if (sides.size() > 2
        && sides.subList(0, sides.size() - 1).stream()
            .allMatch(side -> side.is(1, "(") && side.is(side.size() - 1, ")"))) {
      for (Phrase side : sides.subList(0, sides.size() - 1)) {
        Stream.of(side.tokens(), List.of("="), sides.get(sides.size() - 1).tokens(), List.of(";"))
            .forEach(tokens::addAll);
      }
      return new Phrase(tokens);
    } else if (phrase.is(1, Phrase.ARROW)
        && phrase.is(2, "|")
        && phrase.is(phrase.size() - 2, "|")
        && phrase.size() > 5) {
      Stream.of(
              phrase.part(0, 1).tokens(),
              phrase.part(3, phrase.size() - 2).tokens(),
              List.of(Phrase.ARROW, phrase.get(phrase.size() - 1)))
          .forEach(tokens::addAll);
      return new Phrase(tokens);
    }
    for (int index = 0; index < phrase.size(); index++) {
      tokens.add(phrase.get(index));
      if (index > 2
          && phrase.is(index - 1, Phrase.ARROW)
          && phrase.is(index + 1, "-")
          && phrase.from(index).tokens().contains(Phrase.ARROW)) {
        tokens.addAll(List.of(";", phrase.get(index)));
      }
    }
    return new Phrase(tokens);
  }
}
