package nerode.formats.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;

/**
 * Reads the calls {@code DFA(…)} and {@code NFA(…)} of automata-lib, or else a dictionary or
 * variables with an automaton's fields.
 */
public final class PythonReader {
  private static final Pattern CLUE =
      Pattern.compile(
          "(from|import) automata\\b|(\\w+\\s*=\\s*|return )?(Visual)?[DN]FA\\(\\s*($|\\w+\\s*=)");

  private PythonReader() {}

  public static boolean fits(ForeignFile file) {
    return file.hasLine(CLUE);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    ImportBuilder first = new ImportBuilder();
    PythonLiterals python =
        new PythonLiterals(file.text(), (comment, line) -> first.notes.addComment(line, comment));
    List<Data.Mapping> calls = new ArrayList<>();
    Set<String> names = new HashSet<>();
    while (python.at < python.tokens.size()) {
      int at = python.at;
      String token = python.token(at);
      boolean isCall =
          python.token(at + 1).equals("(") && !python.token(at - 1).matches("class|def");
      if (isCall && token.matches("[DN]PDA|M?[DN]TM")) {
        throw Unreadable.otherKind(
            token.endsWith("TM") ? "a Turing machine" : "a pushdown automaton");
      } else if (isCall
          && token.matches("(Visual)?[DN]FA")
          && !(token.startsWith("Visual") && python.token(at + 3).equals(")"))) {
        python.at += 2;
        Data.Mapping call = python.arguments(0);
        String name =
            python.token(at - 1).equals("=") && names.add(python.token(at - 2))
                ? python.token(at - 2)
                : String.valueOf(calls.size() + 1);
        call.entries().put("name", new Data.Scalar(name, call.line()));
        call.entries()
            .put("kind", new Data.Scalar(token.endsWith("NFA") ? "nfa" : "dfa", call.line()));
        call.entries().remove("allow_partial");
        calls.add(call);
      } else if (at == 0 || python.token(at - 1).matches("[\n;:]")) {
        python.readStatement();
      } else {
        python.at++;
      }
    }
    if (calls.size() == 1) {
      calls.get(0).entries().remove("name");
    }
    List<Imported> all = new ArrayList<>();
    for (Data automaton : calls.isEmpty() ? List.of(withoutACall(python)) : calls) {
      all.add(new DataReader(all.isEmpty() ? first : new ImportBuilder(), automaton).read(file));
    }
    return Imported.ofAll(all);
  }

  private static Data.Mapping withoutACall(PythonLiterals python) throws Unreadable {
    Predicate<Map<String, Data>> hasMoves =
        fields -> fields.keySet().stream().anyMatch(key -> key.matches("(?i)transition\\w*|delta"));
    List<Map<String, Data>> candidates = new ArrayList<>();
    python
        .variables
        .values()
        .forEach(
            value -> {
              if (value instanceof Data.Mapping mapping && hasMoves.test(mapping.entries())) {
                candidates.add(mapping.entries());
              }
            });
    if (candidates.size() > 1 || (candidates.isEmpty() && !hasMoves.test(python.variables))) {
      throw new Unreadable(
          "it is Python with no call such as DFA(states={…}, …) whose values are written out");
    }
    return new Data.Mapping(candidates.isEmpty() ? python.variables : candidates.get(0), 0);
  }
}
