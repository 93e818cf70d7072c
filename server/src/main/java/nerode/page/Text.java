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
   * In the template, {@code $…$} is a formula and each {@code %} stands for an argument: a text, a
   * number or a string of plain words.
   */
  public static Text of(String template, Object... arguments) {
    List<Piece> pieces = new ArrayList<>();
    String[] between = template.split("%", -1);
    if (between.length != arguments.length + 1) {
      throw new IllegalArgumentException("The arguments do not fit: " + template);
    }
    for (int index = 0; index < between.length; index++) {
      String[] parts = between[index].split("\\$", -1);
      for (int part = 0; part < parts.length; part++) {
        if (!parts[part].isEmpty()) {
          pieces.add(new Piece(part % 2 == 0 ? Kind.WORDS : Kind.MATH, parts[part]));
        }
      }
      if (index < arguments.length) {
        pieces.addAll(argument(arguments[index]).pieces);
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
        : of("% and %", join(", ", items.subList(0, last)), items.get(last));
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

  private static Text argument(Object argument) {
    if (argument instanceof Text text) {
      return text;
    }
    String words = argument instanceof Integer count ? Prose.number(count) : argument.toString();
    return words.isEmpty() ? NONE : new Text(List.of(new Piece(Kind.WORDS, words)));
  }
}
