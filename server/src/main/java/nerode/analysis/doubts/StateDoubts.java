package nerode.analysis.doubts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.automata.Nfa;
import nerode.model.Alphabet;
import nerode.model.Names;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Signs;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.text.Markup;
import nerode.text.Prose;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Names that are read as states of their own, and were probably meant otherwise: Φ, q0q1, Q1 beside
 * q1.
 */
public final class StateDoubts {
  private static final int LONGEST_JOINED = 100;
  private static final Set<String> FILLERS =
      Set.of("and", "or", "is", "are", "the", "state", "states", "only");

  private final Section section;
  private final Alphabet alphabet;
  private final Names names;
  private final Nfa graph;
  private final DiagnosticSink sink;
  private final BitSet sources = new BitSet();
  private final BitSet targets = new BitSet();

  /** The start states, and those that another state leads to. */
  private final BitSet entered = new BitSet();

  public StateDoubts(
      Section section, Alphabet alphabet, Names names, Nfa graph, DiagnosticSink sink) {
    this.section = section;
    this.alphabet = alphabet;
    this.sink = sink;
    this.names = names;
    this.graph = graph;
    Arrays.stream(graph.starts()).forEach(entered::set);
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      section.sourcesOn(line).forEach(name -> sources.set(state(name)));
    }
    section.forEachMove(
        move ->
            move.targets()
                .forEach(
                    name -> {
                      targets.set(state(name));
                      if (name.id() != move.source().id()) {
                        entered.set(state(name));
                      }
                    }));
  }

  /** The known name that another is probably a spelling of, or null. */
  public static @Nullable String twin(String name, Stream<String> known) {
    String skeleton = Markup.skeleton(name);
    return known
        .filter(other -> !other.equals(name) && Markup.skeleton(other).equals(skeleton))
        .findFirst()
        .orElse(null);
  }

  static Set<String> declared(Section section, Key... keys) {
    return Arrays.stream(keys)
        .flatMap(key -> section.declarations(key).stream())
        .flatMap(each -> each.declaration().names().stream())
        .map(Name::text)
        .collect(Collectors.toSet());
  }

  public void report() {
    if (reportSwapped()) {
      return;
    }
    Map<Integer, Integer> twins = twins();
    Set<String> declared = declared(section, Key.STATES);
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      for (Mention mention : Mention.on(section, line)) {
        int state =
            mention.kind() == Mention.Kind.STATE && mention.name().spelled() != Name.Spelled.QUOTED
                ? state(mention.name())
                : -1;
        if (state >= 0 && !reportFiller(mention, state) && !declared.contains(names.get(state))) {
          check(mention, state, twins.get(state));
        }
      }
    }
  }

  private void check(Mention mention, int state, @Nullable Integer twin) {
    String name = names.get(state);
    boolean isUnexplained = isUnexplained(state);
    Statement statement = section.file().statement(mention.line());
    Located list = isUnexplained ? soleItemsList(statement, mention.name()) : null;
    List<String> parts =
        isUnexplained ? parts(name, this::isWritten, names.size(), "_-.") : List.of();
    if (twin != null && !(list != null && meansEveryState(state))) {
      String other = Quoting.name(names.get(twin));
      report(
          mention,
          name + " and " + other + " are read as two different states",
          mention.name(),
          other);
    } else if (list != null && Signs.looksLikeEmptySet(name)) {
      report(
          mention,
          name + " is read as the name of a state. No state at all is written ∅ or {}",
          list,
          statement instanceof Row ? "-" : "{}");
    } else if (list != null && meansEveryState(state)) {
      report(
          mention,
          name + " is read as the name of one state",
          list,
          listed(
              IntStream.range(0, names.size())
                  .filter(other -> other != state)
                  .mapToObj(names::get)
                  .toList()));
    } else if (!parts.isEmpty()) {
      reportJoined(mention, parts, list);
    } else if (isLastOfSeveralSources(mention.name(), statement) && !entered.get(state)) {
      report(
          mention,
          name
              + " is read as a further source, though nothing leads to it. A comma after it would make it a symbol",
          mention.name(),
          name + ",");
    }
  }

  /** It is only a target, or only accepts, and nothing else shows that it is a state. */
  private boolean isUnexplained(int state) {
    return !sources.get(state)
        && !graph.isStart(state)
        && graph.isAccepting(state) != targets.get(state);
  }

  /** The "all" of {@code accept: all}. */
  private boolean meansEveryState(int state) {
    String name = names.get(state);
    return graph.isAccepting(state)
        && (Vocabulary.EVERY.has(name) || Vocabulary.STATES.isAbbreviatedBy(name));
  }

  private static boolean isLastOfSeveralSources(Name name, Statement statement) {
    return statement instanceof Transition shared
        && shared.sources().size() > 1
        && shared.sources().indexOf(name) == shared.sources().size() - 1;
  }

  /**
   * @param list the list that it stands alone in. In a cell, several states need braces.
   */
  private void reportJoined(Mention mention, List<String> parts, @Nullable Located list) {
    Located cell = section.file().statement(mention.line()) instanceof Row ? list : null;
    report(
        mention,
        mention.name().text() + " is read as one state, and not as " + Quoting.names(parts),
        cell != null ? cell : mention.name(),
        cell != null ? "{" + listed(parts) + "}" : listed(parts));
  }

  /** The "and" of {@code accept: p and q}. */
  private boolean reportFiller(Mention mention, int state) {
    String line = section.file().text().line(mention.line());
    Name name = mention.name();
    boolean isFiller =
        !sources.get(state)
            && !targets.get(state)
            && FILLERS.contains(name.text().toLowerCase(Locale.ROOT))
            && section.file().statement(mention.line()) instanceof Statement.Declaration declaration
            && declaration.items().size() > 1
            && !line.startsWith(",", name.end());
    if (isFiller) {
      sink.report(
          Code.SUSPICIOUS_STATE,
          mention.line(),
          Problem.at(
              name,
              name.text() + " is read as the name of a state",
              new Problem.Correction(
                  "Remove " + name.text(),
                  name.start() - (line.charAt(name.start() - 1) == ' ' ? 1 : 0),
                  name.end(),
                  "")));
    }
    return isFiller;
  }

  /** In {@code a q0 -> q1} or {@code q0 q1 -> a} the start state is read as a symbol. */
  private boolean reportSwapped() {
    int[] starts = graph.starts();
    if (starts.length != 1
        || !section.declarations(Key.ALPHABET).isEmpty()
        || !section.tables().all().isEmpty()
        || sources.isEmpty()) {
      return false;
    }
    boolean symbolIsFirst = !sources.get(starts[0]) && alphabet.indexOf(names.get(starts[0])) >= 0;
    boolean symbolIsLast =
        !targets.intersects(sources)
            && !targets.intersects(graph.accepting())
            && !graph.accepting().isEmpty()
            && graph.accepting().stream()
                .allMatch(state -> alphabet.indexOf(names.get(state)) >= 0);
    for (int line = section.firstLine();
        (symbolIsFirst || symbolIsLast) && line < section.endLine();
        line++) {
      if (section.file().statement(line) instanceof Transition.Single single) {
        reportSwapped(single, line, symbolIsFirst);
      }
    }
    return symbolIsFirst || symbolIsLast;
  }

  private void reportSwapped(Transition.Single single, int line, boolean symbolIsFirst) {
    SourceText text = section.file().text();
    String first = text.slice(single.source().on(line));
    String second = text.slice(single.label().on(line));
    String third = text.slice(single.target().on(line));
    String meant =
        symbolIsFirst
            ? second + " " + first + " -> " + third
            : first + " " + third + " -> " + second;
    Located whole =
        new Located.Place(text.trimmed(line).start(), Lexeme.statementEnd(text.line(line)));
    sink.report(
        Code.SUSPICIOUS_STATE,
        line,
        Problem.at(
            single.label(),
            second + " is read as a symbol. A transition is written source, symbol, target",
            new Problem.Correction("Change to " + meant, whole, meant)));
  }

  /**
   * For each state that seems to be half of another, that other. Two that each stand on their own
   * are left alone.
   */
  private Map<Integer, Integer> twins() {
    Map<String, List<Integer>> bySkeleton =
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.groupingBy(state -> Markup.skeleton(names.get(state))));
    Map<String, Long> styles =
        names.stream().collect(Collectors.groupingBy(StateDoubts::style, Collectors.counting()));
    Map<Integer, Integer> twins = new HashMap<>();
    for (List<Integer> group : bySkeleton.values()) {
      boolean isOneLetter = names.get(group.get(0)).length() == 1;
      if (group.size() > 1
          && group.stream()
              .anyMatch(
                  state ->
                      !entered.get(state)
                          || (!sources.get(state) && !(isOneLetter && graph.isAccepting(state))))) {
        int kept =
            Collections.max(
                group,
                Comparator.comparing(
                        (Integer state) -> styles.getOrDefault(style(names.get(state)), 0L))
                    .thenComparing(state -> sources.get(state)));
        group.stream().filter(state -> state != kept).forEach(state -> twins.put(state, kept));
      }
    }
    return twins;
  }

  /** The same for q0 and q1, and another for Q1 or q_1. */
  private static String style(String name) {
    return name.replaceAll("[a-z]+", "a")
        .replaceAll("[A-Z]+", "A")
        .replaceAll("[0-9]+", "0")
        .replaceAll("[₀-₉]+", "₀");
  }

  /**
   * The states whose names a name is made of, in a row, as q0q1 is; or none.
   *
   * @param joiners the characters that may stand between two
   * @param count of all the states. Among ten or more, 12 is a number and not 1 and 2.
   */
  public static List<String> parts(
      String name, Predicate<String> isState, int count, String joiners) {
    List<String> parts = new ArrayList<>();
    boolean mayBeANumber = name.matches("\\d+") && count >= 10;
    for (int from = 0, to;
        from < name.length();
        from = to + (to < name.length() && joiners.indexOf(name.charAt(to)) >= 0 ? 1 : 0)) {
      to = Math.min(from == 0 ? name.length() - 1 : name.length(), from + LONGEST_JOINED);
      while (to > from && !isState.test(name.substring(from, to))) {
        to--;
      }
      if (to == from || mayBeANumber || parts.contains(name.substring(from, to))) {
        return List.of();
      }
      parts.add(name.substring(from, to));
    }
    return parts.size() > 1 ? parts : List.of();
  }

  private boolean isWritten(String name) {
    int state = names.indexOf(name);
    return state >= 0
        && (sources.get(state)
            || graph.isStart(state)
            || graph.isAccepting(state)
            || targets.get(state));
  }

  /** The place of the list, with its braces, that holds this name and no other; or null. */
  private static @Nullable Located soleItemsList(Statement statement, Name name) {
    if (statement instanceof Transition transition) {
      return transition.targets().equals(List.of(name)) ? transition.targetPlace() : null;
    } else if (statement instanceof Row row) {
      return row.cells().stream()
          .filter(cell -> cell.items().equals(List.of(name)))
          .findFirst()
          .orElse(null);
    }
    return statement instanceof Statement.Declaration declaration && declaration.items().size() == 1
        ? declaration.list()
        : null;
  }

  private static String listed(List<String> states) {
    return String.join(", ", Quoting.each(states));
  }

  private void report(Mention mention, String message, Located place, String meant) {
    sink.report(
        Code.SUSPICIOUS_STATE,
        mention.line(),
        Problem.at(
            mention.name(),
            message,
            new Problem.Correction("Change to " + Prose.shorten(meant, 40), place, meant),
            Problem.Correction.asLastResort(
                "Put it in quotes: it is a state of its own",
                mention.name(),
                Quoting.quoted(mention.name().text()))));
  }

  private int state(Name name) {
    return names.indexOf(name.text());
  }
}
