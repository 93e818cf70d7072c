package nerode.edit;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.syntax.ParsedFile;
import nerode.text.Edit;
import nerode.text.Prose;
import nerode.text.Refusal;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * The one way by which a change reaches a user's text. It analyses the edited text before anyone
 * sees it, and refuses unless that has no new error, means what was intended and keeps every
 * comment. Nothing else can make {@link Checked} edits, and editors and commands take no others.
 */
public record EditGate(Snapshot before, BooleanSupplier cancelled) {
  static final String NOT_MADE = "This edit was not made, because ";
  private static final String FAULT =
      ". That is a fault in Nerode: please report it with this file";

  /** Edits that have passed the gate. */
  public static final class Checked extends AbstractList<Edit> {
    public static final Checked NONE = new Checked(List.of(), null);

    private final List<Edit> edits;

    private final @Nullable SourceText result;

    private Checked(List<Edit> edits, @Nullable SourceText result) {
      this.edits = edits;
      this.result = result;
    }

    private static Checked from(SourceText before, SourceText result) {
      return new Checked(before.editsTo(result), result);
    }

    /** The very text that was checked, given the one that the edits were made for. */
    public String appliedTo(SourceText before) {
      return (result != null ? result : before).toString();
    }

    @Override
    public Edit get(int index) {
      return edits.get(index);
    }

    @Override
    public int size() {
      return edits.size();
    }
  }

  /** An edit that changes how an automaton is written, and keeps every language of the file. */
  public Checked keepingLanguage(AnalyzedSection automaton, Consumer<LineEdits> change) {
    return keepingLanguages(List.of(automaton), (each, edits) -> change.accept(edits));
  }

  /** The same for several automata at once. */
  public Checked keepingLanguages(
      List<AnalyzedSection> rewritten, BiConsumer<AnalyzedSection, LineEdits> change) {
    rewritten.forEach(automaton -> MayBeMisread.refuse(before.doubtsAbout(automaton)));
    return pass(
        LineEdits.of(before, edits -> rewritten.forEach(each -> change.accept(each, edits))),
        new Intent.KeepLanguages());
  }

  /** An edit that makes one automaton another, and leaves the rest of the file as it is. */
  Checked becoming(String name, Wanted wanted, List<Edit> edits) {
    AnalyzedSection automaton = before.automaton(name);
    if (automaton != null) {
      MayBeMisread.refuse(before.doubtsAbout(automaton));
    }
    return pass(edits, new Intent.Become(name, wanted));
  }

  /** An edit of spaces, or of the name of a state or an automaton, which needs no meaning. */
  public Checked respelling(List<Edit> edits) {
    return pass(edits, new Intent.Respell(Map.of(), Map.of()));
  }

  public Checked renamingSymbol(String from, String to, List<Edit> edits) {
    return pass(edits, new Intent.Respell(Map.of(from, to), Map.of()));
  }

  public Checked renamingOutput(String from, String to, List<Edit> edits) {
    return pass(edits, new Intent.Respell(Map.of(), Map.of(from, to)));
  }

  /**
   * A correction that the user chose by its text. It changes the meaning on purpose, and may
   * uncover the errors that the corrected one hid. But it breaks no line, and keeps every comment.
   */
  public Checked correcting(List<Edit> edits) {
    ParsedFile after = before.file().reparse(before.text().apply(edits));
    if (brokenLines(after) > brokenLines(before.file())) {
      throw new Refusal(NOT_MADE + "it would leave a line that cannot be read" + FAULT);
    } else if (!Comments.rereadsASign(before.file(), after)) {
      requireComments(after);
    }
    return new Checked(edits, after.text());
  }

  /** A translation of another tool's text. The comments that it has no place for go on top. */
  public Checked translating(SourceText translation) {
    ParsedFile after = ParsedFile.of(translation);
    String comments =
        Comments.lost(before.file(), after).stream()
            .filter(Comments::isProse)
            .map(comment -> comment + translation.newline())
            .collect(Collectors.joining());
    return Checked.from(before.text(), SourceText.of(comments + translation));
  }

  /** Two steps as one. The second is made on what the first leaves. */
  public Checked inTurn(Checked first, Function<EditGate, Checked> second) {
    Snapshot between = before.after(first, cancelled);
    Checked next = second.apply(new EditGate(between, cancelled));
    return Checked.from(before.text(), between.text().apply(next));
  }

  private Checked pass(List<Edit> edits, Intent intent) {
    if (edits.isEmpty()) {
      return Checked.NONE;
    }
    Snapshot edited = before.trial(edits, cancelled);
    Snapshot after = new NewDoubts(before, intent.guessedSymbols(), cancelled).settledIn(edited);
    requireNoNewError(after, intent);
    requireComments(after.file());
    if (!intent.isMet(before, after, cancelled)) {
      throw new Refusal(NOT_MADE + "the text would not have meant what was asked" + FAULT);
    }
    return after.equals(edited)
        ? new Checked(edits, after.text())
        : Checked.from(before.text(), after.text());
  }

  private void requireNoNewError(Snapshot after, Intent intent) {
    Predicate<Code> isNew =
        code ->
            code.isMistakeInText()
                && after.count(code) > before.count(code)
                && !intent.explains(code, before);
    if (isNew.test(Code.TOO_LARGE)) {
      throw new Refusal(NOT_MADE + "its result is too large to check");
    }
    Optional<String> error = Diagnostic.first(after.diagnostics(isNew));
    if (error.isPresent()) {
      throw new Refusal(NOT_MADE + "it would leave an error. " + error.get());
    }
  }

  private void requireComments(ParsedFile after) {
    List<String> lost = Comments.lost(before.file(), after);
    if (!lost.isEmpty()) {
      throw new Refusal(
          NOT_MADE + "it would lose the comment " + Prose.shorten(lost.get(0), 40) + FAULT);
    }
  }

  private static long brokenLines(ParsedFile file) {
    return IntStream.range(0, file.lineCount())
        .filter(line -> !file.plain().has(line) && file.statement(line).isBroken())
        .count();
  }
}
