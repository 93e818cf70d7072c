package nerode.ide.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Snapshot;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Problem;
import nerode.syntax.Statement.Triple;
import nerode.text.Edit;
import nerode.text.Prose;

/**
 * {@code write-arrow}: writes the arrow into three bare names, on one line or in the whole file.
 *
 * <pre>{@code
 * -p a q
 * +p a -> q
 * }</pre>
 */
final class WriteArrow {
  private enum Order {
    SYMBOL_SECOND("source, symbol, target"),
    SYMBOL_THIRD("source, target, symbol");

    private final String reading;

    Order(String reading) {
      this.reading = reading;
    }
  }

  private final AnalyzedSection automaton;
  private final ParsedFile file;
  private final List<Integer> lines;

  /** The first name of a triple is a state in either order. */
  private final Set<String> sources = new HashSet<>();

  private WriteArrow(AnalyzedSection automaton) {
    this.automaton = automaton;
    file = automaton.section().file();
    lines =
        Arrays.stream(automaton.section().brokenLines())
            .filter(line -> file.statement(line) instanceof Triple)
            .boxed()
            .toList();
    lines.forEach(line -> sources.add(triple(line).first().text()));
  }

  static void offer(Offer offer) {
    Snapshot snapshot = offer.snapshot();
    AnalyzedSection automaton = offer.automaton();
    int line = offer.from().line();
    if (!(snapshot.file().statement(line) instanceof Triple triple)) {
      return;
    }
    WriteArrow fixes = new WriteArrow(automaton);
    List<Order> orders = fixes.possibleOrders(line);
    boolean several =
        fixes.lines.size() > 1
            || snapshot.automata().stream()
                .anyMatch(
                    other -> !other.equals(automaton) && !new WriteArrow(other).lines.isEmpty());
    if (orders.size() > 1) {
      triple.asDeclaration().forEach(repair -> offer.add(repair, false));
    }
    for (Order order : orders) {
      String written = fixes.written(line, order);
      offer.add(
          new Problem.Repair("Change to " + Prose.shorten(written, 60), triple.place(), written),
          orders.size() == 1);
    }
    if (orders.size() == 1) {
      triple.asDeclaration().forEach(repair -> offer.add(repair, false));
    }
    for (Order order : several ? orders : List.<Order>of()) {
      offer.add(
          "Write the arrows in the whole file (" + order.reading + ")",
          false,
          () -> wholeFile(snapshot, order));
    }
  }

  private static List<Edit> wholeFile(Snapshot snapshot, Order preferred) {

    List<Edit> edits = new ArrayList<>();
    for (AnalyzedSection automaton : snapshot.sections()) {
      WriteArrow fixes = new WriteArrow(automaton);
      for (int line : fixes.lines) {
        List<Order> orders = fixes.possibleOrders(line);
        edits.add(
            Edit.replace(
                fixes.triple(line).place().on(line),
                fixes.written(line, orders.contains(preferred) ? preferred : orders.get(0))));
      }
    }
    return edits;
  }

  /** The alphabet decides if it can; failing that, which of the two names is known as a state. */
  private List<Order> possibleOrders(int line) {
    Triple triple = triple(line);
    int lean = Boolean.compare(isSymbol(triple.second()), isSymbol(triple.third()));
    if (lean == 0 && automaton.alphabet().size() == 0) {
      lean = Boolean.compare(isState(triple.third()), isState(triple.second()));
      return lean < 0 ? List.of(Order.SYMBOL_THIRD, Order.SYMBOL_SECOND) : List.of(Order.values());
    }
    return lean == 0
        ? List.of(Order.values())
        : List.of(lean > 0 ? Order.SYMBOL_SECOND : Order.SYMBOL_THIRD);
  }

  private boolean isSymbol(Name name) {
    return !name.isSymbol() || automaton.alphabet().indexOf(name.text()) >= 0;
  }

  private boolean isState(Name name) {
    return sources.contains(name.text()) || automaton.states().contains(name.text());
  }

  private String written(int line, Order order) {
    Triple triple = triple(line);
    Function<Name, String> source = name -> file.text().slice(name.on(line));
    boolean second = order == Order.SYMBOL_SECOND;
    return source.apply(triple.first())
        + " "
        + source.apply(second ? triple.second() : triple.third())
        + " -> "
        + source.apply(second ? triple.third() : triple.second());
  }

  private Triple triple(int line) {
    return (Triple) file.statement(line);
  }
}
