package nerode.text;

/** Keeps a user's text as text in Markdown. */
public final class Markdown {
  private Markdown() {}

  /** A code span, in which Markdown and HTML mean nothing. The text has no line ends. */
  public static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String padding = fence.length() > 1 ? " " : "";
    return fence + padding + text + padding + fence;
  }
}
