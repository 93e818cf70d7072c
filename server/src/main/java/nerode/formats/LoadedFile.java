package nerode.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Severity;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.OptionNames;
import nerode.formats.common.Unreadable;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.syntax.Expectation;
import nerode.syntax.Quoting;
import nerode.text.DecodedText;
import nerode.text.Encoding;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** A file in any readable format, and the encoding that it had. */
public final class LoadedFile {
  /** Less than a parser's tree takes, so that nothing that would fit is turned away. */
  private static final int MEMORY_PER_IMPORTED_CHARACTER = 6;

  private final Snapshot.Options options;
  private final Encoding encoding;
  private final @Nullable Origin origin;
  private @Nullable Snapshot snapshot;

  /** A file of another tool, and what was read from it. */
  private record Origin(String description, String text, Imported imported) {}

  /** A file in Nerode's notation. */
  public LoadedFile(Snapshot snapshot, Encoding encoding) {
    this.snapshot = snapshot;
    this.encoding = encoding;
    options = snapshot.options();
    origin = null;
  }

  private LoadedFile(Origin origin, Snapshot.Options options, Encoding encoding) {
    this.origin = origin;
    this.options = options;
    this.encoding = encoding;
  }

  /**
   * The content tells the format; where it does not, the extension of the file's name does.
   *
   * @throws IOException with a message for the user that does not repeat the name
   * @throws LimitExceeded if the file is too large
   */
  public static LoadedFile read(InputStream input, Snapshot.Options options, ImportOptions choices)
      throws IOException {
    return LimitExceeded.guardMemory(
        () -> {
          DecodedText decoded = decode(input);
          Encoding encoding = decoded.encoding();
          ForeignFile file = new ForeignFile(decoded.text(), options, choices);
          ImportFormat format = ImportFormat.byOpeningOrName(file, options.fileName());
          if (format != null) {
            if ((long) file.text().length() * MEMORY_PER_IMPORTED_CHARACTER
                > Runtime.getRuntime().maxMemory()) {
              throw LimitExceeded.ofMemory();
            }
            return new LoadedFile(
                new Origin(format.description(), file.text(), format.read(file)),
                options,
                encoding);
          }
          SourceText lines = SourceText.of(decoded.text());
          // The whole string is garbage during the parse.
          decoded = null;
          file = null;
          Snapshot snapshot = Snapshot.of(lines, options);
          ForeignNotation foreign = ForeignNotation.of(snapshot);
          return foreign == null
              ? new LoadedFile(snapshot, encoding)
              : new LoadedFile(
                  new Origin(foreign.description(), lines.toString(), foreign.read(choices)),
                  options,
                  encoding);
        });
  }

  /** What the editor shows for a {@code .dfa} file, which is Nerode's notation or is flagged. */
  public static LoadedFile asInEditor(InputStream input, Snapshot.Options options)
      throws IOException {
    return LimitExceeded.guardMemory(
        () -> {
          DecodedText decoded = decode(input);
          Encoding encoding = decoded.encoding();
          SourceText lines = SourceText.of(decoded.text());
          decoded = null;
          return new LoadedFile(ForeignNotation.flag(Snapshot.of(lines, options)), encoding);
        });
  }

  /** This file, unless it is another tool's and has no start state. */
  public LoadedFile started(OptionNames names) throws IOException {
    if (origin != null && !origin.imported.startChoices().isEmpty()) {
      throw new Unreadable(
          "it marks no start state. Mark one, or name it with %s. Its states are %s"
              .formatted(names.start(), Quoting.names(origin.imported.startChoices())));
    }
    return this;
  }

