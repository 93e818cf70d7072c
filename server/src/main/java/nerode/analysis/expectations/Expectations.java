package nerode.analysis.expectations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.diagnostics.Severity;
import nerode.automata.Budget;
import nerode.automata.LanguagePair;
import nerode.automata.Nfa;
import nerode.automata.Run;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.OutputComparison;
import nerode.model.OutputStrings;
import nerode.model.PropertyChecks;
import nerode.model.RepairSearch;
import nerode.model.Response;
import nerode.model.SymbolClasses;
import nerode.syntax.Expectation;
import nerode.syntax.Expectation.Verb;
import nerode.syntax.Expression;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Problem.Correction;
import nerode.syntax.Quoting;
import nerode.syntax.StringLiteral;
import nerode.text.Prose;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Decides one {@code expect} line of a valid automaton, with the evidence if it fails. */
public final class Expectations {
  private static final String SELF = "this automaton";
  private static final int LONGEST_EXPRESSION = 60;

  private final Machine machine;
  private final SourceText text;
  private final int line;
  private final Function<String, @Nullable Machine> machines;
  private final Evaluator evaluator;
  private final Budget budget;
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable RepairSearch repair;

  /** A diagnostic without its line, so that it stays right when the line moves. */
  record Finding(
      Code code, Problem problem, List<String> states, @Nullable List<String> counterexample) {
    Finding(Code code, Problem problem, List<String> states) {
      this(code, problem, states, null);
    }
  }

  /**
   * @param repair for a failed {@code equals}
   */
  public record Verdict(List<Finding> findings, @Nullable RepairSearch repair) {
    public boolean holds() {
      return findings.stream().noneMatch(finding -> finding.code.severity() == Severity.ERROR);
    }

    public void report(int line, DiagnosticSink sink) {
      for (Finding finding : findings) {
        Problem problem = finding.problem;
        sink.report(
            new Diagnostic(finding.code, problem.on(line), problem.message())
                .fixedBy(problem.corrections())
                .about(finding.states)
                .shownBy(finding.counterexample));
      }
    }
  }

  public Expectations(
      Machine machine,
      SourceText text,
      int line,
      Function<String, @Nullable Machine> machines,
      Budget budget) {
    this.machine = machine;
    this.text = text;
    this.line = line;
    this.budget = budget;
    this.machines = machines;
    evaluator = new Evaluator(machines, budget);
  }

  public Verdict check(Expectation expectation) {
    ForeignSymbols.in(expectation, machine.alphabet())
        .forEach(problem -> findings.add(new Finding(Code.FOREIGN_SYMBOL, problem, List.of())));
    if (expectation instanceof Expectation.Strings strings) {
      strings.strings().forEach(string -> check(string, strings.verb() == Verb.ACCEPTS));
    } else if (expectation instanceof Expectation.States states) {
      check(states);
    } else if (expectation instanceof Expectation.Gives gives) {
      check(gives);
    } else if (expectation instanceof Expectation.Relation relation) {
      try {
        checkOutputsOrLanguage(relation);
      } catch (Evaluator.Unmapped unmapped) {
        findings.add(new Finding(Code.UNKNOWN_SYMBOL, unmapped.problem, List.of()));
      }
    } else {
      check(((Expectation.Quality) expectation).verb());
    }
    return new Verdict(List.copyOf(findings), repair);
  }

  private void check(StringLiteral string, boolean wanted) {
    List<String> word = string.split(machine.alphabet().isByCharacter());
    Run run = machine.run(word, budget);
    if (run.accepted() != wanted) {
      fail(
          string,
          word,
          machine.alphabet().show(word)
              + (wanted ? " is rejected: " : " is accepted: ")
              + Evidence.path(machine, run)
              + ", and "
              + Evidence.outcome(machine, word, run));
    }
  }

  private void check(Expectation.Gives gives) {
    List<String> word = gives.input().split(machine.alphabet().isByCharacter());
    List<String> given = Response.of(machine, word).given();
    List<String> wanted = OutputStrings.read(gives.outputs(), machine.outputs());
    if (!given.equals(wanted)) {
      Run run = machine.run(word, budget);
      boolean lacksFirst =
          machine.outputOf(machine.starts()[0]) != null
              && given.subList(1, given.size()).equals(wanted);
      fail(
          gives.outputs(),
          word,
          "%s gives %s: %s%s"
              .formatted(
                  machine.alphabet().show(word),
                  OutputStrings.show(given, machine.outputs()),
                  run.symbolsRead() < word.size()
                      ? Evidence.run(machine, word, run)
                      : Evidence.path(machine, run),
                  lacksFirst ? ". A Moore machine gives its start state's output first" : ""));
    }
  }

  private void check(Verb quality) {
    boolean isOfLanguage = quality != Verb.MINIMAL && quality != Verb.COMPLETE;
    String failure =
        isOfLanguage && !machine.hasVerdicts()
            ? hasNoLanguage(machine)
            : new PropertyChecks(machine, budget).failure(quality);
    if (failure != null) {
      fail(statement(), null, failure);
    }
  }

