package nerode.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.model.Machine;
import nerode.syntax.TableLayout;
import nerode.text.Markdown;
import nerode.text.Prose;

/** Builds a hover as Markdown or as plain text. Users' text goes through {@link #code} only. */
final class HoverText {
  private final boolean markdown;
  private final StringJoiner blocks = new StringJoiner("\n\n");

  HoverText(boolean markdown) {
    this.markdown = markdown;
  }

  String code(String text) {
    return markdown ? Markdown.code(text) : text;
  }

  String strong(String text) {
    return markdown ? "**" + code(text) + "**" : text;
  }

  /** "`A`, `B` and `C`". */
  String states(Machine machine, int[] states) {
    return Prose.list(states.length, index -> state(machine, states[index]), "and");
  }

  String state(Machine machine, int state) {
    return code(Prose.shorten(machine.show(state), 80));
  }

  void paragraph(String text) {
    blocks.add(text);
  }

  /** A title and the facts about it, on one line. */
  void headline(String title, List<String> facts) {
    paragraph(
        Stream.concat(Stream.of(strong(Prose.shorten(title, 80))), facts.stream())
            .collect(Collectors.joining(" · ")));
  }

  void example(String source) {
    blocks.add(markdown ? "```dfa\n" + source + "\n```" : source);
  }

  /** The first row is the header. */
  void table(List<List<String>> rows) {
    if (!markdown) {
      blocks.add(String.join("\n", TableLayout.withRule(rows)));
      return;
    }
    List<String> lines = new ArrayList<>();
    rows.forEach(
        row ->
            lines.add(
                row.stream()
                    .map(cell -> cell.replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |"))));
    lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
    blocks.add(String.join("\n", lines));
  }

  @Override
  public String toString() {
    return blocks.toString();
  }
}