  /** Whether a file's name says that it is in Nerode's notation. */
  public static boolean isOwn(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".dfa") || name.endsWith(".nfa");
  }

  /** Whether a file's name says that it holds an automaton in a readable format. */
  public static boolean isReadable(String fileName) {
    return isOwn(fileName) || ImportFormat.byName(fileName) != null;
  }

  /** For a file of another tool, the snapshot of its translation. */
  public synchronized Snapshot snapshot() {
    if (snapshot == null) {
      snapshot =
          LimitExceeded.guardMemory(
              () -> Snapshot.of(SourceText.of(requireNonNull(imported()).text()), options));
    }
    return snapshot;
  }

  /** The diagnostics to show, placed in the text of the file itself. */
  public Snapshot report() {
    return origin == null
        ? snapshot()
        : Relocation.into(SourceText.of(origin.text), snapshot(), origin.imported);
  }

  public Encoding encoding() {
    return encoding;
  }

  /** Completes "This is …". Null for a file in Nerode's notation. */
  public @Nullable String description() {
    return origin == null ? null : origin.description;
  }

  /**
   * One automaton, with all that bears on whether it is the one that was meant.
   *
   * @param name null for the first
   * @throws Refusal if there is none of that name
   */
  public PickedAutomaton pick(@Nullable String name) {
    Imported imported = imported();
    Machine known = imported != null && name == null ? imported.machine() : null;
    if (imported != null && known != null) {
      return new PickedAutomaton(
          known,
          false,
          List.of(),
          List.of(),
          List.of(),
          imported.warnings(),
          List.of(known.name()));
    }
    Snapshot analysed = snapshot();
    // With nothing but broken lines, their errors say more than that there is no automaton.
    boolean isAllBroken =
        name == null && analysed.automata().isEmpty() && !analysed.sections().isEmpty();
    AnalyzedSection automaton =
        isAllBroken ? analysed.sections().get(0) : Lookup.automaton(analysed, name);
    UnaryOperator<List<Diagnostic>> placed =
        origin == null
            ? UnaryOperator.identity()
            : Relocation.mover(SourceText.of(origin.text), analysed, origin.imported);
    List<Diagnostic> unmet =
        automaton
            .diagnostics(code -> code.severity() == Severity.ERROR)
            .filter(each -> analysed.file().statement(each.span().line()) instanceof Expectation)
            .toList();
    return new PickedAutomaton(
        automaton.machine(),
        automaton.isDefined(),
        placed.apply(
            automaton.machine() != null
                ? List.of()
                : analysed.inLanguageOf(automaton, Code::isMistakeInText)),
        placed.apply(analysed.doubtsAbout(automaton)),
        placed.apply(unmet),
        imported == null
            ? List.of()
            : imported.warningsOf(Math.max(0, analysed.automata().indexOf(automaton))),
        analysed.automata().stream().map(AnalyzedSection::name).toList());
  }

  /**
   * @param name null for the first automaton
   */
  public Places places(@Nullable String name) {
    Imported imported = imported();
    boolean hasNone =
        imported != null
            && imported.translation().lines().stream().noneMatch(line -> line.startsWith("layout"));
    return hasNone ? Places.NONE : Lookup.automaton(snapshot(), name).section().places();
  }

  /** Null for a file in Nerode's notation. */
  public @Nullable Imported imported() {
    return origin == null ? null : origin.imported;
  }

  private static DecodedText decode(InputStream input) throws IOException {
    byte[] bytes = readUpTo(input, (Limits.FILE_MEGABYTES << 20) + 1);
    Limits.checkFileSize(bytes.length);
    return DeclaredEncoding.decode(bytes);
  }

  /** As {@link InputStream#readNBytes(int)}, but a file, whose size is known, is not copied. */
  private static byte[] readUpTo(InputStream input, int most) throws IOException {
    byte[] known = new byte[Math.min(knownSize(input), most)];
    int count = 0;
    for (int read = 0; read >= 0 && count < known.length; count += Math.max(0, read)) {
      // Java would take a buffer as large as all that is asked for at once.
      read = input.read(known, count, Math.min(known.length - count, 1 << 16));
    }
    byte[] rest = input.readNBytes(most - count);
    if (count == known.length && rest.length == 0) {
      return known;
    }
    byte[] all = Arrays.copyOf(known, count + rest.length);
    System.arraycopy(rest, 0, all, count, rest.length);
    return all;
  }

  private static int knownSize(InputStream input) {
    try {
      return input.available();
    } catch (IOException e) {
      // A pipe has none.
      return 0;
    }
  }
}
