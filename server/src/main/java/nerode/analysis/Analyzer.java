package nerode.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.Binder;
import nerode.analysis.binding.SymbolResolver;
import nerode.analysis.checks.DoubtChecks;
import nerode.analysis.checks.FormChecks;
import nerode.analysis.checks.LayoutChecks;
import nerode.analysis.checks.SettingChecks;
import nerode.analysis.checks.StateChecks;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Diagnostic.Related;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.doubts.RegexDoubts;
import nerode.analysis.expectations.Evaluator;
import nerode.analysis.expectations.Expectations;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.automata.Components;
import nerode.automata.LimitExceeded;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.Machine;
import nerode.model.RepairSearch;
import nerode.model.SymbolClasses;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Analyses a file's automata, each after those that its definition names. */
final class Analyzer {
  private final ParsedFile file;
  private final List<Section> sections;
  private final List<DiagnosticSink> sinks = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final @Nullable AnalyzedSection[] automata;
  private final BitSet passedLines = new BitSet();
  private final Map<Integer, RepairSearch> repairs = new TreeMap<>();

  private final Snapshot.Options options;
  private final Memo memo;
  private final BooleanSupplier cancelled;

  Analyzer(ParsedFile file, Snapshot.Options options, Memo memo, BooleanSupplier cancelled) {
    this.file = file;
    this.options = options;
    this.memo = memo;
    this.cancelled = cancelled;
    sections = Section.split(file, options.defaultName(), options.isNfa());
    automata = new AnalyzedSection[sections.size()];
  }

  Snapshot analyze(boolean judgesStates) {
    List<AnalyzedSection> all = build();
    all.forEach(automaton -> check(automaton, judgesStates));
    return new Snapshot(file, options, all, sinks, passedLines, repairs, memo.results());
  }

