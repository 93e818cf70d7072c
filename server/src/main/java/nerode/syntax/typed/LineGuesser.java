package nerode.syntax.typed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.MachineKind;
import nerode.syntax.ParsedFile;
import nerode.syntax.Problem;
import nerode.syntax.Row;
import nerode.syntax.Signs;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.text.Prose;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what the broken lines of one automaton meant, from what its other lines say. Thread-safe.
 */
public final class LineGuesser {
  /** The rest of {@code {a, #, b}}, where # starts no comment. */
  private static final Pattern HASH_AS_SYMBOL = Pattern.compile("#\\s*+([,}].*)?");

  /** Enough to learn the names of an automaton that was typed by hand. */
  private static final int LINES_LEARNED_FROM = 1_000;

  /** There are no guesses for a longer line. */
  public static final int LONGEST_LINE = 100_000;

  /** A longer line is a long list or tuple, and neither a regex nor a sentence. */
  private static final int LONGEST_PROSE = 4_000;

  private static final int LONGEST_BLOCK_HEADING = 200;
  private static final int MOST_CORRECTIONS = 30;

  /** {@code ```}, {@code \begin{align}}, {@code $$} or {@code ---}. */
  private static final Pattern WRAPPER =
      Pattern.compile("```.*|\\\\(begin|end)\\{\\w+\\*?}|\\$\\$|\\\\[\\[\\]]|[-=_*─]{3,}");

  /** {@code q0}, {@code 1} or {@code A}. */
  private static final Pattern STATE_NAME = Pattern.compile("\\w?\\d+|[A-Z]");

  /** {@code dfa Name …} or {@code expect …}, but not {@code DFA M = (Q, …)}. */
  private static final Pattern OWN_KEYWORD =
      Pattern.compile("(?i)(expect|[dn]fa)\\b(?!.*=\\s*+[(⟨<]).*");

  private final ParsedFile file;
  private final KnownNames known = new KnownNames();

  /** Each reader that is tried on a file asks again. */
  private final Map<Integer, List<Guess>> guessesByLine = new HashMap<>();

  private final Map<Integer, Optional<Guess>> likeliest = new HashMap<>();

  private final int firstLine;
  private final MachineKind kind;
  private final boolean starsAreBullets;

  /** The line that opens the set of transitions, with {@code δ =} and a brace; or none. */
  private final int setOpenedOn;

  public LineGuesser(ParsedFile file, int firstLine, int endLine, boolean isNfa) {
    this.file = file;
    this.firstLine = firstLine;
    known.isNfa = isNfa;
    kind =
        firstLine < endLine && file.statement(firstLine) instanceof Statement.Heading heading
            ? heading.kind()
            : MachineKind.DFA;
    Map<Integer, Phrase> broken = new LinkedHashMap<>();
    for (int line = firstLine; line < Math.min(endLine, firstLine + LINES_LEARNED_FROM); line++) {
      known.learn(file.statement(line), file.text().line(line));
      if (file.statement(line).isBroken() && file.text().line(line).length() <= LONGEST_LINE) {
        broken.put(line, Phrase.of(PlainCode.of(code(line), false)));
      }
    }
    starsAreBullets =
        broken.size() > 1 && broken.keySet().stream().allMatch(line -> code(line).startsWith("* "));
    setOpenedOn =
        broken.keySet().stream()
            .filter(line -> opensTransitions(requireNonNull(broken.get(line))))
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    broken.values().forEach(known::learnParts);
    known.voteOnOrder(broken.values());
    // Declarations first: what they name settles the transitions.
    learnFromGuesses(broken.keySet(), statement -> !(statement instanceof Transition));
    learnFromGuesses(broken.keySet(), Transition.class::isInstance);
  }

  private static boolean opensTransitions(Phrase phrase) {
    return !phrase.isBalanced()
        && phrase.assigned().anyMatch(name -> Key.of(name) == Key.TRANSITIONS || name.equals("Δ"));
  }

  /** Learns the names in some of the guessed statements. Their keys do not count as declared. */
  private void learnFromGuesses(Set<Integer> broken, Predicate<Statement> wanted) {
    List<String> guessed =
        broken.stream()
            .filter(
                line ->
                    known.votesForSymbolLast != 0
                        || !(file.statement(line) instanceof Statement.Triple))
            .map(line -> rewritten(line, file.text().line(line), known.votesForSymbolLast > 0))
            .filter(Objects::nonNull)
            .flatMap(guess -> guess.lines().stream())
            .toList();
    Set<Key> declared = EnumSet.copyOf(known.declared);
    for (String text : guessed) {
      Statement statement = ParsedFile.statementOf(text);
      if (wanted.test(statement)) {
        known.learn(statement, text);
      }
    }
    known.declared.retainAll(declared);
  }

