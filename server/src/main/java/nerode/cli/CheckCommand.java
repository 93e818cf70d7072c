package nerode.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Listing;
import nerode.analysis.diagnostics.Severity;
import nerode.automata.LimitExceeded;
import nerode.text.Fields;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Report errors and warnings in files, and in the .dfa and .nfa files under folders.")
final class CheckCommand extends Subcommand {
  private static final int JSON_CAP = 10_000;

  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Option(
      names = "--max",
      paramLabel = "N",
      description =
          "The most diagnostics of one code in one file (default: 100, or 10000 in JSON).")
  private @Nullable Integer max;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files or folders.")
  private List<String> paths;

  private final List<Object> listed = new ArrayList<>();
  private final Map<Code, Integer> omitted = new EnumMap<>(Code.class);
  private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

  static CheckCommand of(List<String> paths) {
    CheckCommand command = new CheckCommand();
    command.imports = new ImportFlags();
    command.format = new FormatOption();
    command.paths = paths;
    return command;
  }

  @Override
  int execute() {
    if (max != null && max < 1) {
      throw new Refusal("--max must be at least 1");
    }
    List<Input> inputs = imports.expand(paths, READING::isOwn);
    int unchecked = 0;
    for (Input input : inputs) {
      try {
        check(input);
      } catch (Refusal refusal) {
        terminal().note("nerode: " + refusal.reason());
        unchecked++;
      } catch (LimitExceeded limit) {
        Snapshot standIn = READING.tooLarge(new Snapshot.Options(input.label()), limit);
        report(input, standIn, standIn.shown());
        unchecked++;
      }
    }
    if (format.isJson()) {
      printJson();
    } else if (inputs.size() > unchecked || inputs.isEmpty()) {
      terminal()
          .note(
              inputs.isEmpty() ? "No .dfa files were found." : summary(inputs.size() - unchecked));
    }
    if (unchecked > 0) {
      return Nerode.FAILED;
    }
    boolean found =
        counts.containsKey(Severity.ERROR) || (strict && counts.containsKey(Severity.WARNING));
    return found ? Nerode.NO : Nerode.YES;
  }

  private void check(Input input) {
    int cap = Objects.requireNonNullElse(max, format.isJson() ? JSON_CAP : Listing.DEFAULT_CAP);
    Snapshot snapshot = input.diagnose(terminal());
    // Another tool's file has diagnostics but no automata to pick from.
    AnalyzedSection picked =
        input.pick() == null || (snapshot.automata().isEmpty() && !snapshot.shown().isEmpty())
            ? null
            : input.find(snapshot);
    Listing listing = picked == null ? snapshot.listing(cap) : picked.listing(cap);
    listing.omitted().forEach((code, count) -> omitted.merge(code, count, Integer::sum));
    if (format.isJson()) {
      report(input, snapshot, listing.shown());
    } else {
      List<Diagnostic> shown = new ArrayList<>(listing.shown());
      shown.removeIf(diagnostic -> diagnostic.code() == Code.INCOMPLETE);
      shown.addAll(SERVICE.notesOnPartial(snapshot, picked));
      shown.sort(Comparator.comparing(Diagnostic::span));
      omitted.remove(Code.INCOMPLETE);
      report(input, snapshot, shown);
    }
  }

  private void report(Input input, Snapshot snapshot, List<Diagnostic> diagnostics) {
    DiagnosticPrinter printer =
        new DiagnosticPrinter(terminal().out(), terminal().colour(), input.label(), snapshot);
    for (Diagnostic diagnostic : diagnostics) {
      counts.merge(diagnostic.severity(), 1, Integer::sum);
      if (format.isJson()) {
        listed.add(toJson(input, snapshot, diagnostic));
      } else {
        printer.print(diagnostic);
      }
    }
  }

  private static Object toJson(Input input, Snapshot snapshot, Diagnostic diagnostic) {
    return Fields.of(
        "file",
        input.label(),
        "line",
        diagnostic.span().line() + 1,
        "column",
        DiagnosticPrinter.column(snapshot, diagnostic.span()),
        "severity",
        diagnostic.severity().word(),
        "code",
        diagnostic.code().id(),
        "message",
        diagnostic.message(),
        "states",
        diagnostic.states());
  }

  private void printJson() {
    Map<String, @Nullable Object> result = Fields.of("diagnostics", listed);
    if (!omitted.isEmpty()) {
      Map<String, Integer> rest = new LinkedHashMap<>();
      omitted.forEach((code, count) -> rest.put(code.id(), count));
      result.put("omitted", rest);
    }
    terminal().printJson(result);
  }

  private String summary(int files) {
    Map<String, Integer> totals = new LinkedHashMap<>();
    BiConsumer<Severity, Integer> add =
        (severity, count) ->
            totals.merge(
                severity == Severity.ERROR || severity == Severity.WARNING
                    ? severity.word()
                    : "note",
                count,
                Integer::sum);
    counts.forEach(add);
    omitted.forEach((code, count) -> add.accept(code.severity(), count));
    List<String> parts =
        totals.entrySet().stream()
            .map(total -> Prose.count(total.getValue(), total.getKey()))
            .toList();
    return "%s in %s."
        .formatted(parts.isEmpty() ? "No problems" : Prose.list(parts), Prose.count(files, "file"));
  }
}
