package nerode.formats.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.formats.data.PythonVariables.BlockKind;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.OtherMachine;
import org.jspecify.annotations.Nullable;

/**
 * Reads the calls {@code DFA(…)} and {@code NFA(…)} of automata-lib, or else a dictionary or
 * variables with an automaton's fields.
 */
public final class PythonReader {
  /** {@code from automata…} or {@code m = DFA(states=…}. */
  private static final Pattern CLUE =
      Pattern.compile(
          "(from|import) automata\\b|(\\w+\\s*=\\s*|return )?(Visual)?[DN]FA\\(\\s*($|\\w+\\s*=)");

  private static final Set<String> CLASSES = Set.of("DFA", "NFA", "VisualDFA", "VisualNFA");

  /** The methods and operators that give an automaton with another language. */
  private static final Set<String> OPERATIONS =
      Set.of(
          "complement",
          "reverse",
          "union",
          "intersection",
          "difference",
          "symmetric_difference",
          "concatenate",
          "kleene_star",
          "option",
          "shuffle_product",
          "left_quotient",
          "right_quotient",
          "~",
          "|",
          "&",
          "-",
          "^",
          "+");

  private final ImportBuilder first = new ImportBuilder();
  private final PythonLiterals python;
  private final List<Data.Mapping> calls = new ArrayList<>();
  private final Set<String> callNames = new HashSet<>();
  private final Set<String> used = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();

  private PythonReader(String source) {
    python = new PythonLiterals(source, (comment, line) -> first.notes.addComment(line, comment));
  }

  public static boolean fits(ForeignFile file) {
    return file.hasLine(CLUE);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    PythonReader reader = new PythonReader(file.text());
    List<Imported> all = new ArrayList<>();
    for (Data automaton : reader.automata()) {
      all.add(
          new DataReader(all.isEmpty() ? reader.first : new ImportBuilder(), automaton).read(file));
    }
    return Imported.ofAll(all).with(reader.warnings);
  }

  private List<Data.Mapping> automata() throws Unreadable {
    while (python.at < python.tokens.size()) {
      readStatement();
    }
    python.variables.closeTo(0);
    if (calls.size() == 1) {
      calls.get(0).entries().remove("name");
    }
    List<Data.Mapping> automata = calls.isEmpty() ? List.of(withoutACall()) : calls;
    used.stream()
        .map(python.variables::warningAbout)
        .filter(Objects::nonNull)
        .forEach(warnings::add);
    return automata;
  }

  private void readStatement() throws Unreadable {
    int from = python.at;
    String keyword = python.token(from);
    boolean startsALine =
        (from == 0 || python.token(from - 1).equals("\n")) && !keyword.equals("\n");
    BlockKind block = startsALine ? kindOfBlock(keyword, python.token(from + 1)) : null;
    if (startsALine) {
      python.variables.closeTo(python.columns.get(from));
    }
    if (block != null) {
      python.variables.open(python.columns.get(from), block);
    }
    if (keyword.equals("def")) {
      python.variables.define(python.token(from + 1));
    }
    PythonStatement statement = new PythonStatement(python, from, block != null);
    if (callNames.contains(keyword) && statement.valueStart() >= 0) {
      warnOfOperation(statement.valueStart(), statement.end);
    }
    if (!python.readAssignment(statement)) {
      readExpressions(statement);
    }
    python.at = statement.end + 1;
  }

  /** Null for a word that opens none. */
  private static @Nullable BlockKind kindOfBlock(String keyword, String next) {
    return switch (keyword) {
      case "def" -> BlockKind.FUNCTION;
      case "try" -> BlockKind.ATTEMPT;
      case "class", "finally", "with" -> BlockKind.PLAIN;
      case "if", "elif", "else", "for", "while", "except", "case" ->
          next.equals("__name__") ? BlockKind.PLAIN : BlockKind.BRANCH;
      default -> null;
    };
  }

  private void readExpressions(PythonStatement statement) throws Unreadable {
    while (python.at < statement.end) {
      int at = python.at;
      String token = python.token(at);
      boolean isCall =
          python.token(at + 1).equals("(") && !python.token(at - 1).matches("class|def");
      OtherMachine other =
          isCall && token.equals(token.toUpperCase(Locale.ROOT)) ? OtherMachine.named(token) : null;
      if (other != null) {
        throw Unreadable.otherKind(other.title());
      } else if (isCall
          && CLASSES.contains(token)
          && !(token.startsWith("Visual") && python.token(at + 3).equals(")"))) {
        readCall(at);
        warnOfOperation(at - 1, at);
        warnOfOperation(python.at, Math.min(python.at + 2, statement.end));
      } else {
        statement.account(python.at++, python.variables);
      }
    }
  }

  private void readCall(int at) throws Unreadable {
    python.at = at + 2;
    python.used.clear();
    Data.Mapping call = python.arguments(0);
    used.addAll(python.used);
    String name = String.valueOf(calls.size() + 1);
    if (python.token(at - 1).equals("=") && callNames.add(python.token(at - 2))) {
      name = python.token(at - 2);
      used.add(name);
    }
    if (python.variables.isInBranch()) {
      warnings.add(
          new Warning(
              call.line(),
              "This automaton is made in a branch or a loop. Nerode runs no Python, and reads it as if that ran once"));
    }
    call.entries().put("name", new Data.Scalar(name, call.line()));
    call.entries()
        .put(
            "kind", new Data.Scalar(python.token(at).endsWith("NFA") ? "nfa" : "dfa", call.line()));
    call.entries().remove("allow_partial");
    calls.add(call);
  }

  private void warnOfOperation(int from, int to) {
    IntStream.range(from, to)
        .filter(at -> OPERATIONS.contains(python.token(at)))
        .findFirst()
        .ifPresent(
            at ->
                warnings.add(
                    new Warning(
                        python.lines.get(at),
                        "Nerode runs no Python, and reads the automaton as it is before "
                            + Unreadable.quote(python.token(at)))));
  }

  private Data.Mapping withoutACall() throws Unreadable {
    Map<String, Data> values = python.variables.values;
    List<String> holders =
        values.keySet().stream()
            .filter(
                name ->
                    values.get(name) instanceof Data.Mapping mapping
                        && new UnreadFields(mapping).has(Vocabulary.TRANSITIONS))
            .toList();
    if (holders.size() == 1) {
      used.addAll(holders);
      return (Data.Mapping) requireNonNull(values.get(holders.get(0)));
    }
    for (Vocabulary part :
        List.of(Vocabulary.TRANSITIONS, Vocabulary.ACCEPTING, Vocabulary.START)) {
      List<String> names = values.keySet().stream().filter(part::isKey).toList();
      String lost =
          python.variables.lost().stream().filter(part::isNamedBy).findFirst().orElse(null);
      if (names.isEmpty() && lost != null) {
        throw PythonLiterals.changed(lost, requireNonNull(python.variables.lostOn(lost)));
      }
      used.addAll(names);
    }
    if (!holders.isEmpty()
        || values.keySet().stream().noneMatch(Vocabulary.TRANSITIONS::isNamedBy)) {
      throw new Unreadable(
          "it is Python with no call such as DFA(states={…}, …) whose values are written out");
    }
    return new Data.Mapping(values, 0);
  }
}
