package nerode.formats.common;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.automata.Limits;
import nerode.model.Arrow;
import nerode.syntax.MachineKind;
import nerode.syntax.Signs;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The arrows of a picture, whose labels can only be read once all are known: they may show a Mealy
 * machine, or no finite automaton at all.
 */
public final class Drawing {
  /** Marks Nerode's own TikZ and Mermaid, in which outputs would be read back as parts of names. */
  public static final String OUTPUTS_COMMENT = "Nerode: this machine has outputs";

  /** A label that can only be a stack's or a tape's: {@code a, X → YX} or {@code 0/1, R}. */
  private static final Pattern STACK_OR_TAPE_RULE =
      Pattern.compile(
          "(?s)[^,;(\"]{1,12}[,;][^,;(]{1,12}(→|->|/).*|[^,;\"]{1,3}(→|->|/|;).{0,4}, ?[LRSDE]\\b.*");

  /** {@code \sqrt}, {@code a*} or {@code (a|b)}. */
  private static final Pattern FORMULA = Pattern.compile("\\\\\\p{L}|.[*∪^]|^\\([^|+]*+[|+].*\\)");

  /** What stands around the word of {@code __start0}. */
  private static final Pattern MARKER_PADDING = Pattern.compile("^_++|(?<![_\\d])[_\\d]++$");

  private static final Set<String> MARKER_WORDS =
      Set.of("", "fake", "dummy", "hidden", "nil", "null", "●", "•", ".");

  /** {@code Σ - {a}}, {@code not a} or {@code else}, with a group for each. */
  private static final Pattern EVERY_SYMBOL =
      Pattern.compile(
          "Σ(?:\\s*+[-\\\\∖]\\s*+(.+))?|(?:not |¬\\s*+)(.+)|(?i:(else|other|others|otherwise))");

  public final ImportBuilder builder = new ImportBuilder();
  private final ImportOptions options;
  private boolean isByHand;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Integer> labelLines = new LinkedHashMap<>();
  private Set<String> declared = Set.of();

  private record Edge(int from, String label, int to) {}

  /**
   * @param isByHand whether the format has no rules for labels, so that they are read as a person
   *     would
   */
  public Drawing(ImportOptions options, boolean isByHand) {
    this.options = options;
    this.isByHand = isByHand;
  }

  /** Whether an arrow from nowhere may have this label, and still only mark the start. */
  public static boolean isStartLabel(String label) {
    return label.isBlank() || Vocabulary.START.isNamedBy(label);
  }

  /** Whether a node is named as those are that only hold the tail of the start arrow. */
  public static boolean isMarkerName(String name) {
    String word = MARKER_PADDING.matcher(name.strip()).replaceAll("").toLowerCase(Locale.ROOT);
    return (MARKER_WORDS.contains(word) || Vocabulary.START.isNamedBy(word))
        && !name.matches("\\d+");
  }

  /** Only Nerode's own pictures do, and their labels are exact. */
  public void declare(List<String> alphabet) {
    isByHand = false;
    alphabet.forEach(builder::declare);
    declared = Set.copyOf(alphabet);
  }

  public void addEdge(int from, String label, int to, int line) {
    Limits.checkTransitions(edges.size() + 1L);
    edges.add(new Edge(from, label, to));
    labelLines.putIfAbsent(label, line);
    builder.notes.movesOn(line, from);
  }

  /**
   * @param ifNoneAccepts what to warn of then; null where that needs no warning
   */
  public Imported finish(String name, @Nullable String start, @Nullable String ifNoneAccepts)
      throws Unreadable {
    Set<String> labels = labelLines.keySet();
    boolean isOpen = declared.isEmpty() && ifNoneAccepts != null && !labels.isEmpty();
    boolean haveOutputs =
        isOpen
            && labels.stream().allMatch(label -> label.indexOf('/') > 0 && !label.startsWith("\""));
    if (isOpen) {
      refuseOtherMachines();
    }
    if (builder.outputs.kind() == MachineKind.MEALY
        || (declared.isEmpty()
            && options.wantsMealy()
            && labels.stream().anyMatch(label -> label.contains("/")))) {
      addMealyMoves();
      return builder.finish(name, options.startingIn(start));
    } else if (isOpen
        && !haveOutputs
        && !builder.hasAccepting()
        && builder.allNames(MooreLabel.FORM)) {
      builder.takeOutputsFromNames(MooreLabel::of);
      return finishWithPlainLabels(
          name, start == null ? null : MooreLabel.of(start).name(), null, false);
    }
    return finishWithPlainLabels(name, start, ifNoneAccepts, haveOutputs);
  }

