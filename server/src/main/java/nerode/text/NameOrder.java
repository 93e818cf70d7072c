package nerode.text;

/** The order in which people list names: by their letters, and with q2 before q10. */
public final class NameOrder {
  private NameOrder() {}

  public static int compare(String left, String right) {
    int inLeft = 0;
    int inRight = 0;
    while (inLeft < left.length() && inRight < right.length()) {
      int leftEnd = endOfNumber(left, inLeft);
      int rightEnd = endOfNumber(right, inRight);
      boolean areNumbers = leftEnd > inLeft && rightEnd > inRight;
      // Numbers of one length compare as their digits do.
      int order = areNumbers ? Integer.compare(leftEnd - inLeft, rightEnd - inRight) : 0;
      if (order == 0) {
        order = Character.compare(left.charAt(inLeft++), right.charAt(inRight++));
      }
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.length(), right.length());
  }

  private static int endOfNumber(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
