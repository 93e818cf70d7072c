package nerode.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.Row;

/** A valid line's tokens as they were written, put together again with regular spacing. */
final class LineParts {
  private final String line;
  private final List<Lexeme> tokens;
  private final String comment;

  LineParts(String line) {
    this.line = line;
    List<Lexeme> all = Lexeme.of(line);
    boolean commented = !all.isEmpty() && all.get(all.size() - 1).type() == Lexeme.Type.COMMENT;
    tokens = commented ? all.subList(0, all.size() - 1) : all;
    comment = commented ? line.substring(all.get(all.size() - 1).start()).stripTrailing() : "";
  }

  int size() {
    return tokens.size();
  }

  String comment() {
    return comment;
  }

  String spaced(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int index = from; index < to; index++) {
      text.append(index > from && hasSpaceBefore(index) ? " " : "")
          .append(line, tokens.get(index).start(), tokens.get(index).end());
    }
    return text.toString();
  }

  /** Of a transition: its source, any symbols before the arrow, the rest, and the comment. */
  List<String> aroundArrow() {
    int arrow = 0;
    while (tokens.get(arrow).type() != Lexeme.Type.ARROW && !tokens.get(arrow).is("=")) {
      arrow++;
    }
    int symbols = 1;
    while (symbols + 2 < arrow && tokens.get(symbols).is(",")) {
      symbols += 2;
    }
    boolean isShared =
        symbols > 1 && symbols < arrow && !isOneOf(tokens.get(symbols), ",", "..", "/");
    symbols = isShared ? symbols : 1;
    if (tokens.get(arrow - 1).is(")")) {
      symbols = arrow;
    } else if (tokens.get(symbols).is(",") || tokens.get(symbols).is(":")) {
      symbols++;
    }
    return List.of(spaced(0, symbols), spaced(symbols, arrow), spaced(arrow, size()), comment);
  }

  /** A corner's free text stays as it is. */
  List<String> cells(Row row) {
    List<Located> places = new ArrayList<>(row.cells());
    places.add(0, row.head());
    List<String> cells = new ArrayList<>();
    int at = 0;
    for (Located place : places) {
      while (at < size() && tokens.get(at).start() < place.start()) {
        at++;
      }
      int from = at;
      while (at < size() && tokens.get(at).end() <= place.end()) {
        at++;
      }
      cells.add(
          cells.isEmpty() && row.head().name() == null
              ? line.substring(place.start(), place.end())
              : spaced(from, at));
    }
    return cells;
  }

  private boolean hasSpaceBefore(int index) {
    Lexeme left = tokens.get(index - 1);
    Lexeme right = tokens.get(index);
    if (right.is(":")) {
      return tokens.get(1).type() == Lexeme.Type.ARROW;
    } else if (left.is("-")) {
      return isOneOf(right, "|", "/");
    } else if (right.is("(") && tokens.get(0).text().equalsIgnoreCase("layout") && index > 2) {
      return true;
    } else if (right.is("(") && left.isName()) {
      return tokens.get(0).text().equalsIgnoreCase("expect")
          && (index == 2 || left.text().equalsIgnoreCase("gives"));
    }
    return !(isOneOf(left, "(", "{", "[", "..")
        || isOneOf(right, ")", "}", "]", "..", ",", ";", ".", "%"));
  }

  private static boolean isOneOf(Lexeme lexeme, String... punctuation) {
    return lexeme.type() == Lexeme.Type.PUNCTUATION
        && Arrays.asList(punctuation).contains(lexeme.text());
  }
}