  private void addMealyMoves() {
    builder.outputs.declare(MachineKind.MEALY);
    Map<String, List<Arrow.Part>> meanings = new HashMap<>();
    for (Edge edge : edges) {
      for (Arrow.Part part : meanings.computeIfAbsent(edge.label, MealyLabel::ofTool)) {
        for (String symbol : part.symbols()) {
          builder.addMove(edge.from, symbol, edge.to);
          builder.outputs.add(edge.from, symbol, part.output());
        }
      }
    }
  }

  /**
   * @param haveOutputs whether every label has a slash
   */
  private Imported finishWithPlainLabels(
      String name, @Nullable String start, @Nullable String ifNoneAccepts, boolean haveOutputs)
      throws Unreadable {
    Set<String> labels = labelLines.keySet();

    boolean areTraces = haveOutputs && !builder.hasAccepting();
    if (declared.isEmpty()) {
      labelLines.forEach(
          (label, line) -> builder.noteLabel(areTraces ? tellingPart(label) : label, line));
    }
    Map<String, List<String>> meanings = new HashMap<>();
    if (areTraces) {
      labels.forEach(label -> meanings.put(label, traces(label)));
      builder.markAllAccepting();
      String note =
          "This is a Mealy machine. It is read as the automaton of its traces: each input/output is a symbol, and every state accepts";
      builder.notes.add(note);
      builder.warn(
          new Warning(
              0,
              note + "; " + options.names().labels(Labels.MEALY) + " reads it with its outputs",
              null,
              Labels.MEALY));
    } else {
      labelLines.forEach((label, line) -> meanings.put(label, symbols(label, line, haveOutputs)));
      if (!builder.hasAccepting() && ifNoneAccepts != null && declared.isEmpty()) {
        builder.warn(new Warning(0, ifNoneAccepts + ", so no state accepts"));
      }
    }
    addMoves(meanings);
    return builder.finish(name, options.startingIn(start));
  }

  /** Only an input can be a condition. An output such as {@code Alert & Closed} is a name. */
  private static String tellingPart(String label) {
    OtherMachine.Sighting other = OtherMachine.among(List.of(label));
    return other != null && other.machine() == OtherMachine.CONDITIONS
        ? label.substring(0, label.indexOf('/')).strip()
        : label;
  }

  private void refuseOtherMachines() throws Unreadable {
    Set<String> labels = labelLines.keySet();
    if (labels.stream().allMatch(label -> STACK_OR_TAPE_RULE.matcher(label).matches())
        && (labels.stream().anyMatch(label -> label.contains("→") || label.contains("ε"))
            || builder.hasAccepting())) {
      throw Unreadable.otherKind("a pushdown automaton or a Turing machine");
    }
  }

  private List<String> symbols(String label, int line, boolean haveOutputs) {
    if (label.isEmpty() && options.labels() == null) {
      builder.warn(new Warning(line, "An edge with no label is read as ε"));
    }
    List<String> plain =
        isByHand && !haveOutputs && options.labels() == null
            ? LabelList.loose(label)
            : LabelList.strict(label);
    if (isByHand && plain.stream().anyMatch(symbol -> FORMULA.matcher(symbol).find())) {
      builder.warn(
          new Warning(
              line,
              "The label "
                  + Unreadable.quote(label)
                  + " is read as plain text, not as a formula or a regex"));
    }
    boolean isSettled =
        options.labels() == null
            && plain.stream().allMatch(each -> each.isEmpty() || declared.contains(each));
    return isSettled ? plain : new LabelReading(options, builder::warn).symbols(label, plain, line);
  }