  /** A regex between slashes: as it is if it parses, or else as it was probably meant; or null. */
  public static @Nullable String guessRegex(String body) {
    String start = "dfa R = ";
    ParsedFile file = ParsedFile.of(SourceText.of(start + "/" + body + "/"));
    if (!file.statement(0).isBroken()) {
      return "/" + body + "/";
    }
    Guess guess = new LineGuesser(file, 0, 1, false).likeliest(0);
    return guess != null && guess.lines().get(0).startsWith(start)
        ? guess.lines().get(0).substring(start.length())
        : null;
  }

  /** Whether a name stands for the set of states, as Q does, and not for one of them. */
  public boolean isAllStates(String name) {
    return known.isAllStates(name);
  }

  /** The first of {@link #guesses}, or null. It is worked out once, and mostly without the rest. */
  public synchronized @Nullable Guess likeliest(int line) {
    return likeliest.computeIfAbsent(line, this::firstGuess).orElse(null);
  }

  private Optional<Guess> firstGuess(int line) {
    String source = file.text().line(line);
    Guess guess =
        isPastGuessing(source)
                || kind.hasOutputs()
                || file.statement(line) instanceof Statement.Triple
            ? null
            : rewritten(line, source, known.votesForSymbolLast > 0);
    // A correction goes before nothing but prose and the readings of three bare names.
    return guess != null && guess.kind() != Guess.Kind.PROSE
        ? Optional.of(guess)
        : guesses(line).stream().findFirst();
  }

  private static boolean isPastGuessing(String source) {
    RegexLine regex = RegexLine.in(Prose.shorten(source, LONGEST_PROSE));
    return source.length() > LONGEST_LINE
        || (regex != null && RegexTranslator.hasNoTranslation(regex.body()));
  }

  /** For a broken line, the likeliest first. None where there is no good guess. */
  public synchronized List<Guess> guesses(int line) {
    return guessesByLine.computeIfAbsent(line, key -> List.copyOf(guess(line)));
  }

  private List<Guess> guess(int line) {
    String source = file.text().line(line);
    if (isPastGuessing(source)) {
      return List.of();
    }
    List<Guess> withOutputs = kind == MachineKind.MEALY ? asMealy(line) : List.of();
    // Any other guess would take the output for a symbol.
    boolean hasOutput =
        kind.hasOutputs() && code(line).contains("/") && !OWN_KEYWORD.matcher(code(line)).matches();
    if (kind.hasOutputs()
        && Vocabulary.OUTPUT.isNamedBy(code(line).split("[\\s:=]", 2)[0])
        && !code(line).contains(">")) {
      return corrections(file.statement(line)).stream()
          .map(
              correction ->
                  new Guess(
                      correction.title(),
                      List.of(correction.appliedTo(source).strip()),
                      Guess.Kind.LIKELY))
          .filter(guess -> !ParsedFile.statementOf(guess.lines().get(0), kind).isBroken())
          .toList();
    }
    return hasOutput || !withOutputs.isEmpty() ? withOutputs : withoutOutputs(line, source);
  }

  /** The line as a Mealy machine's transitions, if it can be read so. */
  public List<Guess> asMealy(int line) {
    String source = file.text().line(line);
    List<String> lines =
        source.length() > LONGEST_PROSE
            ? List.of()
            : MealyGuesser.lines(
                code(line),
                plain -> {
                  Guess guess = ofCode(line, plain, known.votesForSymbolLast > 0);
                  return guess == null ? List.of() : guess.lines();
                });
    return lines.isEmpty()
        ? List.of()
        : List.of(
            Guess.of(lines, Guess.Kind.LIKELY)
                .withComment(source.substring(Lexeme.commentStart(source))));
  }

