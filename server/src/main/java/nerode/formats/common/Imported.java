package nerode.formats.common;

import java.util.List;
import java.util.function.Supplier;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Snapshot;
import nerode.model.Machine;
import nerode.syntax.Lexeme;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/** What has been read from a file of another tool. */
public final class Imported {

  private final @Nullable Machine machine;
  private final List<Warning> warnings;
  private final List<String> startChoices;
  private final Supplier<Translation> translator;
  private @Nullable Translation translation;

  public Imported(
      @Nullable Machine machine,
      List<Warning> warnings,
      List<String> startChoices,
      Supplier<Translation> translator) {

    this.machine = machine;
    this.warnings = List.copyOf(warnings);
    this.startChoices = startChoices;
    this.translator = translator;
  }

  /** Adds to rewritten lines what only the whole tells: that it is an NFA, and where it starts. */
  public static Imported ofLines(Translation lines, List<Warning> warnings, ForeignFile file)
      throws Unreadable {
    Snapshot analysed = Snapshot.of(lines.text(), file.name() + ".dfa");

    AnalyzedSection automaton = analysed.automata().isEmpty() ? null : analysed.automata().get(0);
    List<String> choices =
        automaton != null && analysed.has(Code.MISSING_START) ? automaton.states() : List.of();
    Translation result = new Translation();
    if (analysed.has(Code.NONDETERMINISTIC) || analysed.has(Code.MULTIPLE_STARTS)) {
      result.add("nfa " + Quoting.name(file.name()), 0);
    }
    String start = file.options().start();
    if (start != null && !choices.isEmpty()) {
      if (!choices.contains(Quoting.normalized(start))) {
        throw ImportBuilder.noSuchStart(start, choices);
      }
      result.add("start: " + Quoting.name(start), 0);
      choices = List.of();
    }
    boolean unchanged = result.lines().isEmpty();
    int end = lines.lines().size();
    while (end > 0 && lines.lines().get(end - 1).isBlank()) {
      end--;
    }
    for (int line = 0; line < end; line++) {
      result.add(lines.lines().get(line), lines.origin(line));
    }
    return new Imported(
        unchanged && automaton != null ? automaton.machine() : null,
        warnings,
        choices,
        () -> result);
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
        .map(line -> line.substring(Lexeme.commentStart(line)).stripTrailing())
        .filter(comment -> !comment.isEmpty())
        .toList();
  }

  /** Written on first use: grading and most conversions need only the automaton. */
  public synchronized Translation translation() {
    if (translation == null) {
      translation = translator.get();
    }
    return translation;
  }
}
