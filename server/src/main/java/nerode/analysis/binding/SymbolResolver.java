package nerode.analysis.binding;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.doubts.SymbolDoubts;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Section.Declared;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.automata.Run;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.SymbolClasses;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Name;
import nerode.syntax.Name.Spelled;
import nerode.syntax.PlainLines;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Range;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * An automaton's alphabet, and the symbols that each of its moves covers, {@code else} included.
 */
public final class SymbolResolver {
  private final Section section;
  private final boolean declared;
  private final Alphabet alphabet;

  /** The distinct ranges, by their ends, since a generated file repeats a few of them often. */
  private final Map<String, List<String>> ranges = new HashMap<>();

  /** For each state with an {@code else}, by its name's id, the symbols named for it. */
  private final Map<Integer, IntList> named = new HashMap<>();

  private final SymbolClasses classes;

  /** The first symbol of each class, which is all that an {@code else} ranges over. */
  private final int[] representatives;

  /** The ranges that lie in the alphabet, each as the first symbols of its classes. */
  private final Map<String, int[]> sampledRanges = new HashMap<>();

  private final Set<String> knownRanges = new HashSet<>();
  private long size;

  /**
   * @throws LimitExceeded before anything large is built, if there are too many transitions
   */
  public SymbolResolver(Section section, DiagnosticSink sink) {
    this.section = section;
    List<Declared> declarations = section.declarations(Key.ALPHABET);
    declared = !declarations.isEmpty();

    Set<String> symbols = new LinkedHashSet<>();
    for (Declared declaration : declarations) {
      declaration
          .declaration()
          .items()
          .forEach(label -> note(label, declaration.line(), symbols, true, sink));
    }
    forEachWrittenLabel((label, line) -> note(label, line, symbols, !declared, sink));
    alphabet = declared ? new Alphabet(symbols) : Alphabet.inCodePointOrder(symbols);
    classes =
        SymbolClasses.of(
            alphabet,
            splitter ->
                forEachWrittenLabel(
                    (label, line) -> {
                      splitter.by(Symbols.problem(label) == null ? List.of(label) : List.of());
                      return true;
                    }));
    representatives = alphabet.encode(classes.representatives().symbols());
    section.forEachOtherMove(this::count);
    if (!named.isEmpty()) {
      section.forEachMove(this::collectNamed);
    }
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public SymbolClasses classes() {
    return classes;
  }

  public boolean isDeclared() {
    return declared;
  }

  /** Whether a state has an {@code else}, which would take over any symbol no longer named. */
  public boolean hasElse(Name source) {
    return named.containsKey(source.id());
  }

  /** The symbols of a move, ε among them, in the order written and with any repeats. */
  public int[] symbols(Move move) {
    IntList symbols = new IntList();
    for (Label label : move.labels()) {
      IntList firsts = new IntList();
      addSampled(label, move.source(), firsts);
      Arrays.stream(
              label instanceof Range range
                  ? alphabet.encode(expand(range))
                  : classes.all(firsts.toArray()))
          .filter(symbol -> symbol != Run.FOREIGN)
          .forEach(symbols::add);
    }
    return symbols.toArray();
  }

  /** The same, with only the first symbol of each class. */
  void addSampled(Move move, IntList into) {
    for (int index = 0; index < move.labels().size(); index++) {
      addSampled(move.labels().get(index), move.source(), into);
    }
  }

  private void addSampled(Label label, Name source, IntList into) {
    if (label instanceof Name name && name.spelled() == Spelled.EPSILON) {
      into.add(Transitions.EPSILON);
    } else if (label instanceof Name name && name.spelled() == Spelled.ELSE) {
      BitSet taken = new BitSet();
      Arrays.stream(requireNonNull(named.get(source.id())).toArray()).forEach(taken::set);
      Arrays.stream(representatives).filter(symbol -> !taken.get(symbol)).forEach(into::add);
    } else {
      addNamed(label, into);
    }
  }

  private void addNamed(Label label, IntList into) {
    if (label instanceof Range range) {
      Arrays.stream(sampled(range)).forEach(into::add);
    } else if (label instanceof Name name && name.isSymbol()) {
      addKnown(name.text(), into);
    }
  }

  private int[] sampled(Range range) {
    return sampledRanges.computeIfAbsent(
        key(range),
        key ->
            Arrays.stream(alphabet.encode(expand(range)))
                .filter(symbol -> symbol >= 0 && classes.representative(symbol) == symbol)
                .toArray());
  }

  private void addKnown(String symbol, IntList into) {
    int index = alphabet.indexOf(symbol);
    if (index >= 0) {
      into.add(index);
    }
  }

  private void collectNamed(Move move) {
    IntList symbols = named.get(move.source().id());
    if (symbols != null) {
      move.labels().forEach(label -> addNamed(label, symbols));
    }
  }

  private void count(Move move) {
    for (Label label : move.labels()) {
      int width = label instanceof Range range ? sampled(range).length : 1;
      if (label instanceof Name name && name.spelled() == Spelled.ELSE) {
        named.putIfAbsent(move.source().id(), new IntList());
        width = representatives.length;
      }
      grow((long) Math.max(1, move.targets().size()) * width);
    }
  }

  private void grow(long transitions) {
    size += transitions;
    Limits.checkTransitions(size);
  }

  /** A plain line is left out if the visitor had nothing to say of its symbol on an earlier one. */
  private void forEachWrittenLabel(BiPredicate<Label, Integer> isFine) {
    PlainLines plain = section.file().plain();
    BitSet fine = new BitSet();
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      if (!plain.has(line) || !fine.get(plain.symbol(line))) {
        boolean areFine = true;
        for (Label label : labelsOn(line)) {
          areFine &= isFine.test(label, line);
        }
        if (areFine && plain.has(line)) {
          fine.set(plain.symbol(line));
        }
      }
    }
  }

