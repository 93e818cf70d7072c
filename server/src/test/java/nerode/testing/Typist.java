package nerode.testing;

import java.util.List;
import java.util.Random;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;

/**
 * Random edits of the kinds that break parsers: emoji, line ends, cuts through a table, half lines.
 */
public final class Typist {
  private static final List<String> PIECES =
      List.of(
          "😀",
          "\r\n",
          "\n",
          "\r",
          "|",
          "|---|",
          " ",
          "->",
          "→",
          "*",
          "\"",
          "'",
          "#",
          ",",
          "(",
          ")",
          "{",
          "}",
          "/",
          "\\",
          "..",
          "=",
          ":",
          "q0",
          "a",
          "ε",
          "else",
          "∅",
          "-",
          "\ndfa ",
          "\nnfa N\n",
          "\nexpect ",
          "equals ",
          "accepts \"ab\"",
          "/(a|b)+c{2}/",
          "\ndfa D = map(M, a = \"0\")\n",
          "union(M, ",
          "\nexpect A == 1\n",
          "\nexpect minimal\n",
          "\nexpect equals /.*a/\n",
          "\nstart: ",
          "\nalphabet: a..c\n",
          "\nallow: ",
          "\nq0 a q1\n",
          "\n| | a |\n",
          "\u0301",
          "\ud83d");

  private Typist() {}

  public static Edit edit(SourceText text, Random random) {
    Position from = anywhere(text, random);
    Position to =
        random.nextInt(3) > 0
            ? from
            : text.clamp(
                new Position(
                    from.line() + random.nextInt(5) / 4, from.column() + random.nextInt(6)));
    return new Edit(
        from,
        to,
        from.equals(to) || random.nextBoolean() ? PIECES.get(random.nextInt(PIECES.size())) : "");
  }

  public static Position anywhere(SourceText text, Random random) {
    int line = random.nextInt(text.lineCount());
    return random.nextInt(3) == 0
        ? text.endOfLine(line)
        : new Position(line, random.nextInt(text.line(line).length() + 1));
  }
}
