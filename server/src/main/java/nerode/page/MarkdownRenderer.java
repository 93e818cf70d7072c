package nerode.page;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.text.Markdown;

/** CommonMark with GitHub's tables. Users' text stands in code spans, where nothing is markup. */
public final class MarkdownRenderer implements Renderer {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>~$&#]");

  @Override
  public String title(Text text) {
    return "# " + paragraph(text);
  }

  @Override
  public String heading(Text text, boolean hasTable) {
    return "## " + paragraph(text);
  }

  @Override
  public String paragraph(Text text) {
    return text.render(
        piece ->
            piece.kind() == Text.Kind.CODE
                ? Markdown.code(piece.text())
                : MARKUP.matcher(piece.plain()).replaceAll("\\\\$0"));
  }

  @Override
  public String items(List<Text> items) {
    return items.stream().map(item -> "- " + paragraph(item)).collect(Collectors.joining("\n"));
  }

  @Override
  public String table(Block.Table table) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(row(table.header())).add("|---".repeat(table.header().size()) + "|");
    table.rows().forEach(row -> lines.add(row(row)));
    return lines.toString();
  }

  private String row(List<Text> cells) {
    return cells.stream()
        .map(cell -> paragraph(cell).replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
