package nerode.syntax.typed;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.ParsedFile;
import nerode.syntax.Problem;
import nerode.syntax.Row;
import nerode.syntax.Signs;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.Markup;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what the broken lines of one automaton meant, from what its other lines say. Immutable.
 */
public final class Mender {
  /** Enough to learn the names of an automaton that was typed by hand. */
  private static final int LINES_LEARNED_FROM = 1_000;

  private static final int LONGEST_LINE = 4_000;
  private static final int MOST_REPAIRS = 30;
  private static final Pattern BULLET =
      Pattern.compile(
          "^(?:[-–•·▪◦‣+]\\s+|•|\\(?(?:\\d{1,3}|[ivx]{1,4})\\)\\s+|\\d{1,3}\\.\\s+|[a-z]\\)\\s+)");
  private static final Pattern MARKUP =
      Pattern.compile("\\$.*\\$|\\\\\\p{L}{2}|\\*\\*|<sub>|^\\* |^`.*`$");
  private static final Pattern WRAPPER =
      Pattern.compile("```.*|\\\\(begin|end)\\{\\w+\\*?}|\\$\\$|\\\\[\\[\\]]|[-=_*─]{3,}");
  private static final Pattern OTHER_COMMENT =
      Pattern.compile(
          "(?:^|\\s)(?:%+|--+(?=\\s)|;+|/\\*+|\\(\\*|<!--|<--?|←)\\s*(.*?)\\s*(?:\\*+/|\\*\\)|-->)?$|\\s\\((.*\\p{L}{3}.*)\\)$");
  private static final Pattern REGEX_LINE =
      Pattern.compile(
          "(?i)\\s*(?:(?<own>dfa\\s+\\S+?\\s*=|expect\\s+(?:equals|within|contains|disjoint))|nfa\\s+(?<nfa>\\S+?)\\s*=|(?<name>[LR]\\w?|re|regexp?|regular expression|language)(?:\\(\\w+\\))?\\s*[=:])\\s*(?<body>\\S.*)");
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)(.*\\b(strings?|language|words?|automaton|machine|[dn]fa)\\b|(problem|question|exercise|example|figure|solution|answer|name|homework|task)\\b).*");

  private final ParsedFile file;
  private final Vocabulary known = new Vocabulary();
  private final int firstLine;
  private boolean starsAreBullets;

  /** The line that opens the set of transitions, with {@code δ =} and a brace; or none. */
  private int setOpenedOn = Integer.MAX_VALUE;

  public Mender(ParsedFile file, int firstLine, int endLine, boolean isNfa) {
    this.file = file;
    this.firstLine = firstLine;
    known.isNfa = isNfa;
    Map<Integer, Phrase> broken = new LinkedHashMap<>();
    for (int line = firstLine; line < Math.min(endLine, firstLine + LINES_LEARNED_FROM); line++) {
      known.learn(file.statement(line), file.text().line(line));
      if (file.statement(line).isBroken() && file.text().line(line).length() <= LONGEST_LINE) {
        broken.put(line, Phrase.of(plain(code(line))));
      }
    }
    starsAreBullets =
        broken.size() > 1 && broken.keySet().stream().allMatch(line -> code(line).startsWith("* "));
    broken.forEach(this::learnShape);
    List<List<String>> triples =
        broken.values().stream()
            .filter(phrase -> TypedTransition.triple(phrase, new Vocabulary(), false) != null)
            .map(Phrase::names)
            .toList();
    Set<String> sources = triples.stream().map(names -> names.get(0)).collect(Collectors.toSet());
    Predicate<String> isState = name -> sources.contains(name) || known.isState(name);
    triples.forEach(
        names ->
            known.votesForSymbolLast +=
                Boolean.compare(isState.test(names.get(1)), isState.test(names.get(2))));
    // Declarations first: what they name settles the transitions.
    for (boolean declarations : List.of(true, false)) {
      Map<Statement, String> mended = new LinkedHashMap<>();
      for (int line : broken.keySet()) {
        boolean isOrderOpen =
            file.statement(line) instanceof Statement.Triple && known.votesForSymbolLast == 0;
        Guess guess =
            isOrderOpen
                ? null
                : rewritten(line, file.text().line(line), known.votesForSymbolLast > 0);
        (guess == null ? List.<String>of() : guess.lines())
            .forEach(text -> mended.put(ParsedFile.statementOf(text), text));
      }
      Set<Key> declared = EnumSet.copyOf(known.declared);
      mended.forEach(
          (statement, text) -> {
            if (statement instanceof Transition != declarations) {
              known.learn(statement, text);
            }
          });
      known.declared.retainAll(declared);
    }
  }

  /** A regex that does not parse, as it was probably meant and between slashes; or null. */
  public static @Nullable String mendedRegex(String body) {
    String start = "dfa R = ";
    ParsedFile file = ParsedFile.of(SourceText.of(start + "/" + body + "/"));
    List<Guess> guesses =
        file.statement(0).isBroken() ? new Mender(file, 0, 1, false).guesses(0) : List.of();
    return guesses.isEmpty() || !guesses.get(0).lines().get(0).startsWith(start)
        ? null
        : guesses.get(0).lines().get(0).substring(start.length());
  }

  /** For a broken line, the likeliest first. None where there is no good guess. */
  public List<Guess> guesses(int line) {
    String source = file.text().line(line);
    if (source.length() > LONGEST_LINE) {
      return List.of();
    }
    boolean symbolIsLast = known.votesForSymbolLast > 0;
    List<Guess> guesses = new ArrayList<>();
    Stream.of(rewritten(line, source, symbolIsLast), rewritten(line, source, !symbolIsLast))
        .filter(Objects::nonNull)
        .forEach(guesses::add);
    boolean isConfirmed =
        !(file.statement(line) instanceof Statement.Triple) || guesses.size() == 1;
    int first = 0;
    for (Problem.Repair repair : repairs(file.statement(line))) {
      Guess guess = repaired(line, repair.appliedTo(source), repair);
      if (guess != null) {
        boolean goesFirst =
            !repair.isLastResort()
                && (!isConfirmed
                    || guesses.stream().allMatch(other -> other.kind() == Guess.Kind.PROSE));
        guesses.add(goesFirst ? first++ : guesses.size(), guess);
      }
    }
    Set<String> seen = new HashSet<>();
    guesses.removeIf(guess -> !seen.add(guess.lines().toString().replace(" ", "")));
    return guesses;
  }

  private void learnShape(int line, Phrase phrase) {
    FiveTuple tuple = FiveTuple.read(phrase);
    if (tuple != null) {
      tuple
          .parts()
          .forEach(
              (key, part) -> {
                if (part.size() == 1) {
                  known.parts.put(part.get(0), key);
                }
              });
    }
    for (int sign : phrase.outermost(token -> token.matches("[:=]|is"))) {
      known.assigned.add(Markup.skeleton(phrase.get(sign - 1)));
      boolean isFunction =
          Key.of(phrase.get(sign - 1)) == Key.TRANSITIONS || phrase.get(sign - 1).equals("Δ");
      setOpenedOn = isFunction && !phrase.isBalanced() ? Math.min(line, setOpenedOn) : setOpenedOn;
    }
    TypedDeclaration declaration = tuple != null ? null : TypedDeclaration.read(phrase, known);
    if (declaration != null && declaration.keys().contains(Key.START)) {
      known.parts.forEach(
          (name, key) -> {
            if (key == Key.START) {
              known.assigned.add(Markup.skeleton(name));
            }
          });
    }
  }

  /** A repair counts only if the line then parses, with any further repairs that it needs. */
  private @Nullable Guess repaired(int line, String text, Problem.Repair first) {
    Guess.Kind kind = first.isLastResort() ? Guess.Kind.LAST_RESORT : Guess.Kind.LIKELY;
    String mended = withRepairs(text, first.isLastResort());
    if (mended != null) {
      return new Guess(first.title(), List.of(mended.strip()), kind);
    }
    Guess rest = first.isLastResort() ? null : rewritten(line, text, false);
    return rest == null || rest.kind() == Guess.Kind.PROSE
        ? null
        : new Guess(rest.title(), rest.lines(), kind);
  }

  /** Null if the parser's own repairs do not make it parse. */
  private static @Nullable String withRepairs(String start, boolean lastResorts) {
    String text = start;
    for (int round = 0; round < MOST_REPAIRS; round++) {
      Statement statement = ParsedFile.statementOf(text);
      if (!statement.isBroken()) {
        return text;
      }
      // Commas between whatever is left would make any sentence parse.
      Problem.Repair next =
          repairs(statement).stream()
              .filter(
                  repair -> !repair.isLastResort() || (lastResorts && !repair.text().equals(",")))
              .findFirst()
              .orElse(null);
      if (next == null) {
        return null;
      }
      text = next.appliedTo(text);
    }
    return null;
  }

  private static List<Problem.Repair> repairs(Statement statement) {
    Problem problem =
        statement instanceof Statement.Broken broken
            ? broken.problem()
            : statement instanceof Statement.Heading heading ? heading.problem() : null;
    return problem != null
        ? problem.repairs()
        : statement instanceof Statement.Triple triple ? triple.asDeclaration() : List.of();
  }

  /** The line written anew from its parts. */
  private @Nullable Guess rewritten(int line, String source, boolean symbolIsLast) {
    Matcher regex = REGEX_LINE.matcher(source);
    if (regex.matches() && FiveTuple.read(Phrase.of(source)) == null) {
      return withRegex(regex);
    }
    int commentStart = Lexeme.commentStart(source);
    String code = source.substring(0, commentStart).strip();
    String comment = source.substring(commentStart);
    if (code.endsWith(",") && comment.matches("#\\s*+([,}].*)?")) {
      // The # is a symbol of the list.
      return null;
    }
    Guess guess = ofCode(line, code, symbolIsLast);
    Matcher remark = OTHER_COMMENT.matcher(code);
    if (guess == null && remark.find()) {
      String before = code.substring(0, remark.start()).strip();
      guess =
          before.isEmpty()
              ? Guess.of(List.of(), Guess.Kind.PROSE)
              : ParsedFile.statementOf(before).isBroken()
                  ? ofCode(line, before, symbolIsLast)
                  : Guess.of(List.of(before), Guess.Kind.LIKELY);
      String words = Objects.requireNonNullElse(remark.group(1), remark.group(2));
      guess = guess == null || remark.group(2) == null ? guess : withRoles(guess, words);
      comment = ("# " + words + " " + comment).strip();
    }
    if (guess == null && isProse(code)) {
      guess = Guess.of(List.of("# " + code), Guess.Kind.PROSE);
    }
    if (guess == null
        || guess.lines().stream().anyMatch(text -> ParsedFile.statementOf(text).isBroken())) {
      return null;
    }
    List<String> lines = new ArrayList<>(guess.lines());
    if (!comment.isEmpty()) {
      lines.add(lines.isEmpty() ? comment : lines.remove(lines.size() - 1) + " " + comment);
    }
    return guess.lines().isEmpty()
        ? Guess.of(lines, guess.kind())
        : new Guess(guess.title(), lines, guess.kind());
  }

  /** In {@code q0 a -> q1 (final)} the remark is about the target. */
  private static Guess withRoles(Guess guess, String remark) {
    List<String> lines = new ArrayList<>(guess.lines());
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    if (ParsedFile.statementOf(last) instanceof Transition transition
        && TypedDeclaration.inWords(Phrase.of(remark)).equals(Set.of(Key.ACCEPT))) {
      lines.add(
          0,
          "accept: "
              + last.substring(transition.targetPlace().start(), transition.targetPlace().end()));
    }
    return new Guess(guess.title(), lines, guess.kind());
  }

  private @Nullable Guess ofCode(int line, String code, boolean symbolIsLast) {
    if (WRAPPER.matcher(code).matches()) {
      return Guess.of(List.of(), Guess.Kind.PROSE);
    }
    String plain = plain(code);
    boolean hadMarkup = MARKUP.matcher(code).find() || BULLET.matcher(code).find();
    boolean isInSet = line > setOpenedOn;
    plain =
        isInSet && !Phrase.of(plain).isBalanced() ? plain.replaceFirst("\\s*[}\\]]$", "") : plain;
    Statement own = ParsedFile.statementOf(plain);
    if (own instanceof Row
        || (own instanceof Statement.Broken broken && broken.isRow())
        || (plain.matches("(?i)(expect|[dn]fa)\\b(?!.*=\\s*[(⟨<]).*") && own.isBroken())) {
      return null;
    } else if (plain.isEmpty()) {
      return isInSet ? Guess.of(List.of(), Guess.Kind.TEXTBOOK) : null;
    }
    Guess.Kind sure = hadMarkup || isInSet ? Guess.Kind.TEXTBOOK : Guess.Kind.LIKELY;
    Phrase phrase = Phrase.of(plain);
    if (!own.isBroken()
        && phrase.names().stream()
            .allMatch(
                name ->
                    known.asState(name).equals(name)
                        && (Signs.meant(name) == null
                            && (!Signs.looksLikeEmptySet(name) || known.isState(name))))) {
      return Guess.of(
          List.of(plain), code.matches(".*[\"“”].*") && !hadMarkup ? sure : Guess.Kind.TEXTBOOK);
    } else if (blockSource(phrase) != null) {
      return line + 1 < file.lineCount()
              && code(line + 1).matches(".*(>|→).+")
              && file.statement(line + 1).isBroken()
          ? Guess.of(List.of(), Guess.Kind.LIKELY)
          : null;
    }
    PhraseReader.Reading reading =
        new PhraseReader(known, symbolIsLast).read(phrase, plain, blockAbove(line));
    boolean isGuessed = own instanceof Statement.Triple && !isInSet;
    return reading == null
        ? null
        : Guess.of(
            reading.lines(),
            isGuessed ? Guess.Kind.LIKELY : reading.isTextbook() ? Guess.Kind.TEXTBOOK : sure);
  }

  /** The state of the nearest line above that only names one, as {@code q0:} does. */
  private @Nullable String blockAbove(int line) {
    for (int above = line - 1;
        above >= Math.max(firstLine, line - 50)
            && (file.statement(above).isBroken()
                || file.statement(above) instanceof Statement.Blank);
        above--) {
      String source = code(above).length() < 60 ? blockSource(Phrase.of(code(above))) : null;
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
            && (known.isState(names.get(0)) || names.get(0).matches("\\w?\\d+|[A-Z]"))
        ? names.get(0)
        : null;
  }

  private @Nullable Guess withRegex(Matcher line) {
    String written = line.group("body");
    Matcher slashed = Pattern.compile("/(.*?)/\\s*(\\s(?:#|//).*)?").matcher(written);
    Matcher bare = Pattern.compile("[\"`]?([^/].*?)[\"`]?\\s*(\\s(?:#|//).*)?").matcher(written);
    Matcher parts =
        slashed.matches()
            ? slashed
            : bare.matches() && !written.matches("[a-z]{3,}\\(.*|\\{.*[|:].*}") ? bare : null;
    if (parts == null) {
      return null;
    }
    String head =
        line.group("own") != null
            ? line.group("own")
            : "dfa "
                + Objects.requireNonNullElse(line.group("nfa"), line.group("name"))
                    .replace(' ', '_')
                + " =";
    String mended =
        withRepairs(
            head
                + " /"
                + RegexMender.mend(parts.group(1), known.symbols)
                + "/"
                + Objects.requireNonNullElse(parts.group(2), ""),
            true);
    return mended == null ? null : Guess.of(List.of(mended), Guess.Kind.LIKELY);
  }

  private boolean isProse(String code) {
    Phrase phrase = Phrase.of(code);
    return phrase.names().size() >= 2
        && TITLE.matcher(code).matches()
        && !phrase.tokens().contains(Phrase.ARROW)
        && !code.matches("(?i)expect.*|[dn]fa\\s+\\S+(\\s*=.*|\\s+\\S+)?")
        && phrase.names().stream()
            .noneMatch(name -> known.isState(name) && !name.matches("\\p{Ll}+|\\d+"));
  }

  private String code(int line) {
    String source = file.text().line(line);
    return source.substring(0, Lexeme.commentStart(source)).strip();
  }

  /** Without markup, a bullet or closing punctuation. What stands in quotes stays as it is. */
  private String plain(String code) {
    List<String> quoted = new ArrayList<>();
    StringBuilder masked = new StringBuilder();
    int at = 0;
    for (Lexeme lexeme : Lexeme.of(code)) {
      if (lexeme.type() == Lexeme.Type.QUOTED) {
        masked.append(code, at, lexeme.start()).append((char) (0xE000 + quoted.size()));
        quoted.add(lexeme.text());
        at = lexeme.end();
      }
    }
    String text = masked.append(code, at, code.length()).toString();
    text =
        text.contains("\\") || text.contains("&=")
            ? text.replaceAll("\\\\\\\\\\s*$|(?<!\\\\)&(?!\\w+;)", " ")
            : text;
    text = Markup.plain(text).replace('\n', ';').replace("∂(", "δ(").strip();
    text =
        BULLET
            .matcher(
                starsAreBullets || text.matches("\\* (δ|\\w+ ?[:=]).*")
                    ? text.replaceFirst("^\\* ", "")
                    : text)
            .replaceFirst("");
    text =
        text.replaceFirst("(?<=[\\p{L}\\p{N})}\\]∅\uE000-\uEFFF])\\s*[.,;]$", "")
            .replaceAll("\\s{2,}", " ");
    for (int index = 0; index < quoted.size(); index++) {
      text = text.replace(String.valueOf((char) (0xE000 + index)), quoted.get(index));
    }
    return text;
  }
}
