package nerode.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.automata.regex.RegexFinder;
import nerode.automata.regex.Term;
import nerode.formats.att.AttWriter;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.formats.data.JsonWriter;
import nerode.formats.dot.DotWriter;
import nerode.formats.jflap.JflapWriter;
import nerode.formats.mermaid.MermaidWriter;
import nerode.formats.svg.SvgWriter;
import nerode.formats.tikz.TikzWriter;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.syntax.RegexWriter;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The formats that are written. The ids are a stable interface. */
public enum ExportFormat {
  DFA("dfa", request -> lines(request, MachineWriter.asList(request.machine()))),
  TABLE("dfa", request -> lines(request, MachineWriter.asTable(request.machine()))),
  JSON("json", request -> JsonWriter.write(request.machine())),
  JFF("jff", JflapWriter::write),
  DOT("dot", request -> DotWriter.write(request.machine())),
  MERMAID("mmd", request -> MermaidWriter.write(request.machine())),
  TIKZ("tex", TikzWriter::write),
  SVG("svg", SvgWriter::write),
  ATT("att", request -> AttWriter.write(request.machine())),
  REGEX("re", ExportFormat::regex);

  private final String extension;

  @SuppressWarnings("ImmutableEnumChecker") // A static method has no state.
  private final Function<ExportRequest, Exported> writer;

  ExportFormat(String extension, Function<ExportRequest, Exported> writer) {
    this.extension = extension;
    this.writer = writer;
  }

  public static @Nullable ExportFormat ofFile(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(each -> name.endsWith("." + each.extension))
        .findFirst()
        .orElse(null);
  }

  public boolean isNerodes() {
    return this == DFA || this == TABLE;
  }

  public Exported write(ExportRequest request) {
    if (request.machine().hasOutputs() && (this == ATT || this == REGEX)) {
      return withoutOutputs(request);
    }
    if (request.picture().hasMarks() && this != SVG) {
      throw new Refusal("Only an SVG picture can show the editor's marks");
    }
    return writer.apply(request.picture().hidesTrap() ? request.withoutTraps() : request);
  }

  private Exported withoutOutputs(ExportRequest request) {
    Machine machine = request.machine();
    if (!machine.hasVerdicts()) {
      throw new Refusal(
          "This format has only the accepted strings, and "
              + machine.label()
              + " has outputs but no accepting state");
    }
    Exported language =
        write(
            new ExportRequest(
                machine.acceptor(),
                request.places(),
                request.preamble(),
                request.names(),
                request.picture(),
                request.budget()));
    String warning = "This format has no outputs, so it has only the strings that are accepted";
    return new Exported(
        language.text(), Stream.concat(Stream.of(warning), language.warnings().stream()).toList());
  }

  private static Exported regex(ExportRequest request) {
    Term term =
        RegexFinder.of(
            request.machine().graph(), Limits.LENGTH_OF_A_WRITTEN_REGEX, request.budget());
    return new Exported(RegexWriter.write(term, request.machine().alphabet().symbols()) + "\n");
  }

  private static Exported lines(ExportRequest request, List<String> body) {
    List<String> lines = new ArrayList<>(request.preamble());
    lines.addAll(body);
    List<String> layout = request.places().lines(request.machine().states());
    lines.addAll(layout.isEmpty() ? List.of() : List.of(""));
    lines.addAll(layout);
    return new Exported(String.join("\n", lines) + "\n");
  }
}
