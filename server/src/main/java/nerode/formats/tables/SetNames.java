package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.syntax.Expectation;
import nerode.syntax.Key;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import org.jspecify.annotations.Nullable;

/** Quotes the states of a subset construction, as in {@code [A,B] a -> [A]}. */
public final class SetNames {
  /** {@code [A, B]} or {@code {q0}}, with no set inside it. */
  private static final Pattern SET = Pattern.compile("[\\[{][^\\[\\]{}\"]++[\\]}]");

  /** A line that starts with one, bare or in {@code δ(}. */
  private static final Pattern SOURCE = Pattern.compile("(?:\\S{1,5}\\()?" + SET.pattern());

  private SetNames() {}

  public static boolean fits(ForeignFile file) {
    return file.hasLine(SOURCE) && rewrite(file) != null;
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    return requireNonNull(rewrite(file)).finish();
  }

  /** Null unless every transition leaves a set, and the declarations name only those sets. */
  private static @Nullable Rewriting rewrite(ForeignFile foreign) {
    ParsedFile file = foreign.parsed();
    Rewriting result = new Rewriting(foreign);
    Set<String> states = new HashSet<>();
    Set<String> declared = new HashSet<>();
    for (int line = 0; line < file.lineCount(); line++) {
      CodeLine source = CodeLine.of(file.text().line(line));
      boolean namesStates =
          SOURCE.matcher(source.code()).lookingAt()
              || !(file.statement(line) instanceof Statement.Declaration list
                  && list.key() == Key.ALPHABET);
      String code =
          namesStates ? SET.matcher(source.code()).replaceAll(SetNames::quoted) : source.code();
      Statement statement = ParsedFile.statementOf(code);
      if (statement instanceof Transition move && file.statement(line).isBroken()) {
        Stream.concat(move.sources().stream(), move.targets().stream())
            .map(Name::text)
            .forEach(states::add);
      } else if (statement instanceof Statement.Declaration list && list.key().listsStates()) {
        list.names().stream().map(Name::text).forEach(declared::add);
      } else if (statement.isBroken()
          || statement instanceof Transition
          || statement instanceof Expectation) {
        return null;
      }
      result.replace(line, List.of(code));
    }
    return !declared.isEmpty() && states.containsAll(declared) ? result : null;
  }

  private static String quoted(MatchResult set) {
    return Matcher.quoteReplacement(Quoting.quoted(Targets.stateName(set.group())));
  }
}
