package nerode.explain.topics;

import nerode.page.Article;
import nerode.page.Page;
import nerode.page.Text;

/**
 * A worked solution: the page that people read, and the same findings as data.
 *
 * @param findings the topic's own record. Its components are the JSON's fields, which must not be
 *     renamed.
 */
public record Explanation(Article article, Record findings) {
  static Explanation of(Page page, Text conclusion, Record findings) {
    page.heading("Conclusion");
    page.say(conclusion);
    return new Explanation(page.finish(), findings);
  }

  public String title() {
    return article.title().plain();
  }
}
