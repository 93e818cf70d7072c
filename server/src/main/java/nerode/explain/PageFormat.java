package nerode.explain;

import nerode.analysis.Lookup;
import nerode.explain.topics.Explanation;
import nerode.page.LatexRenderer;
import nerode.page.MarkdownRenderer;
import nerode.page.TextRenderer;
import nerode.text.Fields;

/** The ways to print an explanation. */
public enum PageFormat {
  TEXT,
  MARKDOWN,
  LATEX,
  JSON;

  public static PageFormat named(String id) {
    return Lookup.choice(id, "format", values());
  }

  /** Ends with a line end. */
  public String render(Explanation explanation) {
    return switch (this) {
      case TEXT -> new TextRenderer().render(explanation.article());
      case MARKDOWN -> new MarkdownRenderer().render(explanation.article());
      case LATEX -> new LatexRenderer().render(explanation.article());
      case JSON -> Fields.json(explanation.findings()) + "\n";
    };
  }
}
