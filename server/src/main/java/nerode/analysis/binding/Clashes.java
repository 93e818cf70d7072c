package nerode.analysis.binding;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Diagnostic.Clash;
import nerode.analysis.diagnostics.Diagnostic.Related;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.automata.IntList;
import nerode.model.OutputStrings;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** Finds the places of transitions that repeat or, in a DFA, contradict one another. */
final class Clashes {
  private final Section section;
  private final SymbolResolver resolver;
  private final DiagnosticSink sink;
  private final Map<Edge, Place> seen = new HashMap<>();

  /** In a DFA the target is left out, so that any second edge on a symbol meets the first. */
  private record Edge(int source, int symbol, int target) {}

  private record Place(Move move, Name target) {
    boolean isAt(Place other) {
      return move.line() == other.move.line() && target.start() == other.target.start();
    }
  }

  Clashes(Section section, SymbolResolver resolver, DiagnosticSink sink) {
    this.section = section;
    this.resolver = resolver;
    this.sink = sink;
  }

  /** Looks only at the sources whose name ids are given. */
  void report(BitSet sourceIds) {
    section.forEachMove(
        move -> {
          if (sourceIds.get(move.source().id())) {
            check(move);
          }
        });
  }

  private void check(Move move) {
    IntList sampled = new IntList();
    resolver.addSampled(move, sampled);
    int[] symbols = sampled.toArray();
    if (!section.isNfa() && !move.targets().isEmpty() && move.has(Name.Spelled.EPSILON)) {
      sink.report(
          new Diagnostic(
                  Code.NONDETERMINISTIC,
                  move.span(),
                  "A " + section.kind().noun() + " has no ε-moves: each transition reads a symbol")
              .about(move.source().text()));
    }
    for (Name target : move.targets()) {
      Place here = new Place(move, target);
      Place first = null;
      IntList shared = new IntList();
      for (int symbol : symbols) {
        Place earlier =
            seen.putIfAbsent(
                new Edge(move.source().id(), symbol, section.isNfa() ? target.id() : 0), here);
        // One report for a target, and a contradiction comes before a repeat.
        if (earlier != null
            && (first == null || (repeats(first, here) && !repeats(earlier, here)))) {
          first = earlier;
          shared.clear();
        }
        if (first != null && earlier != null && earlier.isAt(first)) {
          shared.add(symbol);
        }
      }
      if (first != null) {
        report(
            new Clash(
                first.move, first.target, move, target, resolver.classes().all(shared.toArray())));
      }
    }
  }

  private static boolean repeats(Place earlier, Place later) {
    return earlier.target.id() == later.target.id()
        && Objects.equals(earlier.move.outputText(), later.move.outputText());
  }

  private void report(Clash clash) {
    boolean repeat = clash.earlierTarget().id() == clash.laterTarget().id();
    if (repeat && !Objects.equals(clash.earlier().outputText(), clash.later().outputText())) {
      sink.report(Code.CONFLICTING_OUTPUTS, () -> conflictingOutputs(clash));
      return;
    }
    Code code = repeat ? Code.DUPLICATE_TRANSITION : Code.NONDETERMINISTIC;
    sink.report(
        code,
        () -> {
          String source = Quoting.name(clash.later().source().text());
          String symbols = symbols(clash);
          String earlier = Quoting.name(clash.earlierTarget().text());
          String message =
              repeat
                  ? "The transition from %s on %s to %s is written twice"
                      .formatted(source, symbols, earlier)
                  : "On %s, state %s goes to both %s and %s. In a %s each symbol has one target"
                      .formatted(
                          symbols,
                          source,
                          earlier,
                          Quoting.name(clash.laterTarget().text()),
                          section.kind().noun());
          return new Diagnostic(code, clash.later().span(), message)
              .about(clash.later().source().text())
              .seeAlso(
                  List.of(
                      new Related(
                          clash.earlier().span(), source + " goes to " + earlier + " here")))
              .fixedBy(asOutput(clash))
              .between(clash);
        });
  }

  /** Books write a Mealy machine's output after a comma, where it is read as a second target. */
  private List<Problem.Correction> asOutput(Clash clash) {
    Move move = clash.later();
    if (section.kind() != MachineKind.MEALY
        || move.output() != null
        || move.targets().size() != 2
        || move.start() != move.targets().get(0).start()
        || !move.equals(clash.earlier())
        || move.labels().get(0).start() > move.start()) {
      return List.of();
    }
    Name output = move.targets().get(1);
    return List.of(
        new Problem.Correction(
            "Make " + Quoting.symbol(output.text()) + " the output",
            /* start= */ move.targets().get(0).end(),
            /* end= */ output.start(),
            " / "));
  }

  private Diagnostic conflictingOutputs(Clash clash) {
    String source = Quoting.name(clash.later().source().text());
    String earlier = OutputStrings.show(clash.earlier().outputText());
    String message =
        "On %s, state %s gives both %s and %s. A transition has one output"
            .formatted(
                symbols(clash), source, earlier, OutputStrings.show(clash.later().outputText()));
    return new Diagnostic(Code.CONFLICTING_OUTPUTS, clash.later().span(), message)
        .about(clash.later().source().text())
        .seeAlso(
            List.of(new Related(clash.earlier().span(), source + " gives " + earlier + " here")))
        .between(clash);
  }

  private String symbols(Clash clash) {
    return Prose.list(
        clash.symbols().length, index -> resolver.alphabet().show(clash.symbols()[index]), "and");
  }
}
