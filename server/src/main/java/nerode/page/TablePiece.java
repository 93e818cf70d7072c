package nerode.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * As many columns of a table as fit across a page.
 *
 * @param widths each column's, in characters; a longer cell has to wrap
 * @param rows the header first
 */
record TablePiece(int[] widths, List<List<Text>> rows) {
  static final int GAP = 3;
  private static final int NARROWEST_WRAPPED = 20;

  /** Wraps the widest columns, and where that is not enough, cuts the table between columns. */
  static List<TablePiece> fit(Block.Table table, int pageWidth, ToIntFunction<Text> width) {
    List<List<Text>> rows =
        Stream.concat(Stream.of(table.header()), table.rows().stream()).toList();
    int[] natural = new int[table.header().size()];
    Arrays.setAll(
        natural,
        column -> rows.stream().map(row -> row.get(column)).mapToInt(width).reduce(1, Math::max));
    int cap = pageWidth;
    while (cap > NARROWEST_WRAPPED && across(capped(natural, cap), 0, natural.length) > pageWidth) {
      cap--;
    }
    int[] widths = capped(natural, cap);
    int keys = table.keys();
    List<TablePiece> pieces = new ArrayList<>();
    for (int from = keys, to; pieces.isEmpty() || from < widths.length; from = to) {
      to = Math.min(from + 1, widths.length);
      while (to < widths.length
          && across(widths, 0, keys) + GAP + across(widths, from, to + 1) <= pageWidth) {
        to++;
      }
      int[] columns =
          IntStream.concat(IntStream.range(0, keys), IntStream.range(from, to)).toArray();
      List<List<Text>> kept = new ArrayList<>();
      for (List<Text> row : rows) {
        // The upper right of a triangle has nothing to show.
        if (pieces.isEmpty() || !row.subList(from, to).stream().allMatch(Text::isEmpty)) {
          kept.add(Arrays.stream(columns).mapToObj(row::get).toList());
        }
      }
      pieces.add(new TablePiece(Arrays.stream(columns).map(at -> widths[at]).toArray(), kept));
    }
    return pieces;
  }

  private static int[] capped(int[] widths, int cap) {
    return Arrays.stream(widths).map(width -> Math.min(width, cap)).toArray();
  }

  private static int across(int[] widths, int from, int to) {
    return Arrays.stream(widths, from, to).sum() + GAP * (to - from - 1);
  }
}
