package nerode.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Listing;
import nerode.analysis.diagnostics.Severity;
import nerode.analysis.sections.Rubric;
import nerode.formats.LoadedFile;
import nerode.formats.PickedAutomaton;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Warning;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.io.Disk;
import nerode.io.Folders;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a FILE argument names: a file, standard input or a regex, and perhaps one of its automata.
 *
 * @param path null unless it is a file
 * @param pick the name after {@code #}
 */
record Input(String label, @Nullable Path path, @Nullable String pick, ImportOptions options) {
  private static final String STANDARD_INPUT = "-";
  private static final String REGEX = "re:";
  private static final int MOST_WARNINGS = 10;

  private Input(String label, @Nullable Path path, @Nullable String pick) {
    this(label, path, pick, new ImportOptions(null, null, ImportFlags.NAMES));
  }

  /** A {@code #} is part of the file's name if a file of that name exists. */
  static Input of(String argument) {
    if (argument.equals(STANDARD_INPUT) || argument.startsWith(REGEX)) {
      return new Input(argument, null, null);
    } else if (argument.startsWith(STANDARD_INPUT + "#")) {
      return new Input(STANDARD_INPUT, null, argument.substring(2));
    }
    try {
      for (int hash = argument.indexOf('#');
          hash > 0 && !Files.exists(Path.of(argument));
          hash = argument.indexOf('#', hash + 1)) {
        Path file = Path.of(argument.substring(0, hash));
        if (Files.exists(file)) {
          return new Input(argument.substring(0, hash), file, argument.substring(hash + 1));
        }
      }
      return new Input(argument, Path.of(argument), null);
    } catch (InvalidPathException e) {
      throw new Refusal(
          "Cannot read "
              + argument
              + ": the name is not a valid path here. If it has accents, use a UTF-8 locale");
    }
  }

  /** The arguments, with each folder replaced by the wanted files under it, in order of name. */
  static List<Input> expand(List<String> arguments, Predicate<String> wanted) {
    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments) {
      Input input = of(argument);
      if (input.path == null || !Files.isDirectory(input.path)) {
        inputs.add(input);
        continue;
      }
      try {
        Folders.files(input.path, wanted)
            .forEach(file -> inputs.add(new Input(file.toString(), file, input.pick)));
      } catch (IOException e) {
        throw new Refusal("Cannot read " + argument + ": " + Disk.reason(e));
      }
    }
    return inputs;
  }

  Input with(ImportOptions chosen) {
    return new Input(label, path, pick, chosen);
  }

  boolean isRegex() {
    return path == null && label.startsWith(REGEX);
  }

  LoadedFile read(Terminal terminal) {
    try {
      return withEncodingNoted(open(terminal), terminal);
    } catch (IOException e) {
      throw cannotRead(e);
    }
  }

  /** Prints nothing. */
  LoadedFile open(Terminal terminal) throws IOException {
    return openStartless(terminal).started(ImportFlags.NAMES);
  }

  /** For a command that puts Nerode's notation in the file's place, which must be that already. */
  LoadedFile readToRewrite(Terminal terminal) {
    try {
      LoadedFile source = openStartless(terminal);
      String format = source.description();
      if (format != null) {
        throw new Refusal(
            "%s is %s, and is left as it is. nerode convert --to dfa gives it in Nerode's notation"
                .formatted(label, format));
      }
      return source;
    } catch (IOException e) {
      throw cannotRead(e);
    }
  }

  /** The diagnostics, placed in the file's own text. A .dfa file gets those of the editor. */
  Snapshot diagnose(Terminal terminal) {
    boolean isOwn = path != null && Subcommand.READING.isOwn(label);
    try (InputStream own = isOwn ? terminal.open(requireNonNull(path)) : null) {
      return withEncodingNoted(
              own != null ? Subcommand.READING.readAsInEditor(own, naming()) : open(terminal),
              terminal)
          .report();
    } catch (IOException e) {
      throw cannotRead(e);
    }
  }

  private LoadedFile openStartless(Terminal terminal) throws IOException {
    if (path != null) {
      try (InputStream input = terminal.open(path)) {
        return Subcommand.READING.read(input, naming(), options);
      }
    } else if (!isRegex()) {
      return Subcommand.READING.read(terminal.in(), naming(), options);
    }
    RegexLanguage regex = regex();
    if (regex.doubtByItself() != null) {
      terminal.note("nerode: warning: " + regex.doubtByItself());
    }
    return Subcommand.READING.asFile(regex);
  }

  private Snapshot.Options naming() {
    return new Snapshot.Options(path == null ? "stdin" : String.valueOf(path.getFileName()));
  }

  private Refusal cannotRead(IOException cause) {
    return new Refusal("Cannot read " + label + ": " + cause.getMessage());
  }

  /** The picked automaton, valid or not. */
  AnalyzedSection find(Snapshot snapshot) {
    return named(() -> Lookup.automaton(snapshot, pick));
  }

  Machine machine(Terminal terminal) {
    return machine(read(terminal), terminal);
  }

  /**
   * Prints what may have been misread. If it has errors, they are printed and the command is
   * refused.
   */
  Machine machine(LoadedFile source, Terminal terminal) {
    return requireNonNull(valid(source, terminal).machine());
  }

  /**
   * Null if no automaton has points, or the picked one has none. Any error in the file might hide a
   * problem, and is refused.
   */
  @Nullable Assignment assignment(LoadedFile source, Terminal terminal) {
    List<AnalyzedSection> automata =
        pick != null ? List.of(find(source.snapshot())) : source.snapshot().automata();
    if (automata.stream().allMatch(each -> each.section().settings().isEmpty())) {
      return null;
    }
    List<Diagnostic> errors =
        source.report().shown().stream().filter(each -> each.severity() == Severity.ERROR).toList();
    print(errors, source, terminal);
    if (!errors.isEmpty()) {
      throw new Refusal(label + " has errors, so nothing is graded by it");
    }
    List<Exercise> problems = new ArrayList<>();
    for (AnalyzedSection automaton : automata) {
      Rubric rubric = Subcommand.GRADING.rubric(automaton);
      if (rubric != null) {
        problems.add(
            Subcommand.GRADING.exercise(
                new Input(label, path, automaton.name(), options).reference(source, terminal),
                rubric));
      }
    }
    return Subcommand.GRADING.assignment(naming().defaultName(), problems);
  }

  RegexLanguage referenceRegex() {
    RegexLanguage regex = regex();
    if (regex.doubt() != null) {
      throw new Refusal(regex.doubt());
    }
    return regex;
  }

  /**
   * A language to grade by, so one that may have been misread, or fails its own tests, is refused.
   */
  Machine reference(LoadedFile source, Terminal terminal) {
    PickedAutomaton picked = valid(source, terminal);
    print(picked.unmet(), source, terminal);
    if (!picked.doubts().isEmpty()) {
      throw new Refusal(
          label
              + " may not have the language that was meant, so nothing is graded by it. "
              + Diagnostic.first(picked.doubts().stream()).orElseThrow());
    } else if (!picked.unmet().isEmpty()) {
      throw new Refusal(label + " fails its own expect, so nothing is graded by it");
    } else if (pick == null && picked.all().size() > 1) {
      terminal.note(
          "%s: warning: It has the automata %s, and the first is the reference"
              .formatted(label, Quoting.names(picked.all())));
    }
    return requireNonNull(picked.machine());
  }

  /** Unlike {@link #machine}, this does not determinize a regex. */
  Language language(Terminal terminal) {
    if (!isRegex()) {
      return machine(terminal);
    }
    RegexLanguage regex = regex();
    if (regex.doubt() != null) {
      terminal.note("nerode: warning: " + regex.doubt());
    }
    return regex;
  }

  /** A goal that a file is about to be changed by, so one that may have been misread is refused. */
  Language languageToRewriteBy(Terminal terminal) {
    if (isRegex()) {
      RegexLanguage regex = regex();
      if (regex.doubt() != null) {
        throw new Refusal("Nothing was changed, because the goal may be misread. " + regex.doubt());
      }
      return regex;
    }
    PickedAutomaton picked = valid(read(terminal), terminal);
    if (!picked.doubts().isEmpty() || !picked.warnings().isEmpty()) {
      throw new Refusal(
          "Nothing was changed, because the goal may be misread. First settle the warnings about "
              + label);
    }
    return requireNonNull(picked.machine());
  }

  private RegexLanguage regex() {
    return Subcommand.READING.regex(label.substring(REGEX.length()));
  }

  private PickedAutomaton valid(LoadedFile source, Terminal terminal) {
    PickedAutomaton picked = named(() -> source.pick(pick));
    List<Warning> warnings = picked.warnings();
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(
            warning ->
                terminal.note(
                    label + ":" + (warning.line() + 1) + ": warning: " + warning.message()));
    if (warnings.size() > MOST_WARNINGS) {
      terminal.note(
          label
              + ": "
              + Prose.count(warnings.size() - MOST_WARNINGS, "more warning")
              + "; nerode check lists them");
    }
    print(picked.errors().stream().limit(Listing.DEFAULT_CAP).toList(), source, terminal);
    if (picked.machine() == null) {
      throw new Refusal(label + " has errors, so it has no language yet");
    }
    print(picked.doubts().stream().limit(MOST_WARNINGS).toList(), source, terminal);
    return picked;
  }

  private void print(List<Diagnostic> diagnostics, LoadedFile source, Terminal terminal) {
    if (!diagnostics.isEmpty()) {
      diagnostics.forEach(
          new DiagnosticPrinter(terminal.err(), false, label, source.report())::print);
    }
  }

  /** With the file's name in any refusal. */
  private <T> T named(Supplier<T> lookup) {
    try {
      return lookup.get();
    } catch (Refusal refusal) {
      throw new Refusal(label + ": " + refusal.reason());
    }
  }

  /**
   * Nothing in such a file says what it is, and in another code page its names would be garbled.
   */
  private LoadedFile withEncodingNoted(LoadedFile source, Terminal terminal) {
    if (source.encoding().isGuessed()) {
      terminal.note(
          label
              + ": note: It is not Unicode, so it is read as Windows-1252. If names look wrong, save it as UTF-8");
    }
    return source;
  }
}