  private List<Guess> withoutOutputs(int line, String source) {
    boolean symbolIsLast = known.votesForSymbolLast > 0;
    List<Guess> guesses = new ArrayList<>();
    Stream.of(symbolIsLast, !symbolIsLast)
        .limit(source.length() > LONGEST_PROSE ? 1 : 2)
        .map(order -> rewritten(line, source, order))
        .filter(Objects::nonNull)
        .forEach(guesses::add);
    boolean isConfirmed =
        !(file.statement(line) instanceof Statement.Triple) || guesses.size() == 1;
    int first = 0;
    for (Problem.Correction correction : corrections(file.statement(line))) {
      Guess guess = corrected(line, correction.appliedTo(source), correction);
      if (guess != null) {
        boolean goesFirst =
            !correction.isLastResort()
                && (!isConfirmed
                    || guesses.stream().allMatch(other -> other.kind() == Guess.Kind.PROSE));
        guesses.add(goesFirst ? first++ : guesses.size(), guess);
      }
    }
    Set<String> seen = new HashSet<>();
    guesses.removeIf(guess -> !seen.add(guess.lines().toString().replace(" ", "")));
    return guesses;
  }

  /**
   * A correction counts only if the line then parses, with any further corrections that it needs.
   */
  private @Nullable Guess corrected(int line, String text, Problem.Correction first) {
    Guess.Kind sureness = first.isLastResort() ? Guess.Kind.LAST_RESORT : Guess.Kind.LIKELY;
    String guessed =
        text.length() > LONGEST_PROSE ? null : withCorrections(text, first.isLastResort());
    if (guessed != null) {
      return new Guess(first.title(), List.of(guessed.strip()), sureness);
    }
    Guess rest = first.isLastResort() ? null : rewritten(line, text, false);
    return rest == null || rest.kind() == Guess.Kind.PROSE
        ? null
        : new Guess(rest.title(), rest.lines(), sureness);
  }

