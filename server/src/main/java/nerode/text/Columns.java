package nerode.text;

/** How wide a text looks in a fixed-width font. */
public final class Columns {
  private Columns() {}

  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      width += c < 0x300 ? 1 : width(c);
      at += Character.charCount(c);
    }
    return width;
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x30FF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF);
    return wide ? 2 : 1;
  }

  public static String padEnd(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  public static String padStart(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }
}
