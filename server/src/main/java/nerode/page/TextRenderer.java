package nerode.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.text.Columns;

/** Plain text for a terminal. A name, string or regex is kept on one line, to be copied. */
public final class TextRenderer implements Renderer {
  private static final int PROSE_WIDTH = 80;
  private static final int TABLE_WIDTH = 98;
  private static final String INDENT = "  ";
  private static final String GAP = " ".repeat(TablePiece.GAP);

  /** Stands for a space at which no line may break. A text holds no control characters. */
  private static final char TIE = '\0';

  @Override
  public String title(Text text) {
    return underlined(text, "=");
  }

  @Override
  public String heading(Text text, boolean hasTable) {
    return underlined(text, "-");
  }

  @Override
  public String paragraph(Text text) {
    return String.join("\n", wrap(text, PROSE_WIDTH));
  }

  @Override
  public String items(List<Text> items) {
    return items.stream()
        .map(item -> "- " + String.join("\n" + INDENT, wrap(item, PROSE_WIDTH - INDENT.length())))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String table(Block.Table table) {
    return TablePiece.fit(table, TABLE_WIDTH, text -> Columns.width(text.plain())).stream()
        .map(TextRenderer::piece)
        .collect(Collectors.joining("\n\n"));
  }

  private static String piece(TablePiece piece) {
    int[] widths = new int[piece.widths().length];
    List<List<List<String>>> rows = new ArrayList<>();
    for (List<Text> row : piece.rows()) {
      List<List<String>> cells = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        cells.add(wrap(row.get(column), piece.widths()[column]));
        for (String line : cells.get(column)) {
          widths[column] = Math.max(widths[column], Columns.width(line));
        }
      }
      rows.add(cells);
    }
    rows.add(1, Arrays.stream(widths).mapToObj(width -> List.of("-".repeat(width))).toList());
    return rows.stream().map(row -> row(row, widths)).collect(Collectors.joining("\n"));
  }

  private static String row(List<List<String>> cells, int[] widths) {
    return IntStream.range(0, cells.stream().mapToInt(List::size).reduce(1, Math::max))
        .mapToObj(
            index -> {
              StringBuilder line = new StringBuilder(INDENT);
              for (int column = 0; column < widths.length; column++) {
                List<String> cell = cells.get(column);
                line.append(
                        Columns.padEnd(index < cell.size() ? cell.get(index) : "", widths[column]))
                    .append(GAP);
              }
              return line.toString().stripTrailing();
            })
        .collect(Collectors.joining("\n"));
  }

  private static String underlined(Text text, String rule) {
    String line = text.plain();
    return line + "\n" + rule.repeat(Math.min(Columns.width(line), PROSE_WIDTH));
  }

  private static List<String> wrap(Text text, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.render(piece -> tied(piece, width)).split(" ", -1)) {
      if (!line.isEmpty() && Columns.width(line) + 1 + Columns.width(word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines.stream().map(each -> each.replace(TIE, ' ')).toList();
  }

  /** Only a set or a list that is longer than a whole line may break, after its commas. */
  private static String tied(Text.Piece piece, int width) {
    if (piece.kind() == Text.Kind.WORDS) {
      return piece.text();
    }
    String whole = piece.plain().replace(' ', TIE);
    return Columns.width(whole) <= width ? whole : whole.replace("," + TIE, ", ");
  }
}
