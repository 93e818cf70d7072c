package nerode.formats.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.model.Limits;
import nerode.syntax.StringLiteral;

/** The literals in a Python file, and the names that they are assigned to. Nothing is run. O(n). */
final class PythonLiterals {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\n]*+|[rRuU]?(?:\"\"\"(?:[^\"\\\\]|\\\\.|\"(?!\"\"))*+\"\"\"|'''(?:[^'\\\\]|\\\\.|'(?!''))*+'''|\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'(?:[^'\\\\\\n]|\\\\.)*+'?)|[\\p{L}\\p{N}_]++|[=!<>|+&-]=|\\n|[^\\s\\\\]",
          Pattern.DOTALL);
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|([nrt\\\\'\"]))");
  private static final Set<String> CONTAINERS =
      Set.of("set", "frozenset", "list", "tuple", "dict", "frozendict");

  final List<String> tokens = new ArrayList<>();
  final IntList lines = new IntList();

  /** A name whose value is not known for certain is left out. */
  final Map<String, Data> variables = new LinkedHashMap<>();

  int at;

  /** Values that stand for others may be used over and over. */
  private long size;

  private final Map<String, Long> sizes = new HashMap<>();

  PythonLiterals(String source, ObjIntConsumer<String> comments) {
    int line = 0;
    int depth = 0;
    for (Matcher token = TOKEN.matcher(source.replaceAll("\r\n?", "\n")); token.find(); ) {
      String text = token.group();
      depth += "([{".contains(text) ? 1 : ")]}".contains(text) && depth > 0 ? -1 : 0;
      if (text.startsWith("#")) {
        comments.accept(text.substring(1), line);
      } else if (!text.equals("\n") || depth == 0) {
        tokens.add(text);
        lines.add(line);
      }
      line += (int) text.chars().filter(c -> c == '\n').count();
    }
  }

  /** Empty past either end. */
  String token(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }

  /**
   * At a name that starts a statement: learns its value, or forgets it if the statement may change
   * it.
   */
  void readStatement() {
    String name = token(at);
    int first = at;
    if (token(at + 1).equals("=")) {
      at += 2;
      try {
        long before = size;
        Data value = value(0);
        if (token(at).matches("[\n;]|")) {
          variables.put(name, value);
          sizes.put(name, size - before);
          return;
        }
      } catch (Unreadable computed) {
        // It matters only if an automaton needs it.
      }
    }
    variables.remove(name);
    at = first + 1;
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
    } else if (token.matches("\\d+|True|False")) {
      return new Data.Scalar(token, line);
    } else if (token.equals("None")) {
      return new Data.Nothing(line);
    } else if (CONTAINERS.contains(token) && took("(")) {
      if (token.endsWith("dict") && (token(at + 1).equals("=") || token(at).equals(")"))) {
        return arguments(depth);
      }
      Data inside = token(at).equals(")") ? new Data.Sequence(List.of(), line) : value(depth + 1);
      expect(")");
      return inside instanceof Data.Scalar text
          ? new Data.Sequence(
              StringLiteral.split(text.text(), true).stream()
                  .<Data>map(each -> new Data.Scalar(each, line))
                  .toList(),
              line)
          : inside;
    }
    Data known = variables.get(token);
    if (known == null) {
      at--;
      throw computed();
    }
    return known;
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
    return closer.equals("}") && items.isEmpty()
        ? mapping
        : closer.equals(")") && items.size() == 1 && !token(at - 2).equals(",")
            ? items.get(0)
            : new Data.Sequence(items, line);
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
        : ESCAPE
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        match.group(3) != null
                            ? match
                                .group(3)
                                .replace('n', '\n')
                                .replace('r', '\r')
                                .replace('t', '\t')
                            : Character.toString(
                                Integer.parseInt(match.group().substring(2), 16))));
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

  private Unreadable computed() {
    return new Unreadable(
        line(),
        at >= tokens.size()
            ? "the Python ends too soon"
            : "this Python is computed at "
                + Unreadable.quote(token(at))
                + ", and Nerode runs none. Write the value out, after its name");
  }
}
