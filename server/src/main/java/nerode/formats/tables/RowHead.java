package nerode.formats.tables;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A state's name in a table, with the marks around it: arrows, stars, circles or words. */
record RowHead(String name, boolean start, boolean accepting) {
  private static final String ROLE = "start(?:ing)?|initial|init|final|accept(?:ing|ed|s)?";
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i)\\s*[(\\[]((?:"
              + ROLE
              + "|dead|trap|sink|reject(?:ing)?|[sif](?=[,)])|state|and|[ ,/&+])+)[)\\]]\\s*|^((?:(?:"
              + ROLE
              + ")(?: state)?[ ,/:]+)+)(?=\\S)|(?<=\\S)((?:[ ,:-]+(?:"
              + ROLE
              + ")(?: state)?)+)$");
  private static final Pattern SIGNS =
      Pattern.compile(
          "((?:-+>|=>|<-+>?|[→>*←↔⇄▶►▷◎⊙\\s])*+)(.*?)((?:\\^?\\*|\\s*(?:→|←|<-))*+)\\s*:?");

  static RowHead of(String cell) {
    StringBuilder words = new StringBuilder();
    boolean isQuoted = cell.contains("\"");
    String bare =
        isQuoted || cell.length() > 200
            ? cell
            : WORDS
                .matcher(cell)
                .replaceAll(
                    match -> {
                      words.append(' ').append(match.group().toLowerCase(Locale.ROOT));
                      return "";
                    });
    if (bare.isBlank() && !cell.matches("[(\\[].{2,}[)\\]]")) {
      return new RowHead(cell, false, false);
    }
    Matcher signs = SIGNS.matcher(bare.strip());
    if (bare.length() > 1_000 || !signs.matches()) {
      return new RowHead(cell, false, false);
    }
    String before = signs.group(1);
    String name = signs.group(2).strip();
    boolean isCircled = name.matches("\\(\\([^(),]+\\)\\)");
    return new RowHead(
        isCircled ? name.substring(2, name.length() - 2) : name,
        before.matches(".*[>→↔⇄▶►▷].*") || words.toString().matches(".*(start|init|\\b[si]\\b).*"),
        isCircled
            || before.matches(".*[*<←↔⇄◎⊙].*")
            || !signs.group(3).isEmpty()
            || words.toString().matches(".*(final|accept|\\bf\\b).*"));
  }

  /** A cell that holds marks and no name; null if it holds anything else. */
  static @Nullable RowHead ofMarks(String cell) {
    String spelled =
        cell.replaceAll("(?i)non-?(accepting|final)|normal|regular|intermediate|^[-–—]$", "")
            .replace("±", "→*")
            .replaceFirst("^\\+$", "*")
            .strip();
    RowHead marks =
        of(
            spelled.matches(".*\\p{L}.*") && !spelled.contains("(")
                ? "q (" + spelled.replaceAll("(?i)^sf$", "s,f") + ")"
                : spelled + " q");
    return marks.name.equals("q") ? marks : null;
  }

  /** With the marks of Kozen's book, as in 2F, or of Cohen's, as in 1- and 2+. */
  RowHead withLetterMarks() {
    Matcher marked = Pattern.compile("([-+±]*)\\s*(.+?)\\s*([SF]{1,2}|[-+±]*)").matcher(name);
    String marks = marked.matches() ? marked.group(1) + marked.group(3) : "";
    return marks.isEmpty()
        ? this
        : new RowHead(
            marked.group(2),
            start || marks.matches(".*[-±S].*"),
            accepting || marks.matches(".*[+±F].*"));
  }

  RowHead with(RowHead marks) {
    return new RowHead(name, start || marks.start, accepting || marks.accepting);
  }
}
