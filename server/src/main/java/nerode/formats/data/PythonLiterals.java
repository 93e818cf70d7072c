package nerode.formats.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.syntax.Brackets;
import nerode.syntax.StringLiteral;

/** The literals in a Python file, and the names that they are assigned to. Nothing is run. O(n). */
final class PythonLiterals {
  /** A comment, a string of any kind, a word, an operator such as {@code +=}, or one character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\n]*+|[rRuU]?(?:\"\"\"(?:[^\"\\\\]|\\\\.|\"(?!\"\"))*+\"\"\"|'''(?:[^'\\\\]|\\\\.|'(?!''))*+'''|\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'(?:[^'\\\\\\n]|\\\\.)*+'?)|[\\p{L}\\p{N}_]++|[=!<>|+&^*:-]=|\\n|[^\\s\\\\]",
          Pattern.DOTALL);

  /** A backslash with a code or a letter after it, such as {@code \x41} or {@code \n}. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|([nrt\\\\'\"]))");

  private static final Set<String> CONTAINERS =
      Set.of("set", "frozenset", "list", "tuple", "dict", "frozendict");

  final List<String> tokens = new ArrayList<>();
  final IntList lines = new IntList();

  /** The column of each token. */
  final IntList columns = new IntList();

  final PythonVariables variables = new PythonVariables();

  /** The variables that values have been taken from, since it was last cleared. */
  final Set<String> used = new LinkedHashSet<>();

  int at;

  /** Values that stand for others may be used over and over. */
  private long size;

  private final Map<String, Long> sizes = new HashMap<>();

  PythonLiterals(String source, ObjIntConsumer<String> comments) {
    int line = 0;
    int depth = 0;
    int lineStart = 0;
    for (Matcher token = TOKEN.matcher(source.replaceAll("\r\n?", "\n")); token.find(); ) {
      String text = token.group();
      depth = Math.max(0, depth + Brackets.depthChange(text));
      if (text.startsWith("#")) {
        comments.accept(text.substring(1), line);
      } else if (!text.equals("\n") || depth == 0) {
        tokens.add(text);
        lines.add(line);
        columns.add(token.start() - lineStart);
      }
      lineStart = text.equals("\n") ? token.end() : lineStart;
      line += (int) text.chars().filter(c -> c == '\n').count();
    }
  }

  /** Empty past either end. */
  String token(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }

  boolean isScalar(String name) {
    return variables.values.get(name) instanceof Data.Scalar;
  }

  /** Learns the value that a statement gives to a name, if it is written out. */
  boolean readAssignment(PythonStatement statement) {
    String name = token(statement.from);
    long before = size;
    at = statement.valueStart();
    used.clear();
    try {
      Data value = at < 0 ? null : value(0);
      if (value != null && at == statement.end) {
        used.forEach(variables::share);
        variables.assign(name, value, lines.get(statement.from));
        used.stream()
            .filter(part -> !isScalar(part))
            .findAny()
            .ifPresent(part -> variables.share(name));
        sizes.put(name, size - before);
        return true;
      }
    } catch (Unreadable computed) {
      // It matters only if an automaton needs it.
    }
    at = statement.from;
    return false;
  }

  /** The arguments of a call, up to its closing parenthesis, which must all have names. */
  Data.Mapping arguments(int depth) throws Unreadable {
    Data.Mapping arguments = new Data.Mapping(new LinkedHashMap<>(), line());
    while (!took(")")) {
      if (tookTwice("*") && value(depth + 1) instanceof Data.Mapping spread) {
        arguments.entries().putAll(spread.entries());
      } else {
        String name = token(at++);
        expect("=");
        arguments.put(name, value(depth + 1));
      }
      if (!token(at).equals(")")) {
        expect(",");
      }
    }
    return arguments;
  }

