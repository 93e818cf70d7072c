package nerode.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.automata.Budget;
import nerode.automata.IntList;
import nerode.automata.Run;
import nerode.automata.Transitions;
import nerode.ide.Keyword;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.OutputStrings;
import nerode.model.Response;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.StringLiteral;
import nerode.text.Position;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** What is shown on hovering: over a state, an automaton, a symbol, a string or a keyword. */
public final class Hovers {
  /** A hover has to feel instant, so it gets a fraction of the usual budget. */
  private static final long STEPS = 4_000_000;

  private Hovers() {}

  /** The text, and the place that it is about. */
  public record Hover(Span span, String text) {}

  public static @Nullable Hover at(
      Snapshot snapshot, Position position, boolean markdown, BooleanSupplier cancelled) {
    AnalyzedSection automaton = snapshot.automatonAt(position.line());
    if (automaton == null) {
      return null;
    }
    HoverText page = new HoverText(markdown);
    Span span = write(snapshot, automaton, position, page, () -> new Budget(STEPS, cancelled));
    return span == null ? null : new Hover(span, page.toString());
  }

  private static @Nullable Span write(
      Snapshot snapshot,
      AnalyzedSection automaton,
      Position position,
      HoverText page,
      Supplier<Budget> budgets) {
    int line = position.line();
    Machine machine = automaton.machine();
    if (machine != null && snapshot.file().statement(line) instanceof Expectation expectation) {
      for (StringLiteral string : expectation.inputs()) {
        if (string.on(line).touches(position)) {
          describeRun(
              machine, string.split(machine.alphabet().isByCharacter()), page, budgets.get());
          return string.on(line);
        }
      }
    }
    Mention mention = snapshot.mentionAt(position);
    if (mention != null) {
      return describe(snapshot, automaton, mention, page, budgets) ? mention.span() : null;
    }
    for (Keyword.Use use : Keyword.on(automaton.section(), line)) {
      if (use.span().touches(position)) {
        page.headline(use.keyword().word(), List.of());
        page.paragraph(use.keyword().help());
        page.example(use.keyword().example());
        // An automaton with no heading has no name to hover over, so its first keyword stands in.
        if (automaton.section().heading() == null && line == automaton.section().firstLine()) {
          new AutomatonHover(snapshot, automaton, page, budgets).write();
        }
        return use.span();
      }
    }
    Expression definition = automaton.section().definition();
    if (definition != null && definition.on(automaton.section().firstLine()).touches(position)) {
      new AutomatonHover(snapshot, automaton, page, budgets).write();
      return definition.on(line);
    }
    return null;
  }

  private static boolean describe(
      Snapshot snapshot,
      AnalyzedSection automaton,
      Mention mention,
      HoverText page,
      Supplier<Budget> budgets) {
    String name = mention.name().text();
    if (mention.kind() == Mention.Kind.SYMBOL) {
      describeSymbol(automaton, name, page);
      return true;
    } else if (mention.kind() == Mention.Kind.OUTPUT) {
      describeOutput(automaton, name, page);
      return true;
    } else if (mention.kind() == Mention.Kind.STATE) {
      int state = automaton.states().indexOf(name);
      if (state >= 0) {
        StateHover.write(automaton, state, page, budgets);
      }
      return state >= 0;
    }
    AnalyzedSection named =
        mention.span().equals(automaton.section().title()) ? automaton : snapshot.automaton(name);
    if (named != null) {
      new AutomatonHover(snapshot, named, page, budgets).write();
    }
    return named != null;
  }

  private static void describeRun(
      Machine machine, List<String> word, HoverText page, Budget budget) {
    Run run = machine.run(word, budget.withoutLimit());
    List<String> facts = new ArrayList<>();
    if (machine.hasOutputs()) {
      List<String> given = Response.of(machine, word).given();
      facts.add(
          "gives "
              + (given.isEmpty()
                  ? "no output"
                  : page.code(OutputStrings.show(given, machine.outputs()))));
    }
    if (machine.hasVerdicts()) {
      facts.add(run.accepted() ? "accepted" : "rejected");
    }
    facts.add(Prose.count(word.size(), "symbol"));
    page.headline(machine.alphabet().show(word), facts);
    page.paragraph(page.code(Evidence.path(machine, run)));
    if (machine.hasVerdicts() || run.symbolsRead() < word.size()) {
      page.paragraph(Evidence.outcome(machine, word, run, page::code) + ".");
    }
  }

  private static void describeOutput(AnalyzedSection automaton, String name, HoverText page) {
    page.headline(Quoting.symbol(name), List.of("output"));
    Machine machine = automaton.machine();
    if (machine != null) {
      int[] givers =
          IntStream.range(0, machine.states().size())
              .filter(state -> gives(machine, state, name))
              .toArray();
      String where = machine.kind() == MachineKind.MEALY ? "Given on leaving " : "Given in ";
      page.paragraph(
          givers.length == 0
              ? "This machine never gives it."
              : where + page.states(machine, givers) + ".");
    }
  }

  private static boolean gives(Machine machine, int state, String output) {
    Transitions graph = machine.classGraph().onRepresentatives().transitions();
    return output.equals(machine.outputOf(state))
        || IntStream.range(graph.first(state), graph.end(state))
            .anyMatch(edge -> output.equals(machine.outputOn(state, graph.symbol(edge))));
  }

  private static void describeSymbol(AnalyzedSection automaton, String name, HoverText page) {
    int symbol = automaton.alphabet().indexOf(name);
    Machine draft = automaton.draft();
    if (symbol < 0 || draft == null) {
      page.headline(
          Quoting.symbol(name),
          symbol < 0 ? List.of("symbol", "not in this automaton's alphabet") : List.of("symbol"));
      return;
    }

    IntList lacking = new IntList();
    int count = 0;
    for (int state = 0; state < draft.states().size(); state++) {
      int uses = draft.classGraph().targets(state, symbol).length;
      count += uses;
      if (uses == 0) {
        lacking.add(state);
      }
    }
    page.headline(
        Quoting.symbol(name),
        List.of(
            "symbol " + Prose.number(symbol + 1) + " of " + Prose.number(draft.alphabet().size()),
            Prose.count(count, "transition")));
    page.paragraph(
        lacking.isEmpty()
            ? "Every state has a transition on it."
            : "No transition on it from "
                + Prose.list(
                    lacking.size(),
                    index -> page.code(Quoting.name(automaton.states().get(lacking.get(index)))),
                    "or")
                + ".");
  }
}
