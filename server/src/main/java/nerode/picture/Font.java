package nerode.picture;

import java.util.List;
import nerode.model.Point;

/** Measures text with no font at hand, so that a picture is the same on every computer. */
public final class Font {
  static final String FAMILY = "Helvetica, Arial, sans-serif";

  /** In centimetres, like all lengths here. */
  static final double SIZE = 0.311;

  static final double LINE_HEIGHT = 0.36;

  /** Helvetica's and Arial's widths from the space to the tilde, in hundredths of the size. */
  private static final int[] ASCII_WIDTHS = {
    28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78,
    67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56,
    56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58
  };

  /** From the arrows on, most characters are signs, ideographs or emoji, which fill a square. */
  private static final int FIRST_WIDE = 0x2190;

  private Font() {}

  /** The width and height of some lines. */
  public static Point size(List<String> lines) {
    return new Point(
        lines.stream().mapToDouble(Font::width).max().orElse(0), lines.size() * LINE_HEIGHT);
  }

  private static double width(String text) {
    return text.codePoints().map(Font::hundredths).sum() * SIZE / 100;
  }

  private static int hundredths(int c) {
    if (c >= ' ' && c <= '~') {
      return ASCII_WIDTHS[c - ' '];
    } else if (c >= FIRST_WIDE) {
      return 100;
    }
    return Character.isUpperCase(c) ? 72 : 58;
  }
}
