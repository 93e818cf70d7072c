package nerode.grading.report;

import java.util.List;
import java.util.stream.Stream;
import nerode.text.Prose;
import nerode.text.Xml;

/** Markup that is safe to put in a page. Any other value that goes into it stays text. */
record Html(String markup) {
  static final Html NONE = new Html("");

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>$</title>
      <style>
      :root { color-scheme: light dark; --line: #8885; --good: #2a9d5c30; --part: #e0a41f38; --bad: #e0484830 }
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h1, h2, h3 { line-height: 1.2 } h2 { margin-top: 2.5rem }
      section { border: 1px solid var(--line); border-radius: 8px; padding: 0 1rem; margin: 1rem 0; break-inside: avoid }
      section h2, section h3 { margin-top: 1rem }
      .scroll { overflow-x: auto } table { border-collapse: collapse; overflow-wrap: normal }
      th, td { padding: .25rem .75rem; border-bottom: 1px solid var(--line); text-align: right }
      th:first-child, td:first-child { text-align: left }
      .good { background: var(--good) } .part { background: var(--part) } .bad { background: var(--bad) }
      .score { float: right; border-radius: 6px; padding: .1rem .6rem; font-size: 1rem } .quiet { opacity: .7 }
      .comment { border-left: 4px solid var(--line); padding-left: .75rem } .warning { background: var(--part); border-radius: 8px; padding: .5rem 1rem }
      .choice { margin: .25rem 0; font-size: .875rem } .choice code { user-select: all; background: #8882; border-radius: 4px; padding: .1rem .4rem; white-space: pre-wrap }
      li { margin: .25rem 0 }
      svg { display: block; max-width: 100%; height: auto; margin: 1rem auto }
      .paper { display: none } path, rect { stroke: currentColor } rect.marked { fill: var(--part) }
      polygon, text { fill: currentColor }
      </style>
      $
      </html>
      """;

  /** A whole page, which stands alone and has no script. */
  static String page(String title, Html body) {
    return of(PAGE, title, body).markup;
  }

  /** Each {@code $} stands for the next value: Html, a stream of values, or text. */
  static Html of(String template, Object... values) {
    StringBuilder markup = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf('$', from);
      append(value, markup.append(template, from, hole));
      from = hole + 1;
    }
    return new Html(markup.append(template, from, template.length()).toString());
  }

  private static void append(Object value, StringBuilder markup) {
    if (value instanceof Stream<?> values) {
      values.forEachOrdered(each -> append(each, markup));
    } else {
      markup.append(
          value instanceof Html html
              ? html.markup
              : Xml.escaped(Prose.printable(value.toString())));
    }
  }

  static Html list(List<?> items) {
    return items.isEmpty()
        ? NONE
        : of("<ul>$</ul>\n", items.stream().map(item -> of("<li>$</li>", item)));
  }
}
