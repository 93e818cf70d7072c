package nerode.formats.tikz;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.formats.common.Warning;
import nerode.syntax.Marks;

/** What the options of a node say of its state. */
final class TikzMarks {
  /** {@code initial} or {@code accepting by arrow}, with the mark as its group. */
  private static final Pattern LIBRARY_MARK =
      Pattern.compile("(initial|accepting)( (by \\w+|above|below|left|right|with arrow))?");

  /** {@code state} or {@code state with output}. */
  private static final Pattern STATE = Pattern.compile("state( with(out)? output)?");

  /** {@code double} or {@code double distance=2pt}, which draw a second outline. */
  private static final Pattern DOUBLE = Pattern.compile("double( distance ?=.*| ?=.*| circle)?");

  /**
   * An option with no value that only bears on looks, such as {@code very thick} or {@code red!20}.
   */
  private static final Pattern LOOKS =
      Pattern.compile(
          "|.*(!|red|green|blue|cyan|magenta|yellow|black|gr[ae]y|white|brown|lime|olive|orange|pink|purple|teal|violet"
              + "|thick|thin|dashed|dotted|solid|above|below|left|right|corners|shadow|split|centered|text|grid|shape|chain"
              + "|draw|fill|circle|ellipse|rectangle|diamond|auto|swap|sloped|overlay|transparent|opaque|every |->).*",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private TikzMarks() {}

  static boolean isState(TikzPicture.Node node) {
    return node.options().stream()
        .anyMatch(
            option -> STATE.matcher(option).matches() || LIBRARY_MARK.matcher(option).matches());
  }

  /** Where options contradict each other, what is drawn counts before the name of a style. */
  static Marks of(TikzPicture.Node node, String name, Consumer<Warning> warn) {
    Marks all = Marks.NONE;
    for (String option : node.options()) {
      all = all.with(drawnBy(option));
    }
    for (String option : node.options()) {
      Marks said = drawnBy(option).equals(Marks.NONE) ? Marks.inWords(option) : Marks.NONE;
      boolean isKnown = said != null ? !said.contradicts(all) : isKnown(option, node.styles());
      all = said == null ? all : all.with(said);
      if (!isKnown) {
        warn.accept(new Warning(node.line(), Marks.notUnderstood(option, name, all)));
      }
    }
    return all;
  }

  private static Marks drawnBy(String option) {
    Matcher mark = LIBRARY_MARK.matcher(option);
    if (mark.matches()) {
      return mark.group(1).equals("initial") ? Marks.START : Marks.ACCEPTING;
    }
    return DOUBLE.matcher(option).matches() && !option.endsWith("none")
        ? Marks.ACCEPTING
        : Marks.NONE;
  }

  /** A style that is defined elsewhere, as in a preamble that was left behind, may be a mark. */
  private static boolean isKnown(String option, TikzStyles styles) {
    if (option.contains("=")) {
      return Marks.inWords(option.split("=", 2)[0]) == null;
    }
    return styles.isDefined(option)
        || STATE.matcher(option).matches()
        || LOOKS.matcher(option).matches();
  }
}
