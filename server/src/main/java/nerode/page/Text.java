package nerode.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** A line of prose in no particular format. Users' text enters it through {@link #code} alone. */
public record Text(List<Piece> pieces) {
  public static final Text NONE = new Text(List.of());

  enum Kind {
    WORDS,
    /** A name, string or regex, as it would be typed. */
    CODE,
    /** A formula, in which {@code _} lowers the number or the letter after it. */
    MATH
  }

  record Piece(Kind kind, String text) {
    public String plain() {
      return kind == Kind.MATH ? text.replace("_", "") : text;
    }
  }

  /**
   * Its parts in the order in which they are read: texts, numbers, and strings of our own words, in
   * which {@code $…$} is a formula.
   */
  public static Text of(Object... parts) {
    List<Piece> pieces = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Text text) {
        pieces.addAll(text.pieces);
      } else {
        addWords(part instanceof Integer count ? Prose.number(count) : part.toString(), pieces);
      }
    }
    return new Text(pieces);
  }

  public static Text code(String text) {
    String visible = text.codePoints().mapToObj(Quoting::visible).collect(Collectors.joining());
    return new Text(List.of(new Piece(Kind.CODE, visible)));
  }

  public static Text set(List<String> members) {
    return code(members.isEmpty() ? "∅" : "{" + String.join(", ", members) + "}");
  }

  /** A letter with a subscript. */
  public static Text indexed(String letter, int index) {
    return new Text(List.of(new Piece(Kind.MATH, letter + "_" + index)));
  }

  public static Text yesOrNo(boolean yes) {
    return of(yes ? "yes" : "no");
  }

  public static Text join(String separator, List<Text> items) {
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      if (index > 0) {
        pieces.add(new Piece(Kind.WORDS, separator));
      }
      pieces.addAll(items.get(index).pieces);
    }
    return new Text(pieces);
  }

  /** "A, B and C", of one item or more. */
  public static Text list(List<Text> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : of(join(", ", items.subList(0, last)), " and ", items.get(last));
  }

  public boolean isEmpty() {
    return pieces.isEmpty();
  }

  public String plain() {
    return render(Piece::plain);
  }

  String render(Function<Piece, String> format) {
    return pieces.stream().map(format).collect(Collectors.joining());
  }

  private static void addWords(String words, List<Piece> pieces) {
    String[] betweenDollars = words.split("\\$", -1);
    for (int index = 0; index < betweenDollars.length; index++) {
      if (!betweenDollars[index].isEmpty()) {
        pieces.add(new Piece(index % 2 == 0 ? Kind.WORDS : Kind.MATH, betweenDollars[index]));
      }
    }
  }
}