  /** Null if the parser's own corrections do not make it parse. */
  private @Nullable String withCorrections(String start, boolean lastResorts) {
    String text = start;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      Statement statement = ParsedFile.statementOf(text, kind);
      if (!statement.isBroken()) {
        return text;
      }
      // Commas between whatever is left would make any sentence parse.
      Problem.Correction next =
          corrections(statement).stream()
              .filter(
                  correction ->
                      !correction.isLastResort() || (lastResorts && !correction.text().equals(",")))
              .findFirst()
              .orElse(null);
      if (next == null) {
        return null;
      }
      text = next.appliedTo(text);
    }
    return null;
  }

  private static List<Problem.Correction> corrections(Statement statement) {
    if (statement instanceof Statement.Broken broken) {
      return broken.problem().corrections();
    } else if (statement instanceof Statement.Heading heading && heading.problem() != null) {
      return heading.problem().corrections();
    }
    return statement instanceof Statement.Triple triple ? triple.asDeclaration() : List.of();
  }

  /** The line written anew from its parts. */
  private @Nullable Guess rewritten(int line, String source, boolean symbolIsLast) {
    RegexLine regex = source.length() > LONGEST_PROSE ? null : RegexLine.in(source);
    if (regex != null && FiveTuple.read(Phrase.of(source)) == null) {
      String text = regex.translated(known.symbols);
      text = text == null ? null : withCorrections(text, true);
      return text == null ? null : Guess.of(List.of(text), Guess.Kind.LIKELY);
    }
    return rewrittenBeforeComment(line, source, symbolIsLast);
  }

  private @Nullable Guess rewrittenBeforeComment(int line, String source, boolean symbolIsLast) {
    int commentStart = Lexeme.commentStart(source);
    String code = source.substring(0, commentStart).strip();
    String comment = source.substring(commentStart);
    if (code.endsWith(",") && HASH_AS_SYMBOL.matcher(comment).matches()) {
      // The # is a symbol of the list.
      return null;
    }
    Guess guess = ofCode(line, code, symbolIsLast);
    Remark remark = guess == null ? Remark.in(code) : null;
    if (remark != null) {
      guess = beforeRemark(line, remark, symbolIsLast);
      comment = ("# " + remark.words() + " " + comment).strip();
    }
    if (guess == null && code.length() <= LONGEST_PROSE && Remark.isProse(code, known)) {
      guess = Guess.of(List.of("# " + code), Guess.Kind.PROSE);
    }
    if (guess == null
        || guess.lines().stream().anyMatch(text -> ParsedFile.statementOf(text).isBroken())) {
      return null;
    }
    return guess.withComment(comment);
  }

  private @Nullable Guess beforeRemark(int line, Remark remark, boolean symbolIsLast) {
    if (remark.code().isEmpty()) {
      return Guess.of(List.of(), Guess.Kind.PROSE);
    }
    Guess guess =
        ParsedFile.statementOf(remark.code()).isBroken()
            ? ofCode(line, remark.code(), symbolIsLast)
            : Guess.of(List.of(remark.code()), Guess.Kind.LIKELY);
    return guess == null || !remark.isInParentheses() ? guess : remark.withRoles(guess);
  }

  private @Nullable Guess ofCode(int line, String code, boolean symbolIsLast) {
    if (WRAPPER.matcher(code).matches()) {
      return Guess.of(List.of(), Guess.Kind.PROSE);
    }
    boolean isInSet = line > setOpenedOn;
    String plain = plainCode(code, isInSet);
    if (plain.isEmpty()) {
      return isInSet ? Guess.of(List.of(), Guess.Kind.TEXTBOOK) : null;
    }
    Statement own = ParsedFile.statementOf(plain);
    boolean hadMarkup = PlainCode.hasMarkup(code);
    if (isNoPhrase(own, plain)) {
      return null;
    } else if (!own.isBroken() && areAsMeant(Phrase.of(plain).names())) {
      boolean isSure = hadMarkup || isInSet || code.chars().noneMatch(c -> "\"“”".indexOf(c) >= 0);
      return Guess.of(List.of(plain), isSure ? Guess.Kind.TEXTBOOK : Guess.Kind.LIKELY);
    }
    Guess guess = ofPhrase(line, plain, symbolIsLast, hadMarkup || isInSet);
    return guess != null && lacksAnArrow(own) && !isInSet
        ? Guess.of(guess.lines(), Guess.Kind.LIKELY)
        : guess;
  }

  /** Without markup, or the bracket that closes a set which an earlier line opened. */
  private String plainCode(String code, boolean isInSet) {
    String plain = PlainCode.of(code, starsAreBullets);
    return isInSet && !Phrase.of(plain).isBalanced()
        ? plain.replaceFirst("[}\\]]$", "").strip()
        : plain;
  }

  /** {@code q0 a q1}, but not {@code q1 is accepting}. */
  private static boolean lacksAnArrow(Statement statement) {
    return statement instanceof Statement.Triple triple
        && !Vocabulary.IS.has(triple.second().text());
  }

  /** A row, a heading and an expectation have their own corrections. */
  private static boolean isNoPhrase(Statement statement, String plain) {
    return statement instanceof Row
        || (statement instanceof Statement.Broken broken && broken.isRow())
        || (statement.isBroken() && OWN_KEYWORD.matcher(plain).matches());
  }

  private boolean areAsMeant(List<String> names) {
    return names.stream().allMatch(this::isAsMeant)
        && names.stream().skip(1).noneMatch(known::isAllStates);
  }

  private boolean isAsMeant(String name) {
    return known.asState(name).equals(name)
        && Signs.meant(name) == null
        && (!Signs.looksLikeEmptySet(name) || known.isState(name));
  }

  private @Nullable Guess ofPhrase(int line, String plain, boolean symbolIsLast, boolean isSure) {
    Phrase phrase = Phrase.of(plain);
    if (blockSource(phrase) != null) {
      boolean headsABlock =
          line + 1 < file.lineCount()
              && file.statement(line + 1).isBroken()
              && (code(line + 1).contains(">") || code(line + 1).contains("→"));
      return headsABlock ? Guess.of(List.of(), Guess.Kind.LIKELY) : null;
    }
    Reading reading = new PhraseReader(known, symbolIsLast).read(phrase, plain, blockAbove(line));
    if (reading == null) {
      return null;
    }
    return Guess.of(
        reading.lines(), isSure || reading.isTextbook() ? Guess.Kind.TEXTBOOK : Guess.Kind.LIKELY);
  }

  /** The state of the nearest line above that only names one, as {@code q0:} does. */
  private @Nullable String blockAbove(int line) {
    for (int above = line - 1;
        above >= Math.max(firstLine, line - 50)
            && (file.statement(above).isBroken()
                || file.statement(above) instanceof Statement.Blank);
        above--) {
      String text = file.text().line(above);
      String source =
          text.length() < LONGEST_BLOCK_HEADING && text.contains(":") && code(above).endsWith(":")
              ? blockSource(Phrase.of(code(above)))
              : null;
      if (source != null) {
        return source;
      }
    }
    return null;
  }

  private @Nullable String blockSource(Phrase phrase) {
    List<String> names = phrase.names().stream().filter(name -> !known.isFiller(name)).toList();
    return names.size() == 1
            && phrase.is(phrase.size() - 1, ":")
            && phrase.size() == phrase.names().size() + 1
            && (known.isState(names.get(0)) || STATE_NAME.matcher(names.get(0)).matches())
        ? names.get(0)
        : null;
  }

  private String code(int line) {
    String source = file.text().line(line);
    return source.substring(0, Lexeme.commentStart(source)).strip();
  }
}
