package nerode.syntax;

/** Round, square and curly brackets. */
public final class Brackets {
  private Brackets() {}

  /** 1 for a character that opens one, -1 for one that closes one, and otherwise 0. */
  public static int depthChange(int character) {
    return switch (character) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  /** The same of a token. */
  public static int depthChange(String token) {
    return token.length() == 1 ? depthChange(token.charAt(0)) : 0;
  }
}
