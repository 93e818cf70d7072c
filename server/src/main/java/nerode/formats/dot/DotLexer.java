package nerode.formats.dot;

import java.util.function.ObjIntConsumer;
import nerode.formats.common.LabelList;
import nerode.formats.common.Unreadable;

/** The tokens of Graphviz's DOT language, one at a time. Lines end in LF. */
final class DotLexer {
  private final String text;
  private final ObjIntConsumer<String> comments;
  private int at;
  private int line;

  enum Kind {
    BARE,
    QUOTED,
    HTML,
    PUNCTUATION,
    END
  }

  record Token(Kind kind, String text, int line) {
    boolean is(String punctuation) {
      return kind == Kind.PUNCTUATION && text.equals(punctuation);
    }

    boolean isKeyword(String keyword) {
      return kind == Kind.BARE && text.equalsIgnoreCase(keyword);
    }

    boolean isId() {
      return kind != Kind.PUNCTUATION && kind != Kind.END;
    }
  }

  /**
   * @param comments is given each comment and its line
   */
  DotLexer(String text, ObjIntConsumer<String> comments) {
    this.text = text;
    this.comments = comments;
  }

  Token next() throws Unreadable {
    skipSpacesAndComments();
    int start = at;
    if (at == text.length()) {
      return new Token(Kind.END, "", line);
    }
    char c = text.charAt(at);
    if (c == '"') {
      return quoted();
    } else if (c == '<') {
      return html();
    } else if (text.startsWith("->", at) || text.startsWith("--", at)) {
      at += 2;
      return new Token(Kind.PUNCTUATION, text.substring(start, at), line);
    }
    boolean numeral = c == '-' || c == '.' || (c >= '0' && c <= '9');
    at++;
    if (!numeral && !isLetter(c)) {
      return new Token(Kind.PUNCTUATION, String.valueOf(c), line);
    }
    while (at < text.length()
        && (isLetter(text.charAt(at)) || (numeral && text.charAt(at) == '.'))) {
      at++;
    }
    boolean signAlone = at == start + 1 && !isLetter(c);
    return new Token(signAlone ? Kind.PUNCTUATION : Kind.BARE, text.substring(start, at), line);
  }

  private static boolean isLetter(char c) {
    return c < 0x80 ? c == '_' || Character.isLetterOrDigit(c) : !LabelList.isSpace(c);
  }

  /** As in Graphviz, only \" and a broken line are undone here; labels have more escapes. */
  private Token quoted() throws Unreadable {
    int firstLine = line;
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at++;
        return new Token(Kind.QUOTED, value.toString(), firstLine);
      } else if (c == '\\' && at + 1 < text.length()) {
        c = text.charAt(++at);
        value.append(c == '\n' ? "" : c == '"' ? "\"" : "\\" + c);
      } else {
        value.append(c);
      }
      line += c == '\n' ? 1 : 0;
    }
    throw new Unreadable(firstLine, "this quote is never closed");
  }

  private Token html() throws Unreadable {
    int start = at;
    int firstLine = line;
    for (int depth = 0; at < text.length(); ) {
      char c = text.charAt(at++);
      line += c == '\n' ? 1 : 0;
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 0) {
        return new Token(Kind.HTML, text.substring(start + 1, at - 1), firstLine);
      }
    }
    throw new Unreadable(firstLine, "this < is never closed");
  }

  private void skipSpacesAndComments() throws Unreadable {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (LabelList.isSpace(c)) {
        line += c == '\n' ? 1 : 0;
        at++;
      } else if (c == '#' || text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        end = end < 0 ? text.length() : end;
        comments.accept(text.substring(at + (c == '#' ? 1 : 2), end), line);
        at = end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new Unreadable(line, "this comment is never closed");
        }
        String comment = text.substring(at + 2, end);
        comments.accept(comment, line);
        line += (int) comment.chars().filter(inner -> inner == '\n').count();
        at = end + 2;
      } else {
        return;
      }
    }
  }
}
