package nerode.formats.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import nerode.model.Arrow;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Reads labels as the user chose, and with no choice warns of those that may mean more. */
public final class LabelReading {
  private final @Nullable Labels labels;
  private final OptionNames names;
  private final Consumer<Warning> warn;

  public LabelReading(ImportOptions options, Consumer<Warning> warn) {
    labels = options.labels();
    names = options.names();
    this.warn = warn;
  }

  /**
   * @param plain the symbols that the label stands for in its own format
   */
  public List<String> symbols(String label, List<String> plain, int line) {
    if (labels == Labels.SYMBOL) {
      return List.of(LabelList.whole(label));
    }
    List<String> meant = labels == Labels.EXACT ? plain : LabelList.loose(label);
    if (labels != Labels.EXACT
        && meant.size() > 1
        && (meant.contains("...") || meant.contains("…"))) {
      warn.accept(
          new Warning(
              line,
              "The dots in the label "
                  + Unreadable.quote(label)
                  + " are read as a symbol. A range is written a..z"));
    }

    if (labels == null && !meant.equals(plain)) {
      warn.accept(
          Warning.aboutLabel(
              line,
              label,
              Prose.count(plain.size(), "symbol"),
              Labels.LIST,
              names,
              "reads it as " + Prose.shorten(LabelList.write(meant), 40)));
    }
    return labels == null ? plain : meant;
  }

  /** A list between commas, as it is written in Nerode's notation. */
  public String written(String label, int line) {
    // A look-alike of ε has always been a symbol in such a file, so it only gets a warning.
    boolean isLookAlike = Signs.looksLikeEpsilon(label) && !Signs.isEpsilonLabel(label);
    return symbols(label, isLookAlike ? List.of(label) : LabelList.strict(label), line).stream()
        .map(symbol -> symbol.equals(Arrow.EPSILON) ? "ε" : Quoting.symbol(symbol))
        .collect(Collectors.joining(", "));
  }

  public void warn(int line, String message) {
    warn.accept(new Warning(line, message));
  }
}