  private List<AnalyzedSection> build() {
    for (int index = 0; index < sections.size(); index++) {
      sinks.add(new DiagnosticSink());
      if (options.allowsDoubts()) {
        Arrays.stream(Code.values()).filter(Code::isDoubt).forEach(sinks.get(index)::allow);
      }
      FormChecks.run(sections.get(index), sinks.get(index));
      register(index);
    }
    int[] stateNumbers = new int[file.nameCount()];
    for (int index : inOrderOfNeed()) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      automata[index] = build(sections.get(index), sinks.get(index), stateNumbers);
    }
    return Arrays.stream(automata).map(Objects::requireNonNull).toList();
  }

  private void register(int index) {
    Section section = sections.get(index);
    Statement.Heading heading = section.heading();
    boolean named = heading == null ? section.isAutomaton() : heading.name() != null;
    Integer first = named ? byName.putIfAbsent(section.name(), index) : null;
    if (first != null) {
      String where =
          sections.get(first).heading() == null
              ? " (the statements before the first heading take the file's name)"
              : "";
      sinks
          .get(index)
          .report(
              new Diagnostic(
                      Code.DUPLICATE_AUTOMATON,
                      section.title(),
                      "There is already an automaton named " + Quoting.name(section.name()) + where)
                  .seeAlso(
                      List.of(
                          new Related(sections.get(first).title(), "The first one starts here"))));
    }
  }

  /** Also reports unknown names in definitions, and definitions that need themselves. */
  private List<Integer> inOrderOfNeed() {
    Transitions.Builder needs = new Transitions.Builder();
    for (int index = 0; index < sections.size(); index++) {
      for (Name name : references(sections.get(index).definition())) {
        Integer needed = find(name, sections.get(index).firstLine(), sinks.get(index));
        if (needed != null) {
          needs.add(index, 0, needed);
        }
      }
    }
    Transitions graph = needs.build(sections.size());
    int[] components = Components.of(graph);
    for (int index = 0; index < sections.size(); index++) {
      for (int edge = graph.first(index); edge < graph.end(index); edge++) {
        if (components[graph.target(edge)] == components[index]) {
          String through =
              graph.target(edge) == index
                  ? ""
                  : ", through " + Quoting.name(sections.get(graph.target(edge)).name());
          Section section = sections.get(index);
          sinks
              .get(index)
              .report(
                  new Diagnostic(
                      Code.CYCLIC_DEFINITION,
                      section.title(),
                      Quoting.name(section.name()) + " is defined in terms of itself" + through));
          break;
        }
      }
    }
    return IntStream.range(0, sections.size())
        .boxed()
        .sorted(
            Comparator.comparingInt(
                index ->
                    graph.first(index) == graph.end(index)
                        ? Integer.MIN_VALUE
                        : -components[index]))
        .toList();
  }

  private AnalyzedSection build(Section section, DiagnosticSink sink, int[] stateNumbers) {
    try {
      SymbolResolver resolver = new SymbolResolver(section, sink);
      Expression definition = section.definition();
      if (definition != null) {
        return new AnalyzedSection(
            section,
            resolver,
            null,
            sink.hasErrors() ? null : define(section, definition, resolver.alphabet(), sink),
            sink);
      }
      Binder.Bound bound = Binder.bind(section, resolver, sink, stateNumbers);
      Machine machine =
          sink.hasErrors()
              ? null
              : memo.same(
                  new Machine(
                      section.name(),
                      section.kind(),
                      bound.names(),
                      new ClassGraph(resolver.classes(), bound.graph()),
                      bound.outputs()));
      return new AnalyzedSection(section, resolver, bound, machine, sink);
    } catch (LimitExceeded limit) {
      sink.tooLarge(section.title(), "This automaton", limit);
      return new AnalyzedSection(section, null, null, null, sink);
    }
  }

  private @Nullable Machine define(
      Section section, Expression definition, Alphabet declared, DiagnosticSink sink) {
    List<Machine> operands = operands(definition);
    if (operands == null) {
      return null;
    }
    try {
      return memo.get(
          file.text().line(section.firstLine()),
          declared,
          operands,
          Machine.class,
          budget -> {
            Evaluator evaluator = new Evaluator(this::machine, budget);
            Alphabet alphabet =
                declared.joinedWith(
                    Alphabet.inCodePointOrder(evaluator.alphabet(declared, definition).symbols()));
            SymbolClasses classes =
                SymbolClasses.of(alphabet, splitter -> evaluator.distinguish(definition, splitter));
            return Machine.minimal(
                section.name(),
                classes,
                evaluator.language(definition, classes.representatives()),
                budget);
          });
    } catch (Evaluator.Unmapped unmapped) {
      sink.report(Code.UNKNOWN_SYMBOL, section.firstLine(), unmapped.problem);
      return null;
    }
  }

  private void check(AnalyzedSection automaton, boolean judgesStates) {
    DiagnosticSink sink = automaton.sink();
    Machine machine = automaton.machine();
    DoubtChecks.run(automaton, sink);
    // A verdict on states that were misread would send the user the wrong way.
    if (sink.matching(Code::isDoubt).findAny().isEmpty() && machine != null && judgesStates) {
      StateChecks.run(automaton, machine, sink, Budget.unlimited(cancelled));
    }
    LayoutChecks.run(automaton, sink);
    SettingChecks.run(automaton, sink);
    for (int line : automaton.section().expectationLines()) {
      Expression expression = automaton.section().expressionOn(line);
      references(expression).forEach(name -> find(name, line, sink));
      RegexDoubts.report(automaton.section(), line, automaton.alphabet(), sink);
      List<Machine> operands = operands(expression);
      if (machine == null || operands == null) {
        continue;
      }
      try {
        Expectation expectation = (Expectation) file.statement(line);
        Expectations.Verdict verdict =
            memo.get(
                file.text().line(line) + file.text().newline(),
                machine,
                operands,
                Expectations.Verdict.class,
                budget ->
                    new Expectations(machine, file.text(), line, this::machine, budget)
                        .check(expectation));
        verdict.report(line, sink);
        passedLines.set(line, verdict.holds());
        RepairSearch repair = verdict.repair();
        if (repair != null && !automaton.isDefined()) {
          repairs.put(line, repair);
        }
      } catch (LimitExceeded limit) {
        sink.tooLarge(file.statementSpan(line), "This expectation", limit);
      }
    }
  }

  private @Nullable Integer find(Name name, int line, DiagnosticSink sink) {
    Integer index = byName.get(name.text());
    if (index == null) {
      String hint =
          name.spelled() == Name.Spelled.QUOTED
              ? ". A regex stands between slashes, as in /ab/"
              : "";
      sink.report(
          new Diagnostic(
              Code.UNKNOWN_AUTOMATON,
              name.on(line),
              "There is no automaton named " + Quoting.name(name.text()) + " in this file" + hint));
    }
    return index;
  }

  private @Nullable Machine machine(String name) {
    Integer index = byName.get(name);
    AnalyzedSection automaton = index == null ? null : automata[index];
    return automaton == null ? null : automaton.machine();
  }

  /** Null if one of them is unknown or has errors, which are reported where they are. */
  private @Nullable List<Machine> operands(@Nullable Expression expression) {
    List<Machine> operands = new ArrayList<>();
    for (Name name : references(expression)) {
      Machine machine = machine(name.text());
      if (machine == null) {
        return null;
      }
      operands.add(machine);
    }
    return operands;
  }

  private static List<Name> references(@Nullable Expression expression) {
    return expression == null ? List.of() : expression.references();
  }
}
