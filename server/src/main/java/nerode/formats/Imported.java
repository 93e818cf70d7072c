package nerode.formats;

import java.util.List;
import java.util.function.Supplier;
import nerode.analysis.Machine;
import org.jspecify.annotations.Nullable;

/** What has been read from a file of another tool. */
public final class Imported {
  private final Notation notation;
  private final @Nullable Machine machine;
  private final List<Warning> warnings;
  private final List<String> startChoices;
  private final Supplier<Translation> translator;
  private @Nullable Translation translation;

  Imported(
      Notation notation,
      @Nullable Machine machine,
      List<Warning> warnings,
      List<String> startChoices,
      Supplier<Translation> translator) {
    this.notation = notation;
    this.machine = machine;
    this.warnings = List.copyOf(warnings);
    this.startChoices = startChoices;
    this.translator = translator;
  }

  public Notation notation() {
    return notation;
  }

  /** The automaton, where it is known without analysing {@link #text}. */
  public @Nullable Machine machine() {
    return machine;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Empty if there is a start state, and otherwise all the states. */
  public List<String> startChoices() {
    return startChoices;
  }

  /** The file in Nerode's notation, with its notes and comments. */
  public String text() {
    return translation().text();
  }

  /** The comments of {@link #text}, each on a line of its own. */
  public List<String> comments() {
    return translation().lines().stream()
        .map(CodeLine::of)
        // The regex of a JFLAP file may hold a # that starts no comment.
        .filter(line -> notation != Notation.JFLAP || line.code().isEmpty())
        .map(CodeLine::comment)
        .filter(comment -> !comment.isEmpty())
        .toList();
  }

  /** Written on first use: grading and most conversions need only the automaton. */
  synchronized Translation translation() {
    if (translation == null) {
      translation = translator.get();
    }
    return translation;
  }
}
