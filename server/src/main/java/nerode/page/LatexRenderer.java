package nerode.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A whole LaTeX document, with packages that every installation has. */
public final class LatexRenderer implements Renderer {
  /** In typewriter characters at the size of a table. */
  private static final int PAGE_WIDTH = 100;

  /**
   * A longer table is cut, and its header repeated. A longtable would need a second run to line up.
   */
  private static final int LINES_IN_A_PIECE = 20;

  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[a4paper,margin=2cm]{geometry}
      \\usepackage{amssymb,array,booktabs,iftex}
      % A character that the font lacks is shown by its code point. To see such names,
      % run lualatex, and choose a font that has them with \\setmonofont.
      \\ifPDFTeX
        \\usepackage[T1]{fontenc}
        \\usepackage{lmodern}
        \\newcommand{\\codepoint}[1]{[U+#1]}
      \\else
        \\usepackage{fontspec}
        \\newcommand{\\codepoint}[1]{\\iffontchar\\font"#1 \\symbol{"#1}\\else[U+#1]\\fi}
      \\fi
      % A column that wraps, so many characters wide.
      \\newcolumntype{L}[1]{>{\\raggedright\\arraybackslash}p{\\dimexpr 0.512em*#1\\relax}}
      % Starts a new page where a heading would be parted from its table.
      % The penalty lets TeX finish a full page first.
      \\newcommand{\\makeroom}{\\par\\penalty0
        \\ifdim\\dimexpr\\pagegoal-\\pagetotal<11\\baselineskip\\newpage\\fi}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{6pt}
      \\begin{document}
      \\raggedright

      """;

  @Override
  public String title(Text text) {
    return PREAMBLE + "\\section*{" + paragraph(text) + "}";
  }

  @Override
  public String ending() {
    return "\n\n\\end{document}\n";
  }

  @Override
  public String heading(Text text, boolean hasTable) {
    return (hasTable ? "\\makeroom\n" : "") + "\\subsection*{" + paragraph(text) + "}";
  }

  @Override
  public String paragraph(Text text) {
    return text.render(LatexText::of);
  }

  @Override
  public String items(List<Text> items) {
    return items.stream()
        .map(item -> "\\item " + paragraph(item) + "\n")
        .collect(Collectors.joining("", "\\begin{itemize}\n", "\\end{itemize}"));
  }

  @Override
  public String table(Block.Table table) {
    return TablePiece.fit(table, PAGE_WIDTH, LatexText::width).stream()
        .map(this::piece)
        .collect(Collectors.joining("\n\n"));
  }

  private String piece(TablePiece piece) {
    String columns =
        IntStream.range(0, piece.widths().length)
            .mapToObj(column -> column(piece, column))
            .collect(Collectors.joining());
    String opening =
        "{\\small\\begin{tabular}[t]{@{}"
            + columns
            + "@{}}\n\\toprule\n"
            + row(piece.rows().get(0))
            + "\n\\midrule\n";
    String closing = "\\bottomrule\n\\end{tabular}}";
    StringBuilder latex = new StringBuilder(opening);
    int lines = 0;
    for (List<Text> row : piece.rows().subList(1, piece.rows().size())) {
      int height =
          IntStream.range(0, row.size())
              .map(at -> 1 + (LatexText.width(row.get(at)) - 1) / piece.widths()[at])
              .reduce(1, Math::max);
      if (lines > 0 && lines + height > LINES_IN_A_PIECE) {
        latex.append(closing).append("\n\n").append(opening);
        lines = 0;
      }
      lines += height;
      latex.append(row(row)).append('\n');
    }
    return latex.append(closing).toString();
  }

  private static String column(TablePiece piece, int column) {
    int width = piece.widths()[column];
    boolean wraps = piece.rows().stream().anyMatch(row -> LatexText.width(row.get(column)) > width);
    return wraps ? "L{" + width + "}" : "l";
  }

  private String row(List<Text> cells) {
    return cells.stream().map(this::paragraph).collect(Collectors.joining(" & ", "", " \\\\"));
  }
}
