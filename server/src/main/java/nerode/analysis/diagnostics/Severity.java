package nerode.analysis.diagnostics;

import java.util.Locale;

/** How much a diagnostic matters, from most to least. */
public enum Severity {
  ERROR,
  WARNING,
  INFORMATION,
  HINT;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
