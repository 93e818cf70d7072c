package nerode.page;

import java.util.List;

/** One part of a page. */
sealed interface Block {
  record Heading(Text text) implements Block {}

  record Paragraph(Text text) implements Block {}

  record Items(List<Text> items) implements Block {}

  /**
   * @param keys how many of the first columns say which row it is. They are repeated where a table
   *     is too wide for one piece.
   */
  record Table(int keys, List<Text> header, List<List<Text>> rows) implements Block {}
}
