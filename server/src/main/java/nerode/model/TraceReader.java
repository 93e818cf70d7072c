package nerode.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a line of a test or a log into {@link TraceStep}s. A test quotes a name such as {@code
 * SYN(FRESH,ZERO,0)} or {@code Alert Fatal}, but a program's log does not. So where the plain
 * reading gives a name that the machine lacks, the line is read again with the machine's names in
 * mind.
 */
final class TraceReader {

  /** {@code coin}. */
  private static final Pattern WORD = Pattern.compile("[^\\s/,\"]++");

  /** {@code coin}, {@code Pub(a/b, 1)} or {@code ACK[1,2]}. */
  private static final String WORD_WITH_BRACKETS =
      "(?:\\([^()\"]{0,200}+\\)|\\[[^\\[\\]\"]{0,200}+]|[^\\s/,\"])++";

  private static final Pattern SLASH = Pattern.compile("\\s*+/\\s*+");
  private static final Pattern BETWEEN_STEPS = Pattern.compile("[\\s,]*+");
  private static final Pattern PLAIN_NAME = Pattern.compile(Quoting.QUOTED + "|" + WORD);

  private final Machine machine;
  private final Pattern loggedName;

  TraceReader(Machine machine) {
    this.machine = machine;
    String own =
        Stream.concat(machine.alphabet().symbols().stream(), machine.outputs().symbols().stream())
            .filter(name -> name.length() > 1 && !WORD.matcher(name).matches())
            .sorted(Comparator.comparing(String::length).reversed())
            .map(name -> Pattern.quote(name) + "(?![^\\s/,])|")
            .collect(Collectors.joining());
    loggedName = Pattern.compile(Quoting.QUOTED + "|" + own + WORD_WITH_BRACKETS);
  }

  /** Null unless the text is such steps. */
  @Nullable List<TraceStep> read(String text) {
    List<TraceStep> plain = read(text, PLAIN_NAME);
    if (plain != null && plain.stream().allMatch(this::hasKnownNames)) {
      return plain;
    }
    List<TraceStep> logged = read(text, loggedName);
    return logged != null ? logged : plain;
  }

  boolean hasKnownSymbol(TraceStep step) {
    String symbol = step.symbol();
    return symbol == null || machine.alphabet().indexOf(symbol) >= 0;
  }

  private boolean hasKnownNames(TraceStep step) {
    return hasKnownSymbol(step)
        && (!machine.hasOutputs()
            || step.seen().isEmpty()
            || step.seen().get(0).equals(TraceStep.NO_OUTPUT)
            || machine.outputs().indexOf(Quoting.typed(step.seen().get(0))) >= 0)
        && step.seen().size() <= TraceStep.seenIn(machine, null, false).size();
  }

  private static @Nullable List<TraceStep> read(String text, Pattern name) {
    Cursor cursor = new Cursor(text.stripLeading());
    List<TraceStep> steps = new ArrayList<>();
    while (!cursor.isAtEnd()) {
      String symbol = cursor.take(name);
      List<String> seen = new ArrayList<>();
      while (cursor.take(SLASH) != null) {
        String shown = cursor.take(name);
        if (shown == null) {
          return null;
        }
        seen.add(shown.equals(TraceStep.NO_OUTPUT) ? shown : Quoting.symbol(Quoting.typed(shown)));
      }
      if (symbol == null && seen.isEmpty()) {
        return null;
      }
      steps.add(new TraceStep(symbol == null ? null : Quoting.typed(symbol), seen));
      cursor.take(BETWEEN_STEPS);
    }
    return steps;
  }

  private static final class Cursor {
    private final String text;

    private int at;

    Cursor(String text) {
      this.text = text;
    }

    boolean isAtEnd() {
      return at == text.length();
    }

    @Nullable String take(Pattern pattern) {
      Matcher matcher = pattern.matcher(text).region(at, text.length());
      if (!matcher.lookingAt()) {
        return null;
      }
      at = matcher.end();
      return matcher.group();
    }
  }
}
