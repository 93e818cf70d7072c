package nerode.ide.actions;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.syntax.Expectation;
import nerode.syntax.Key;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.text.Prose;
import nerode.text.Spelling;

/**
 * {@code resolve-name}: changes a name that is not known to the nearest one, or declares it.
 *
 * <pre>{@code
 *  start: idle
 * -idle a -> idel
 * +idle a -> idle
 * }</pre>
 */
final class ResolveName {
  private ResolveName() {}

  private static boolean mayBeTypoInTarget(Offer offer) {
    return offer.diagnostic().code() == Code.UNDEFINED_STATE
        || (offer.diagnostic().code() == Code.UNFINISHED
            && !offer.diagnostic().states().isEmpty()
            && !offer.machine().isStart(offer.state())
            && offer.section().declarations(Key.STATES).isEmpty());
  }

  static void offer(Offer offer) {
    if (offer.diagnostic().code() != Code.UNFINISHED || mayBeTypoInTarget(offer)) {
      resolve(offer);
    }
  }

  private static void resolve(Offer offer) {
    Snapshot snapshot = offer.snapshot();
    Mention mention = snapshot.mentionAt(offer.from());
    if (mention == null
        || (offer.section().expressionOn(mention.line()) != null
            && !offer.diagnostic().corrections().isEmpty())) {
      return;
    }
    if (mention.kind() == Mention.Kind.AUTOMATON) {
      nearest(
          offer,
          mention,
          snapshot.automata().stream().map(AnalyzedSection::name).toList(),
          Quoting::name);
      String name = mention.name().text();
      int last =
          snapshot.automata().get(snapshot.automata().size() - 1).section().lastStatementLine();
      offer.correct(
          "Declare the automaton " + Offer.shown(name),
          edits -> edits.insertAfter(last, List.of("", "dfa " + Quoting.name(name), "start: q0")));
    } else if (mention.kind() == Mention.Kind.SYMBOL) {
      if (mention.span().equals(offer.diagnostic().span())) {
        nearest(offer, mention, offer.automaton().alphabet().symbols(), Quoting::symbol);
      }
      declare(offer, Key.ALPHABET);
    } else if (offer.diagnostic().code() == Code.UNREACHABLE_STATE) {
      if (isTypoInAccept(offer)) {
        nearest(offer, mention, offer.automaton().states(), Quoting::name);
      }
    } else if (mayBeTypoInTarget(offer)) {
      String name = mention.name().text();
      // In a numbered family, r2 is no slip for r0 but the next of its kind.
      int before = offer.actions().size();
      nearest(
          offer,
          mention,
          offer.automaton().states().stream()
              .filter(other -> !other.replaceAll("\\d", "").equals(name.replaceAll("\\d", "")))
              .toList(),
          Quoting::name);
      Collections.rotate(offer.actions(), name.length() > 3 ? offer.actions().size() - before : 0);
      if (offer.actions().size() == before) {
        nearest(offer, mention, offer.automaton().states(), Quoting::name);
      }
    } else if (snapshot.file().statement(mention.line()) instanceof Expectation) {
      nearest(offer, mention, offer.automaton().states(), Quoting::name);
    } else {
      Stream<Name> declared =
          offer.section().declarations(Key.STATES).stream()
              .flatMap(each -> each.declaration().names().stream());
      nearest(offer, mention, declared.map(Name::text).toList(), Quoting::name);
      declare(offer, Key.STATES);
    }
  }

  /** Whether an unreachable state is named only as accepting, and nearly as another state is. */
  static boolean isTypoInAccept(Offer offer) {
    return offer.diagnostic().code() == Code.UNREACHABLE_STATE
        && offer.snapshot().file().statement(offer.from().line())
            instanceof Statement.Declaration declaration
        && declaration.key() == Key.ACCEPT
        && Spelling.nearest(offer.diagnostic().states().get(0), offer.automaton().states()) != null;
  }

  private static void nearest(
      Offer offer, Mention mention, List<String> known, UnaryOperator<String> quoting) {
    String nearest = Spelling.nearest(mention.name().text(), known);
    if (nearest == null || !offer.diagnostic().corrections().isEmpty()) {
      return;
    }
    Section section = offer.section();
    offer.correct(
        "Change to " + quoting.apply(nearest),
        edits ->
            IntStream.range(section.firstLine(), section.endLine())
                .mapToObj(line -> Mention.on(section, line))
                .flatMap(List::stream)
                .filter(
                    other ->
                        other.kind() == mention.kind()
                            && other.name().id() == mention.name().id()
                            && !other.inRegex())
                .forEach(
                    other -> edits.replace(other.line(), other.name(), quoting.apply(nearest))));
  }

  private static void declare(Offer offer, Key key) {
    String written = offer.snapshot().text().slice(offer.diagnostic().span());
    List<Section.Declared> declarations = offer.section().declarations(key);
    if (!declarations.isEmpty()) {
      offer.correct(
          "Add " + Prose.shorten(written, 40) + " to the " + key.spellings().get(0),
          edits -> edits.appendItem(declarations.get(declarations.size() - 1), written));
    }
  }
}
