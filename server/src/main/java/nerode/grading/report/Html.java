package nerode.grading.report;

import java.util.List;
import java.util.stream.Stream;
import nerode.text.Prose;
import nerode.text.Xml;

/** Markup that is safe to put in a page. Any other value that goes into it stays text. */
record Html(String markup) {
  static final Html NONE = new Html("");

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
