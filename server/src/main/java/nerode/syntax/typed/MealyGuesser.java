package nerode.syntax.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.MachineKind;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Transition;
import org.jspecify.annotations.Nullable;

/**
 * Guesses at a Mealy machine's transition, such as {@code q0 -0/1-> q1} or {@code q0 0/0, 1/1 ->
 * q1}: the line is guessed once for each input, without its output, which is then put back.
 */
final class MealyGuesser {
  /** {@code q0'} or {@code "a b"}. */
  private static final String NAME =
      "(?:\"[^\"]*+\"|(?<![\\p{L}\\p{N}_])[\\p{L}\\p{N}_][\\p{L}\\p{N}_']*+)";

  /** {@code 0/1}, or {@code 0/-} for no output. */
  private static final Pattern PAIR =
      Pattern.compile("(" + NAME + ")\\s*+/\\s*+(" + NAME + "|-(?![->]))");

  /** The end of {@code δ(q0, a) = (q1, x)}. */
  private static final Pattern TUPLE =
      Pattern.compile(
          "(?<=\\))\\s*+(?:=|->|→)\\s*+\\(\\s*+(" + NAME + ")\\s*+[,/]\\s*+(" + NAME + ")\\s*+\\)");

  /** What stands between two pairs of a list. */
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|]*+");

  private MealyGuesser() {}

  /**
   * Empty if there is no good guess.
   *
   * @param plainGuess the lines that a line without outputs stands for
   */
  static List<String> lines(String code, Function<String, List<String>> plainGuess) {
    Matcher tuple = TUPLE.matcher(code);
    if (tuple.find()) {
      String line = tuple.replaceFirst(" = $1 / $2");
      return ParsedFile.statementOf(line, MachineKind.MEALY) instanceof Transition
          ? List.of(line)
          : List.of();
    }
    List<String[]> pairs = new ArrayList<>();
    int start = 0;
    int end = 0;
    for (Matcher pair = PAIR.matcher(code); pair.find(); end = pair.end()) {
      if (pairs.isEmpty()) {
        start = pair.start();
      } else if (!SEPARATOR.matcher(code.substring(end, pair.start())).matches()) {
        return List.of();
      }
      pairs.add(new String[] {pair.group(1), pair.group(2)});
    }
    List<String> lines = new ArrayList<>();
    for (String[] pair : pairs) {
      String line =
          withOutput(
              plainGuess.apply(code.substring(0, start) + pair[0] + code.substring(end)),
              pair[0],
              pair[1]);
      if (line == null) {
        return List.of();
      }
      lines.add(line);
    }
    return lines;
  }

  /** Null unless the guess is one transition on just that input. */
  private static @Nullable String withOutput(List<String> guessed, String input, String output) {
    String line = guessed.size() == 1 ? guessed.get(0) : "";
    if (ParsedFile.statementOf(line) instanceof Transition.Single single
        && line.substring(single.label().start(), single.label().end()).equals(input)) {
      return Transition.line(
          Quoting.name(single.source().text()),
          input + " / " + output,
          List.of(Quoting.name(single.target().text())));
    }
    return null;
  }
}
