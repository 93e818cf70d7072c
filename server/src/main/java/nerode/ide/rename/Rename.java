package nerode.ide.rename;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.edit.EditGate;
import nerode.edit.EditGate.Checked;
import nerode.edit.LineEdits;
import nerode.ide.Navigation;
import nerode.syntax.Located;
import nerode.syntax.Quoting;
import nerode.text.Position;
import nerode.text.Refusal;
import nerode.text.Span;

/**
 * Renames a state, a symbol, an output or an automaton, quoting the new name where it needs that.
 */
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
      case OUTPUT -> OutputRename.apply(scope, mention, name, edits);
      case STATE -> {
        if (scope.get(0).states().contains(name)) {
          throw new Refusal(
              "There is already a state named "
                  + Quoting.name(name)
                  + ", and joining the two could change the language");
        }
        edits.renameStates(scope.get(0).section(), Map.of(mention.name().text(), name));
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
        mention.kind() == Mention.Kind.SYMBOL || mention.kind() == Mention.Kind.OUTPUT
            ? Quoting.symbol(name)
            : Quoting.name(name),
        edits);
    EditGate gate = new EditGate(snapshot, () -> false);
    return switch (mention.kind()) {
      case SYMBOL -> gate.renamingSymbol(mention.name().text(), name, edits.build());
      case OUTPUT -> gate.renamingOutput(mention.name().text(), name, edits.build());
      case STATE, AUTOMATON -> gate.respelling(edits.build());
    };
  }

  private static Mention renamable(Snapshot snapshot, Position position) {
    Mention mention = snapshot.mentionAt(position);
    if (mention == null) {
      throw new Refusal(
          "Only a state, a symbol, an output or an automaton can be renamed, on a line that has no syntax error");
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
