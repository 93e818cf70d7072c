package nerode.explain;

import java.util.List;
import java.util.StringJoiner;

/** Prints a page, with an empty line between blocks. */
interface Renderer {
  String title(Text text);

  String heading(Text text);

  String paragraph(Text text);

  String items(List<Text> items);

  String table(Block.Table table);

  default String ending() {
    return "\n";
  }

  default String render(Explanation explanation) {
    StringJoiner page = new StringJoiner("\n\n", "", ending());
    page.add(title(explanation.title));
    for (Block block : explanation.blocks) {
      if (block instanceof Block.Heading heading) {
        page.add(heading(heading.text()));
      } else if (block instanceof Block.Paragraph paragraph) {
        page.add(paragraph(paragraph.text()));
      } else if (block instanceof Block.Items items) {
        page.add(items(items.items()));
      } else {
        page.add(table((Block.Table) block));
      }
    }
    return page.toString();
  }
}
