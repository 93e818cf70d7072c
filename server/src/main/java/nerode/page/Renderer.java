package nerode.page;

import java.util.List;
import java.util.StringJoiner;

/** Prints a page, with an empty line between blocks. */
interface Renderer {
  String title(Text text);

  /** {@code hasTable} if there is one before the next heading. */
  String heading(Text text, boolean hasTable);

  String paragraph(Text text);

  String items(List<Text> items);

  String table(Block.Table table);

  default String ending() {
    return "\n";
  }

  default String render(Article article) {
    StringJoiner page = new StringJoiner("\n\n", "", ending());
    page.add(title(article.title()));
    List<Block> blocks = article.blocks();
    for (int index = 0; index < blocks.size(); index++) {
      Block block = blocks.get(index);
      if (block instanceof Block.Heading heading) {
        boolean hasTable =
            blocks.subList(index + 1, blocks.size()).stream()
                .takeWhile(next -> !(next instanceof Block.Heading))
                .anyMatch(Block.Table.class::isInstance);
        page.add(heading(heading.text(), hasTable));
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
