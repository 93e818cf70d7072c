package nerode.analysis.doubts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Section;
import nerode.model.Alphabet;
import nerode.syntax.Expression;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Range;
import nerode.syntax.Regex;
import nerode.syntax.StringLiteral;
import nerode.syntax.typed.LineGuesser;
import nerode.syntax.typed.TextbookRegex;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Regexes that parse, and were probably meant in a textbook's way. */
public final class RegexDoubts {
  /** A / or # with no backslash before it. */
  private static final Pattern BARE_DELIMITER = Pattern.compile("(?<!\\\\)([/#])");

  /**
   * A dot, Σ or {@code [^} as its group. The rest passes over {@code \.}, {@code <a.b>} and {@code
   * [.]}.
   */
  private static final Pattern ANY_SYMBOL =
      Pattern.compile("\\\\.|<[^>]*+>|\\[(?!\\^)[^\\]]*+]|([Σ∑.]|\\[\\^)");

  private RegexDoubts() {}

  /**
   * @param alphabet the symbols that are known to be meant
   */
  public static void report(Section section, int line, Alphabet alphabet, DiagnosticSink sink) {
    Expression whole = section.expressionOn(line);
    if (whole == null) {
      return;
    }
    String source = section.file().text().line(line);
    List<Regex> regexes = new ArrayList<>();
    whole.forEach(
        expression -> {
          if (expression instanceof Regex regex) {
            regexes.add(regex);
          }
        });
    for (Regex regex : regexes) {
      Problem cutShort = cutShort(source, regex);
      TextbookRegex reading =
          new TextbookRegex(
              source.substring(regex.start() + 1, regex.end() - 1), alphabet.symbols());
      if (cutShort != null) {
        sink.report(Code.SUSPICIOUS_SYMBOL, line, cutShort);
      } else if (!reading.slips().isEmpty()) {
        report(line, regex, reading, sink);
      } else if (section.definition() != null
          && line == section.firstLine()
          && alphabet.size() == 0
          && regexes.size() == 1
          && whole.references().isEmpty()) {
        reportMissingAlphabet(section, regex, sink);
      }
    }
  }

  private static void report(int line, Regex regex, TextbookRegex reading, DiagnosticSink sink) {
    TextbookRegex.Slip first = reading.slips().get(0);
    String meant = "/" + reading.meant() + "/";
    String literal = "/" + reading.literal() + "/";
    boolean onlyPlus = reading.slips().stream().allMatch(TextbookRegex.Slip::isPlus);
    sink.report(
        first.isPlus() ? Code.AMBIGUOUS_PLUS : Code.SUSPICIOUS_SYMBOL,
        line,
        Problem.at(
            new Located.Place(regex.start() + 1 + first.start(), regex.start() + 1 + first.end()),
            reading.advice(),
            new Problem.Correction(
                (onlyPlus ? "Read + as union: " : "Change to ") + Prose.shorten(meant, 40),
                regex,
                meant),
            Problem.Correction.asLastResort(
                (onlyPlus ? "Read + as one or more: " : "Keep its meaning: ")
                    + Prose.shorten(literal, 40),
                regex,
                literal)));
  }

  /** In {@code /a///b/} the regex ends early, and the rest is a comment. */
  private static @Nullable Problem cutShort(String source, Regex regex) {
    String line = source.stripTrailing();
    if (!line.endsWith("/")
        || line.length() < regex.end() + 2
        || !(line.startsWith("//", regex.end()) || line.startsWith("#", regex.end()))) {
      return null;
    }
    String body =
        BARE_DELIMITER
            .matcher(line.substring(regex.start() + 1, line.length() - 1))
            .replaceAll("\\\\$1");
    String escaped = LineGuesser.guessRegex(body);
    Located all = new Located.Place(regex.start(), line.length());
    String message =
        "The regex ends at this slash, and the rest is read as a comment. A slash in a regex is written \\/";
    Located slash = new Located.Place(regex.end() - 1, regex.end());
    return escaped == null
        ? Problem.at(slash, message)
        : Problem.at(
            slash,
            message + ": " + escaped,
            new Problem.Correction("Change to " + Prose.shorten(escaped, 40), all, escaped));
  }

  /** With no alphabet, "any symbol" is any that the regex names, and those may not be all. */
  private static void reportMissingAlphabet(Section section, Regex regex, DiagnosticSink sink) {
    int line = section.firstLine();
    String source = section.file().text().line(line);
    Matcher any = ANY_SYMBOL.matcher(source).region(regex.start(), regex.end());
    MatchResult sign =
        any.results().filter(match -> match.group(1) != null).findFirst().orElse(null);
    if (sign == null || regex.labels().stream().anyMatch(Range.class::isInstance)) {
      return;
    }
    List<String> named =
        Name.among(regex.labels()).stream().map(Name::text).distinct().sorted().toList();
    List<String> usual =
        Stream.of("01", "ab", "012", "abc", "abcd")
            .map(each -> StringLiteral.split(each, true))
            .filter(each -> each.containsAll(named))
            .findFirst()
            .orElse(List.of());
    if (named.size() >= 2 && (usual.equals(named) || !sign.group().matches("[Σ∑]"))) {
      return;
    }
    Located place = new Located.Place(sign.start(), sign.end());
    String message =
        "There is no alphabet line, so %s ranges only over the symbols that the regex names: %s"
            .formatted(sign.group(), named.isEmpty() ? "none" : Quoting.symbols(named));
    String declaration = "alphabet: " + Quoting.symbols(usual.isEmpty() ? named : usual);
    sink.report(
        Code.MISSING_ALPHABET,
        line,
        Problem.at(
            place,
            message + (usual.isEmpty() ? "" : ". Write " + declaration + " under it"),
            new Problem.Correction(
                "Add " + declaration,
                source.length(),
                source.length(),
                section.file().text().newline() + declaration,
                usual.isEmpty())));
  }
}
