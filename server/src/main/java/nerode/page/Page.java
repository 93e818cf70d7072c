package nerode.page;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.LimitExceeded;

/** Collects an article's blocks, and gives up as soon as there is too much to read. */
public final class Page {
  private static final int MOST_CELLS = 20_000;
  private static final int MOST_CHARACTERS = 1_000_000;

  private final Text title;
  private final List<Block> blocks = new ArrayList<>();
  private long cellCount;
  private long characters;

  /** A table that is on the page already, and still takes rows. */
  public interface Rows {
    void add(List<Text> cells);

    default void add(Text... cells) {
      add(List.of(cells));
    }
  }

  public Page(Object... title) {
    this.title = Text.of(title);
  }

  public static void limit(long count, int most, String unit) {
    if (count > most) {
      throw new LimitExceeded(most, unit);
    }
  }

  public void heading(Object... parts) {
    blocks.add(new Block.Heading(Text.of(parts)));
  }

  public void say(Object... parts) {
    blocks.add(new Block.Paragraph(counted(Text.of(parts))));
  }

  public void items(List<Text> items) {
    items.forEach(this::counted);
    blocks.add(new Block.Items(items));
  }

  public Rows table(int keys, String... header) {
    return table(keys, List.of(header).stream().map(Text::of).toList());
  }

  public Rows table(int keys, List<Text> header) {
    List<List<Text>> rows = new ArrayList<>();
    blocks.add(new Block.Table(keys, header, rows));
    return cells -> {
      cellCount += cells.size();
      limit(cellCount, MOST_CELLS, "table cells in an explanation");
      cells.forEach(this::counted);
      rows.add(cells);
    };
  }

  public Article finish() {
    return new Article(title, List.copyOf(blocks));
  }

  private Text counted(Text text) {
    text.pieces().forEach(piece -> characters += piece.text().length());
    limit(characters, MOST_CHARACTERS, "characters in an explanation");
    return text;
  }
}
