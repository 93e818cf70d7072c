package nerode.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nerode.analysis.Machine;
import nerode.analysis.MachineWriter;
import nerode.automata.Budget;
import nerode.automata.RegexFinder;
import nerode.syntax.RegexWriter;
import org.jspecify.annotations.Nullable;

/** The formats that are written. The ids are a stable interface. */
public enum Format {
  DFA("dfa"),
  TABLE("dfa"),
  JSON("json"),
  JFF("jff"),
  DOT("dot"),
  MERMAID("mmd"),
  TIKZ("tex"),
  REGEX("re");

  private static final int LONGEST_REGEX = 1_000_000;

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable Format withId(String id) {
    return Arrays.stream(values()).filter(each -> each.id().equals(id)).findFirst().orElse(null);
  }

  public static @Nullable Format ofFile(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(each -> name.endsWith("." + each.extension))
        .findFirst()
        .orElse(null);
  }

  public boolean isNerodes() {
    return this == DFA || this == TABLE;
  }

  public Exported write(Machine machine, Budget budget) {
    return write(machine, List.of(MachineWriter.heading(machine)), budget);
  }

  /**
   * @param preamble the lines to start with, in Nerode's own notation only
   */
  public Exported write(Machine machine, List<String> preamble, Budget budget) {
    return switch (this) {
      case DFA -> lines(preamble, MachineWriter.asList(machine));
      case TABLE -> lines(preamble, MachineWriter.asTable(machine));
      case JSON -> JsonWriter.write(machine);
      case JFF -> JflapWriter.write(machine);
      case DOT -> DotWriter.write(machine);
      case MERMAID -> MermaidWriter.write(machine);
      case TIKZ -> TikzWriter.write(machine);
      case REGEX ->
          new Exported(
              RegexWriter.write(
                      RegexFinder.of(machine.graph(), LONGEST_REGEX, budget),
                      machine.alphabet().symbols())
                  + "\n");
    };
  }

  private static Exported lines(List<String> preamble, List<String> body) {
    List<String> lines = new ArrayList<>(preamble);
    lines.addAll(body);
    return new Exported(String.join("\n", lines) + "\n");
  }
}
