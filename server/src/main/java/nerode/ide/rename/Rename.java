package nerode.ide.rename;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.edit.EditGate;
import nerode.edit.EditGate.Checked;
import nerode.edit.LineEdits;
import nerode.ide.Navigation;
import nerode.syntax.Located;
import nerode.syntax.Quoting;
import nerode.text.Position;
import nerode.text.Refusal;
import nerode.text.Span;

/** Renames a state, a symbol or an automaton, quoting the new name where it needs that. */
public final class Rename {
  private Rename() {}

  /** What would be renamed: its place, and its name without quotes. */
  public record Target(Span span, String name) {}

  public static Target prepare(Snapshot snapshot, Position position) {
    Mention mention = renamable(snapshot, position);
    String name = mention.name().text();
    boolean showsAsItIs =
        name.strip().equals(name)
            && Quoting.typed(name).equals(name)
            && name.chars().noneMatch(Character::isISOControl);
    return new Target(mention.span(), showsAsItIs && !name.isEmpty() ? name : Quoting.quoted(name));
  }

  /** {@code typed} is the new name, plain or in quotes. */
  public static Checked edits(Snapshot snapshot, Position position, String typed) {
    Mention mention = renamable(snapshot, position);
    String name = Quoting.typed(typed.isBlank() ? typed : typed.strip());
    if (name.isEmpty()) {
      throw new Refusal("A name cannot be empty");
    } else if (name.equals(mention.name().text())) {
      return Checked.NONE;
    }
    List<AnalyzedSection> scope = Navigation.scope(snapshot, mention);
    LineEdits edits = new LineEdits(snapshot.file());
    switch (mention.kind()) {
      case SYMBOL -> new SymbolRename(snapshot, scope, mention.name().text(), name, edits).apply();
      case STATE -> {
        if (scope.get(0).states().contains(name)) {
          throw new Refusal(
              "There is already a state named "
                  + Quoting.name(name)
                  + ", and joining the two could change the language");
        }
        states(scope.get(0).section(), Map.of(mention.name().text(), name), edits);
      }
      case AUTOMATON -> {
        if (snapshot.automaton(name) != null) {
          throw new Refusal("There is already an automaton named " + Quoting.name(name));
        }
        Navigation.places(scope, mention)
            .forEach(
                span ->
                    edits.replace(
                        span.line(),
                        new Located.Place(span.start(), span.end()),
                        Quoting.name(name)));
      }
    }
    BrokenLineRename.apply(
        scope,
        mention,
        mention.kind() == Mention.Kind.SYMBOL ? Quoting.symbol(name) : Quoting.name(name),
        edits);
    EditGate gate = new EditGate(snapshot, () -> false);
    return mention.kind() == Mention.Kind.SYMBOL
        ? gate.renamingSymbol(mention.name().text(), name, edits.build())
        : gate.respelling(edits.build());
  }

  /** Renames several states at once. */
  public static void states(Section section, Map<String, String> newNames, LineEdits edits) {
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      for (Mention mention : Mention.on(section, line)) {
        String name =
            mention.kind() == Mention.Kind.STATE ? newNames.get(mention.name().text()) : null;
        if (name != null && !name.equals(mention.name().text())) {
          edits.replace(line, mention.name(), Quoting.name(name));
        }
      }
    }
  }

  private static Mention renamable(Snapshot snapshot, Position position) {
    Mention mention = snapshot.mentionAt(position);
    if (mention == null) {
      throw new Refusal(
          "Only a state, a symbol or an automaton can be renamed, on a line that has no syntax error");
    }
    AnalyzedSection named =
        mention.kind() == Mention.Kind.AUTOMATON ? snapshot.automaton(mention.name().text()) : null;
    if (named != null && named.section().heading() == null) {
      throw new Refusal(
          "This automaton takes its name from the file. Give it a heading first: dfa "
              + Quoting.name(named.name()));
    } else if (mention.kind() == Mention.Kind.STATE
        && requireNonNull(snapshot.automatonAt(mention.line())).isDefined()) {
      throw new Refusal(
          "The states of a definition are numbered by their first strings. Use \"Write out states\" first");
    }
    return mention;
  }
}
