package nerode.formats.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.syntax.Brackets;

/** The tokens of one statement, and what it does to the names in it. */
final class PythonStatement {
  private static final Set<String> MUTATORS =
      Set.of(
          "add",
          "append",
          "clear",
          "difference_update",
          "discard",
          "extend",
          "insert",
          "intersection_update",
          "pop",
          "popitem",
          "remove",
          "setdefault",
          "symmetric_difference_update",
          "update",
          "__setitem__",
          "__delitem__");

  /** The tokens before a name that is only looked at, as in {@code print(x)}. */
  private static final Set<String> READERS =
      Set.of("print", "len", "sorted", "str", "repr", "dump", "dumps", "pprint", "display");

  /** {@code +=} or {@code |=}. */
  private static final Pattern AUGMENTED = Pattern.compile("[-+|&^*]=");

  final int from;
  final int end;
  private final PythonLiterals python;

  /** The last equals sign outside all brackets, or -1. */
  private int assignment = -1;

  private final Map<Integer, Integer> closers = new HashMap<>();

  /**
   * @param isHeader whether it opens a block, and so ends with a colon
   */
  PythonStatement(PythonLiterals python, int from, boolean isHeader) {
    this.python = python;
    this.from = from;
    Deque<Integer> open = new ArrayDeque<>();
    int at = from;
    for (; at < python.tokens.size(); at++) {
      String token = python.token(at);
      if (Brackets.depthChange(token) > 0) {
        open.push(at);
      } else if (!open.isEmpty() && Brackets.depthChange(token) < 0) {
        closers.put(open.pop(), at);
      } else if (open.isEmpty() && (isHeader ? "\n;:" : "\n;").contains(token)) {
        break;
      } else if (open.isEmpty() && token.equals("=")) {
        assignment = at;
      }
    }
    end = at;
  }

  /** Where the value of {@code name = value} or {@code name: type = value} starts, or -1. */
  int valueStart() {
    return assignment == from + 1 || (assignment > from && python.token(from + 1).equals(":"))
        ? assignment + 1
        : -1;
  }

  /** Tells the variables what becomes of the name at an index. */
  void account(int at, PythonVariables variables) {
    String name = python.token(at);
    String before = python.token(at - 1);
    String keyword = python.token(from);
    int line = python.lines.get(at);
    if (before.equals(".") || !Character.isUnicodeIdentifierPart(name.charAt(0))) {
      return;
    }
    if (isMutated(at) || (at > from && Set.of("del", "global", "nonlocal").contains(keyword))) {
      variables.mutate(name, line);
    } else if (isBound(at)) {
      variables.forget(name, line);
    } else if (!(before.equals("(") && READERS.contains(python.token(at - 2)))) {
      variables.share(name);
      if (isCallForItsEffect(variables)) {
        variables.suspect(name, line);
      }
    }
  }

  /** {@code fix(finals)}, where the file does not show what fix does. */
  private boolean isCallForItsEffect(PythonVariables variables) {
    String callee = python.token(from);
    return closers.getOrDefault(from + 1, -1) == end - 1
        && python.token(from + 1).equals("(")
        && !READERS.contains(callee)
        && !Set.of("if", "elif", "while", "return", "assert").contains(callee)
        && !variables.isDefinedHere(callee);
  }

  /** As in {@code a, b = …}, {@code for a in}, {@code with … as a} and {@code def f(a)}. */
  private boolean isBound(int at) {
    String before = python.token(at - 1);
    return (at < assignment && !before.equals("["))
        || python.token(at + 1).equals(":=")
        || AUGMENTED.matcher(python.token(at + 1)).matches()
        || Set.of("for", "as", "import").contains(before)
        || (python.token(from).equals("for") && python.token(at + 1).equals("in"))
        || (python.token(from).equals("def") && !before.equals("="));
  }

  /** As in {@code a[k] = …}, {@code a[k].add(…)} and {@code a |= …}. */
  private boolean isMutated(int name) {
    int at = name + 1;
    while (at < end && ".[(".contains(python.token(at))) {
      if (python.token(at).equals(".") && MUTATORS.contains(python.token(at + 1))) {
        return true;
      }
      at = python.token(at).equals(".") ? at + 2 : closers.getOrDefault(at, end) + 1;
    }
    boolean setsAPart = at > name + 1 && at <= assignment && !python.token(name).equals("self");
    return setsAPart
        || (AUGMENTED.matcher(python.token(at)).matches() && !python.isScalar(python.token(name)));
  }
}