  /**
   * {@code a, b / x} is a/x and b/x, and so are {@code a/x, b/x} and the two on lines of their own.
   */
  private static List<String> traces(String label) {
    List<String> traces = new ArrayList<>();
    for (String line :
        Arrays.stream(label.split("/", -1))
            .map(String::strip)
            .collect(Collectors.joining("/"))
            .split("\n", -1)) {
      int slash = line.indexOf('/');
      if (slash > 0 && slash == line.lastIndexOf('/')) {
        LabelList.strict(line.substring(0, slash).replace(" | ", ","))
            .forEach(
                input ->
                    traces.add((input.isEmpty() ? "ε" : input) + line.substring(slash).strip()));
      } else if (!line.isBlank()) {
        traces.addAll(LabelList.strict(line));
      }
    }
    return traces;
  }

  private void addMoves(Map<String, List<String>> meanings) {
    Map<String, Matcher> open = new HashMap<>();
    if (isByHand && options.labels() == null) {
      meanings.keySet().stream()
          .map(EVERY_SYMBOL::matcher)
          .filter(Matcher::matches)
          .forEach(matcher -> open.put(matcher.group(), matcher));
      readStandInForEpsilon(meanings);
    }
    Set<String> alphabet = new TreeSet<>();
    Map<Integer, Set<String>> named = new HashMap<>();
    open.forEach((label, matcher) -> meanings.put(label, exceptions(matcher)));

    meanings.values().forEach(alphabet::addAll);
    alphabet.remove(Arrow.EPSILON);
    for (Edge edge : open.isEmpty() ? List.<Edge>of() : edges) {
      if (!open.containsKey(edge.label)) {
        named
            .computeIfAbsent(edge.from, state -> new HashSet<>())
            .addAll(requireNonNull(meanings.get(edge.label)));
      }
    }
    for (Edge edge : edges) {
      List<String> symbols = requireNonNull(meanings.get(edge.label));
      Matcher rest = open.get(edge.label);
      Collection<String> leftOut =
          rest != null && rest.group(3) != null ? named.getOrDefault(edge.from, Set.of()) : symbols;
      (rest == null
              ? symbols.stream()
              : alphabet.stream().filter(symbol -> !leftOut.contains(symbol)))
          .forEach(symbol -> builder.addMove(edge.from, symbol, edge.to));
    }
    open.keySet().stream()
        .sorted()
        .forEach(
            label ->
                builder.warn(
                    new Warning(
                        requireNonNull(labelLines.get(label)),
                        "The label "
                            + Unreadable.quote(label)
                            + " ranges only over the symbols that other labels name: "
                            + Prose.shorten(LabelList.write(List.copyOf(alphabet)), 60))));
  }

  /** The a of {@code Σ - {a}} or {@code not a}. */
  private static List<String> exceptions(Matcher everySymbol) {
    String listed = everySymbol.group(1) != null ? everySymbol.group(1) : everySymbol.group(2);
    return listed == null ? List.of() : LabelList.loose(listed);
  }

  /** Some books write e for ε. A symbol would be on an arrow from every state. */
  private void readStandInForEpsilon(Map<String, List<String>> meanings) {
    Set<String> all = meanings.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    long sources = edges.stream().map(Edge::from).distinct().count();
    if (all.contains("e")
        && Signs.standsInForEpsilon("e", all)
        && !all.contains("c")
        && meanings.keySet().stream().noneMatch(label -> label.contains("\"e\""))
        && edges.stream()
                .filter(edge -> requireNonNull(meanings.get(edge.label)).contains("e"))
                .map(Edge::from)
                .distinct()
                .count()
            < sources) {
      meanings.replaceAll(
          (label, symbols) ->
              symbols.stream().map(symbol -> symbol.equals("e") ? Arrow.EPSILON : symbol).toList());
      builder.warn(
          new Warning(
              0,
              "The label e is read as ε; "
                  + options.names().labels(Labels.EXACT)
                  + " reads it as a symbol"));
    }
  }
}
