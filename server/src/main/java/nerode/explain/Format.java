package nerode.explain;

import com.google.gson.GsonBuilder;
import java.util.Locale;

/** The ways to print an explanation. */
public enum Format {
  TEXT,
  MARKDOWN,
  LATEX,
  JSON;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Ends with a line end. */
  public String render(Explanation explanation) {
    return switch (this) {
      case TEXT -> new TextRenderer().render(explanation);
      case MARKDOWN -> new MarkdownRenderer().render(explanation);
      case LATEX -> new LatexRenderer().render(explanation);
      case JSON ->
          new GsonBuilder()
                  .serializeNulls()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(explanation.findings)
              + "\n";
    };
  }
}