  private Data value(int depth) throws Unreadable {
    Nesting.check(depth);
    int line = line();
    String token = token(at++);
    size += sizes.getOrDefault(token, 1L);
    if (size > Limits.TRANSITIONS) {
      throw new LimitExceeded(Limits.TRANSITIONS, "values");
    }
    int opener = token.length() == 1 ? "([{".indexOf(token) : -1;
    if (opener >= 0) {
      return container(")]}".substring(opener, opener + 1), depth, line);
    } else if (token.endsWith("\"") || token.endsWith("'")) {
      return new Data.Scalar(unquoted(token), line);
    } else if (token.matches("\\d+") || token.equals("True") || token.equals("False")) {
      return new Data.Scalar(token, line);
    } else if (token.equals("None")) {
      return new Data.Nothing(line);
    } else if (CONTAINERS.contains(token) && took("(")) {
      return converted(token, depth, line);
    }
    Data known = variables.values.get(token);
    if (known == null) {
      at--;
      throw computed();
    }
    used.add(token);
    return known;
  }

  /** The rest of a call such as {@code set("01")} or {@code dict(a=1)}. */
  private Data converted(String type, int depth, int line) throws Unreadable {
    if (type.endsWith("dict") && (token(at + 1).equals("=") || token(at).equals(")"))) {
      return arguments(depth);
    }
    Data inside = token(at).equals(")") ? new Data.Sequence(List.of(), line) : value(depth + 1);
    expect(")");
    return inside instanceof Data.Scalar text
        ? Data.listOf(StringLiteral.split(text.text(), true), line)
        : inside;
  }

  private Data container(String closer, int depth, int line) throws Unreadable {
    List<Data> items = new ArrayList<>();
    Data.Mapping mapping = new Data.Mapping(new LinkedHashMap<>(), line);
    while (!took(closer)) {
      Data item = value(depth + 1);
      if (closer.equals("}") && took(":")) {
        mapping.put(key(item), value(depth + 1));
      } else {
        items.add(item);
      }
      if (!token(at).equals(closer)) {
        expect(",");
      }
    }
    if (closer.equals("}") && items.isEmpty()) {
      return mapping;
    }
    boolean onlyGroups = closer.equals(")") && items.size() == 1 && !token(at - 2).equals(",");
    return onlyGroups ? items.get(0) : new Data.Sequence(items, line);
  }

  private static String key(Data key) {
    return key instanceof Data.Sequence tuple
        ? tuple.items().stream().map(Data::flattened).collect(Collectors.joining(","))
        : key.flattened();
  }

  private static String unquoted(String token) {
    boolean isRaw = token.matches("(?s)[rR].*");
    String quoted = Character.isLetter(token.charAt(0)) ? token.substring(1) : token;
    int quotes =
        quoted.length() >= 6 && (quoted.startsWith("\"\"\"") || quoted.startsWith("'''")) ? 3 : 1;
    String text = quoted.substring(quotes, Math.max(quotes, quoted.length() - quotes));
    return isRaw
        ? text
        : ESCAPE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(unescaped(match)));
  }

  private static String unescaped(MatchResult escape) {
    return escape.group(3) != null
        ? escape.group(3).replace('n', '\n').replace('r', '\r').replace('t', '\t')
        : Character.toString(Integer.parseInt(escape.group().substring(2), 16));
  }

  private int line() {
    return lines.isEmpty() ? 0 : lines.get(Math.min(at, lines.size() - 1));
  }

  private boolean took(String token) {
    boolean isNext = token(at).equals(token);
    at += isNext ? 1 : 0;
    return isNext;
  }

  private boolean tookTwice(String token) {
    boolean first = took(token);
    return first && took(token);
  }

  private void expect(String token) throws Unreadable {
    if (!took(token)) {
      throw computed();
    }
  }

  static Unreadable changed(String name, int line) {
    return new Unreadable(
        line,
        name
            + " is computed here, or set in a branch or a loop, and Nerode runs no Python. Write its value out once");
  }

  private Unreadable computed() {
    Integer changedOn = variables.lostOn(token(at));
    if (changedOn != null) {
      return changed(token(at), changedOn);
    }
    return new Unreadable(
        line(),
        at >= tokens.size()
            ? "the Python ends too soon"
            : "this Python is computed at "
                + Unreadable.quote(token(at))
                + ", and Nerode runs none. Write the value out, after its name");
  }
}
