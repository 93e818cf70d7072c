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
import nerode.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads a line's plain tokens as one statement or several, in any notation that people type. */
final class PhraseReader {
  /** The idle words of {@code δ is given by}. */
  private static final Pattern AS_FOLLOWS =
      Pattern.compile("(?i)\\b(given|defined|described|shown|by|in|as|follows|following|below)\\b");

  /** The word before the transitions of a five-tuple: {@code where}. */
  private static final Pattern LEAD_IN = Pattern.compile("Δ|(?i)where|with");

  /** A longer line is read piece by piece, since the search for its statements is quadratic. */
  private static final int MOST_TOKENS = 200;

  /** How far one statement may run, in places where the next could start. */
  private static final int MOST_CUTS = 40;

  /** {@code δ : Q × Σ → Q}, {@code F ⊆ Q} or {@code q0 ∈ Q}, with spaces between the tokens. */
  private static final Pattern SIGNATURE =
      Pattern.compile("\\S++ : [^×x*]*+[×x*][^→]*+→ .*|[^⊆⊂]*+[⊆⊂].*|\\S++ ∈ Q");

  private final KnownNames known;
  private final boolean symbolIsLast;

  /**
   * @param symbolIsLast the order in which to read three bare names
   */
  PhraseReader(KnownNames known, boolean symbolIsLast) {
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
    if (tuple != null) {
      return tuple(tuple, plain);
    } else if (isSignature(phrase)) {
      return new Reading(List.of("# " + plain), true);
    }
    int[] signs = phrase.outermost(token -> token.equals(":") || token.equals("="));
    Phrase head = signs.length == 0 ? phrase : phrase.part(0, signs[0]);
    Phrase body = phrase.from(Math.min(head.size() + 1, phrase.size()));
    boolean isAlone =
        body.size() == 0
            || (body.size() == 1 && (body.is(0, "{[") || Key.of(body.get(0)) == Key.TRANSITIONS));
    if (!headsTransitions(head)) {
      return statements(phrase, source);
    } else if (isAlone) {
      return new Reading(List.of("transitions:"), signs.length > 0 || phrase.size() > 1);
    }
    if (body.is(0, "{[")) {
      body = body.isBalanced() ? body.unwrapped() : body.from(1);
    }
    Reading moves = statements(body, null);
    return moves == null ? null : new Reading(moves.lines(), true);
  }

  /** It only says where a part lies. In {@code F = {q1} ⊆ Q} there is more to it. */
  private boolean isSignature(Phrase phrase) {
    String spaced = String.join(" ", phrase.tokens());
    return SIGNATURE.matcher(spaced).matches()
        && !phrase.tokens().contains("=")
        && phrase.names().stream()
            .noneMatch(name -> known.isSymbol(name) && !Signs.looksLikeEpsilon(name))
        && (spaced.contains("Σ") || spaced.contains("Q"));
  }

  /**
   * Every word must be understood: a sentence about the transitions may say more than that they
   * follow.
   */
  private boolean headsTransitions(Phrase head) {
    String words = String.join(" ", head.tokens());
    if (known.parts.get(words) == Key.TRANSITIONS
        || Key.of(words) == Key.TRANSITIONS
        || LEAD_IN.matcher(words).matches()) {
      return true;
    }
    return Vocabulary.TRANSITIONS.isNamedBy(AS_FOLLOWS.matcher(words).replaceAll(""))
        && head.isBalanced()
        && !words.contains(",")
        && !known.isState(head.get(0))
        && head.names().stream()
            .noneMatch(
                name ->
                    known.isSymbol(name) || (known.isState(name) && !Vocabulary.FILLER.has(name)));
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
    lines.addAll(moves.lines());
    return new Reading(lines, true);
  }

  private @Nullable Reading statements(Phrase phrase, @Nullable String source) {
    if (phrase.size() <= MOST_TOKENS) {
      return statements(withChainsCut(phrase), 0, source, new BitSet());
    }
    Reading declaration = TypedDeclaration.read(phrase, known);
    if (declaration != null) {
      return declaration;
    }
    List<String> lines = new ArrayList<>();
    boolean isTextbook = true;
    for (Phrase piece : pieces(phrase)) {
      Reading reading =
          piece.size() <= MOST_TOKENS ? statements(piece, source) : statement(piece, source);
      if (reading == null) {
        return null;
      }
      lines.addAll(reading.lines());
      isTextbook &= reading.isTextbook() || isCall(piece);
    }
    return new Reading(lines, isTextbook);
  }

  /** Cuts at each semicolon, and at each comma before a {@code (}, {@code δ(} or {@code F =}. */
  private static List<Phrase> pieces(Phrase phrase) {
    List<Phrase> pieces = new ArrayList<>();
    int from = 0;
    for (int at : phrase.outermost(token -> token.equals(",") || token.equals(";"))) {
      if (phrase.is(at, ";") || phrase.is(at + 1, "(") || phrase.is(at + 2, "(=")) {
        pieces.add(phrase.part(from, at));
        from = at + 1;
      }
    }
    pieces.add(phrase.from(from));
    return pieces.stream().filter(piece -> piece.size() > 0).toList();
  }

  private @Nullable Reading statement(Phrase phrase, @Nullable String source) {
    Reading reading = TypedDeclaration.read(phrase, known);
    if (reading != null || (phrase.is(1, "=") && Key.of(phrase.get(0)) != null)) {
      return reading;
    }
    reading = TypedTransition.read(phrase, known, source);
    return reading != null ? reading : TypedTransition.triple(phrase, known, symbolIsLast);
  }

  private static boolean isCall(Phrase phrase) {
    return phrase.is(0, "(") || phrase.is(1, "(");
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
      int next = from + (isSeparator(rest.get(end)) ? end + 1 : end);
      Reading reading =
          failed.get(next)
              ? null
              : startingWith(phrase.part(from, from + end), phrase, next, source, failed);
      if (reading != null) {
        return reading;
      }
    }
    failed.set(from);
    return null;
  }

  /** One statement, and those from a later token of the whole on. */
  private @Nullable Reading startingWith(
      Phrase first, Phrase whole, int next, @Nullable String source, BitSet failed) {
    Reading own = statement(first, source);
    if (own == null) {
      return null;
    }
    boolean declares = own.source() == null;
    boolean isOneOfSeveral = first.size() + 1 < whole.size();
    if (next >= whole.size()) {
      return new Reading(
          own.lines(),
          declares
              ? own.isTextbook() || isOneOfSeveral
              : isTextbookTransition(first, isOneOfSeveral));
    }
    Reading others = statements(whole, next, own.source(), failed);
    return others == null
        ? null
        : new Reading(
            Stream.concat(own.lines().stream(), others.lines().stream()).toList(),
            others.isTextbook() && ((declares && !first.is(1, Phrase.ARROW)) || isCall(first)));
  }

  private boolean isTextbookTransition(Phrase phrase, boolean isOneOfSeveral) {
    return (isOneOfSeveral && isCall(phrase))
        || (!known.hasHeading && TypedTransition.omitsItsSymbol(phrase));
  }

  private static boolean isSeparator(String token) {
    return token.equals("and") || (token.length() == 1 && ",;.|".contains(token));
  }

  private static boolean mayEndBefore(Phrase phrase, int at) {
    boolean startsAnew =
        Phrase.isName(phrase.get(at))
            && phrase.is(at + 1, "(=:")
            && (Phrase.isName(phrase.get(at - 1)) || phrase.is(at - 1, "}"));
    return isSeparator(phrase.get(at))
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
