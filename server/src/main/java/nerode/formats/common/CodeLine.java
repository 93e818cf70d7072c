package nerode.formats.common;

/**
 * A line of a course tool's file, cut before its comment.
 *
 * @param code with no spaces around it
 * @param comment with its # or //; empty if there is none
 */
public record CodeLine(String code, String comment) {
  public static CodeLine of(String line) {
    boolean quoted = false;
    int at = 0;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (!quoted && (c == '#' || line.startsWith("//", at))) {
        break;
      }
      quoted ^= c == '"';
      at += quoted && c == '\\' && at + 1 < line.length() ? 1 : 0;
    }
    return new CodeLine(
        line.substring(0, at).replace('\u00A0', ' ').strip(), line.substring(at).stripTrailing());
  }

  /** Other code, with this line's comment. */
  public String with(String newCode) {
    return newCode.isEmpty() || comment.isEmpty() ? newCode + comment : newCode + "  " + comment;
  }
}