  private List<Label> labelsOn(int line) {
    Statement statement = section.file().statement(line);
    if (statement instanceof Transition transition) {
      return transition.labels();
    }
    return statement instanceof Row && section.tables().isHeader(line)
        ? section.tables().cells(line).stream().flatMap(cell -> cell.items().stream()).toList()
        : List.of();
  }

  /**
   * Adds a label's symbols to an open alphabet, or checks them against a closed one. Returns
   * whether all is well.
   */
  private boolean note(
      Label label, int line, Set<String> symbols, boolean open, DiagnosticSink sink) {
    int reported = sink.count(Code.UNKNOWN_SYMBOL) + sink.count(Code.SUSPICIOUS_SYMBOL);
    check(label, line, symbols, open, sink);
    return reported == sink.count(Code.UNKNOWN_SYMBOL) + sink.count(Code.SUSPICIOUS_SYMBOL);
  }

  private void check(
      Label label, int line, Set<String> symbols, boolean open, DiagnosticSink sink) {
    if (label instanceof Range range) {
      if (knownRanges.contains(key(range))) {
        return;
      } else if (open || symbols.containsAll(expand(range))) {
        symbols.addAll(expand(range));
        knownRanges.add(key(range));
      } else {
        sink.report(
            Code.UNKNOWN_SYMBOL,
            () ->
                unknown(
                    label.on(line),
                    expand(range).stream().filter(symbol -> !symbols.contains(symbol)).toList()));
      }
    } else if (label instanceof Name name && name.isSymbol() && !name.text().isEmpty()) {
      Problem suspicion = name.spelled() == Spelled.BARE ? Symbols.suspicion(name) : null;
      if (suspicion != null) {
        sink.report(Code.SUSPICIOUS_SYMBOL, line, suspicion);
      }
      if (open) {
        symbols.add(name.text());
      } else if (!symbols.contains(name.text())) {
        sink.report(
            unknown(label.on(line), List.of(name.text()))
                .fixedBy(corrections(name, suspicion, symbols)));
      }
    }
  }

  private static List<Problem.Correction> corrections(
      Name unknown, @Nullable Problem suspicion, Set<String> symbols) {
    if (suspicion != null) {
      return suspicion.corrections().subList(0, 1);
    }
    String meant = SymbolDoubts.meant(unknown.text(), symbols);
    return meant == null
        ? List.of()
        : List.of(new Problem.Correction("Change to " + meant, unknown, meant));
  }

  private static Diagnostic unknown(Span span, List<String> symbols) {
    return new Diagnostic(
        Code.UNKNOWN_SYMBOL,
        span,
        Prose.list(symbols.size(), index -> Quoting.symbol(symbols.get(index)), "and")
            + (symbols.size() == 1 ? " is" : " are")
            + " not in the declared alphabet");
  }

  private List<String> expand(Range range) {
    return Symbols.problem(range) != null
        ? List.of()
        : ranges.computeIfAbsent(
            key(range),
            key -> {
              // A symbol of a range costs far more memory than a transition does.
              grow(4L * range.width());
              return range.symbols();
            });
  }

  private static String key(Range range) {
    return range.from().text() + "\0" + range.to().text();
  }
}
