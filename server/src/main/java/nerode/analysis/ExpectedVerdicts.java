package nerode.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.expectations.Evaluator;
import nerode.automata.Budget;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.Machine;
import nerode.model.MealyMoore;
import nerode.model.OutputStrings;
import nerode.model.Response;
import nerode.model.SymbolClasses;
import nerode.syntax.Expectation;
import nerode.syntax.Expectation.Verb;
import nerode.syntax.Expression;
import nerode.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Whether an automaton's {@code expect} lines want a string accepted or rejected. */
public final class ExpectedVerdicts {
  private final Snapshot snapshot;
  private final Machine machine;
  private final Budget budget;
  private final Map<Integer, Demand> demands = new TreeMap<>();

  /** What one line wants for one string. */
  public record Expected(int line, boolean accepts) {}

  /** One line's verdict on any string; empty where it does not care. */
  private interface Demand {
    Optional<Boolean> accepts(List<String> word);
  }

  /** What one line wants a string to give. */
  public record ExpectedOutputs(int line, List<String> outputs) {}

  public ExpectedVerdicts(Snapshot snapshot, AnalyzedSection automaton, Budget budget) {
    this.snapshot = snapshot;
    this.budget = budget;
    machine = Lookup.machine(automaton);
    // A line with an error is reported where it stands, and asks for nothing yet.
    Set<Integer> faulty =
        automaton
            .diagnostics(Code::isMistakeInText)
            .map(error -> error.span().line())
            .collect(Collectors.toSet());
    for (int line : automaton.section().expectationLines()) {
      if (!faulty.contains(line)) {
        demands.put(line, demand((Expectation) snapshot.file().statement(line)));
      }
    }
  }

  /** In the order of the lines. They may contradict each other. */
  public List<Expected> of(List<String> word) {
    List<Expected> all = new ArrayList<>();
    demands.forEach(
        (line, demand) ->
            demand.accepts(word).ifPresent(accepts -> all.add(new Expected(line, accepts))));
    return all;
  }

  /**
   * From {@code gives}, and from {@code equals} with another machine, in the order of the lines.
   */
  public List<ExpectedOutputs> outputsOf(List<String> word) {
    List<ExpectedOutputs> all = new ArrayList<>();
    for (int line : demands.keySet()) {
      Statement statement = snapshot.file().statement(line);
      if (statement instanceof Expectation.Gives gives
          && gives.input().split(machine.alphabet().isByCharacter()).equals(word)) {
        all.add(new ExpectedOutputs(line, OutputStrings.read(gives.outputs(), machine.outputs())));
      } else if (statement instanceof Expectation.Relation relation
          && relation.verb() == Verb.EQUALS
          && relation.other() instanceof Expression.Reference reference) {
        Machine other = machineNamed(reference.name().text());
        if (other != null && other.hasOutputs()) {
          all.add(new ExpectedOutputs(line, outputsLike(other, word)));
        }
      }
    }
    return all;
  }

  /** Between the two kinds, what is given before any input is not compared. */
  private List<String> outputsLike(Machine other, List<String> word) {
    return other.kind() == machine.kind()
        ? Response.of(other, word).given()
        : Stream.concat(
                Response.of(machine, List.of()).given().stream(),
                Response.of(MealyMoore.asMealy(other), word).given().stream())
            .toList();
  }

  private Demand demand(Expectation expectation) {
    if (expectation instanceof Expectation.Strings strings) {
      Set<List<String>> words = new HashSet<>();
      strings.strings().forEach(each -> words.add(each.split(machine.alphabet().isByCharacter())));
      return word -> verdictIf(words.contains(word), strings.verb() == Verb.ACCEPTS);
    } else if (expectation instanceof Expectation.Relation relation) {
      return demand(relation);
    }
    boolean wantsNothing =
        expectation instanceof Expectation.Quality quality && quality.verb() == Verb.EMPTY;
    return word -> verdictIf(wantsNothing, false);
  }

  private Demand demand(Expectation.Relation relation) {
    Predicate<List<String>> isInOther = membership(relation.other());
    if (isInOther == null) {
      return word -> Optional.empty();
    }
    return switch (relation.verb()) {
      case EQUALS -> word -> Optional.of(isInOther.test(word));
      case WITHIN -> word -> verdictIf(!isInOther.test(word), false);
      case CONTAINS -> word -> verdictIf(isInOther.test(word), true);
      default -> word -> verdictIf(isInOther.test(word), false);
    };
  }

  /** Null if it names an automaton that has errors. */
  private @Nullable Predicate<List<String>> membership(Expression expression) {
    if (expression.references().stream().anyMatch(name -> machineNamed(name.text()) == null)) {
      return null;
    }
    Evaluator evaluator = new Evaluator(this::machineNamed, budget);
    Alphabet alphabet = evaluator.alphabet(machine.alphabet(), expression);
    SymbolClasses classes =
        SymbolClasses.of(alphabet, splitter -> evaluator.distinguish(expression, splitter));
    ClassGraph other =
        ClassGraph.widening(classes, evaluator.language(expression, classes.representatives()));
    return word -> other.run(alphabet.encode(word), budget).accepted();
  }

  private @Nullable Machine machineNamed(String name) {
    AnalyzedSection named = snapshot.automaton(name);
    return named == null ? null : named.machine();
  }

  private static Optional<Boolean> verdictIf(boolean applies, boolean accepts) {
    return applies ? Optional.of(accepts) : Optional.empty();
  }
}