  /**
   * Two machines with outputs are equal only if those are. Any other relation is between languages.
   */
  private void checkOutputsOrLanguage(Expectation.Relation relation) {
    List<Machine> named =
        relation.other().references().stream()
            .map(name -> requireNonNull(machines.apply(name.text())))
            .toList();
    if (relation.verb() == Verb.EQUALS
        && relation.other() instanceof Expression.Reference
        && machine.hasOutputs()
        && named.get(0).hasOutputs()) {
      OutputComparison comparison = OutputComparison.of(machine, named.get(0), budget);
      if (!comparison.isEqual()) {
        fail(
            statement(),
            comparison.witness(),
            comparison.difference("this machine", named.get(0).label()));
      }
      return;
    }
    Stream.concat(Stream.of(machine), named.stream())
        .filter(each -> !each.hasVerdicts())
        .findFirst()
        .ifPresentOrElse(
            each -> fail(statement(), null, hasNoLanguage(each)), () -> check(relation));
  }

  /** Its empty language would make a claim hold that says nothing of it. */
  private static String hasNoLanguage(Machine withOutputs) {
    return "This is a claim about accepted strings, and "
        + withOutputs.label()
        + " has outputs but no accepting state";
  }

  private void check(Expectation.States states) {
    int p = state(states.left());
    int q = state(states.right());
    if (p < 0 || q < 0) {
      return;
    }
    if (!machine.isNfa()
        && (machine.facts().classId(p) == machine.facts().classId(q)) == states.equivalent()) {
      return;
    }
    int[] word = machine.firstDifference(p, q, budget);
    if ((word == null) != states.equivalent()) {
      String pair = "States " + machine.show(p) + " and " + machine.show(q);
      String message =
          word == null
              ? pair + " are equivalent: no string tells them apart"
              : pair + " are not equivalent: " + Evidence.difference(machine, p, q, word);
      findings.add(
          new Finding(
              Code.EXPECTATION_FAILED,
              Problem.at(statement(), message),
              machine.names(new int[] {p, q})));
    }
  }

  private int state(Name name) {
    int state = machine.states().indexOf(name.text());
    if (state < 0) {
      findings.add(
          new Finding(
              Code.UNDECLARED_STATE,
              Problem.at(name, "This automaton has no state " + Quoting.name(name.text())),
              List.of(name.text())));
    }
    return state;
  }

  private void check(Expectation.Relation relation) {
    Alphabet alphabet = evaluator.alphabet(machine.alphabet(), relation.other());
    SymbolClasses classes =
        SymbolClasses.of(
            alphabet,
            splitter -> {
              machine.distinguish(splitter);
              evaluator.distinguish(relation.other(), splitter);
            });
    Nfa own = machine.acceptor().over(classes.representatives(), budget);
    Nfa other = evaluator.language(relation.other(), classes.representatives());
    LanguagePair pair = new LanguagePair(own, other, budget);
    int[] counterexample =
        switch (relation.verb()) {
          case EQUALS -> pair.firstDifference();
          case WITHIN -> pair.firstOnlyInLeft();
          case CONTAINS -> pair.firstOnlyInRight();
          default -> pair.firstInBoth();
        };
    if (counterexample == null) {
      return;
    }
    if (relation.verb() == Verb.EQUALS && !machine.hasOutputs()) {
      repair =
          new RepairSearch(
              machine,
              new Machine(
                  "goal",
                  true,
                  Names.numbered(other.stateCount()),
                  ClassGraph.widening(classes, other)));
      repair.glance();
    }
    List<String> word = classes.representatives().decode(counterexample);
    Run run = machine.run(word, budget);
    String self = SELF + " (" + Evidence.run(machine, word, run) + ")";
    String name = Prose.shorten(text.slice(relation.other().on(line)), LONGEST_EXPRESSION);
    String onlyOne = run.accepted() ? self + " but not by " + name : name + " but not by " + self;
    String who = relation.verb() == Verb.DISJOINT ? "both " + self + " and " + name : onlyOne;
    String note =
        relation.other() instanceof Expression.Reference
            ? Evidence.alphabetsDiffer(
                SELF,
                machine.alphabet(),
                name,
                evaluator.alphabet(Alphabet.EMPTY, relation.other()))
            : null;
    String test = "expect " + (run.accepted() ? "rejects " : "accepts ");
    int end = text.line(line).length();
    String indentation = text.line(line).substring(0, statement().start());
    fail(
        statement(),
        word,
        alphabet.show(word) + " is accepted by " + who + (note == null ? "" : ". " + note),
        new Correction(
            "Add " + test + machine.alphabet().show(word),
            end,
            end,
            text.newline() + indentation + test + machine.alphabet().write(word)));
  }

  private Located statement() {
    return new Located.Place(text.trimmed(line).start(), Lexeme.statementEnd(text.line(line)));
  }

  private void fail(
      Located place, @Nullable List<String> word, String message, Correction... corrections) {
    findings.add(
        new Finding(
            Code.EXPECTATION_FAILED, Problem.at(place, message, corrections), List.of(), word));
  }
}
