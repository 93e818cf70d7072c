package nerode.formats.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.formats.common.LabelList;
import nerode.formats.common.Unreadable;
import nerode.model.Arrow;
import nerode.syntax.StringLiteral;
import nerode.text.Markup;

/** The tool that wrote a JSON file, where it has rules of its own for names and labels. */
enum DataTool {
  AUTOMATARIUM,
  FSM_DESIGNER,
  ANY;

  /** {@code [a-z]}, with its ends as groups, or one character. */
  private static final Pattern RANGE_OR_CHARACTER =
      Pattern.compile("\\[([0-9a-zA-Z])-([0-9a-zA-Z])]|\\S");

  private static final String RANGE_ORDER =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  static DataTool of(Map<String, Data> fields) {
    if (fields.containsKey("projectType")
        || (fields.get("config") instanceof Data.Mapping config
            && config.entries().containsKey("statePrefix"))) {
      return AUTOMATARIUM;
    }
    boolean isDesigner =
        fields.get("nodes") instanceof Data.Sequence nodes
            && fields.containsKey("links")
            && nodes.items().stream()
                .allMatch(
                    node ->
                        node instanceof Data.Mapping each
                            && each.entries().containsKey("isAcceptState"));
    return isDesigner ? FSM_DESIGNER : ANY;
  }

  List<String> symbols(Data label) throws Unreadable {
    return switch (this) {
      case AUTOMATARIUM -> characters(label);
      case FSM_DESIGNER -> LabelList.loose(Markup.plainLatex(label.flattened()));
      case ANY -> List.of(label.flattened());
    };
  }

  /** To Automatarium each character of a label is a symbol, and [a-z] is a range. */
  private static List<String> characters(Data label) throws Unreadable {
    String text = label.flattened();
    if (text.contains("!") && text.indexOf('!') < text.length() - 1) {
      throw new Unreadable(
          label.line(),
          "Automatarium's "
              + Unreadable.quote(text)
              + " is any other character, and the file has no alphabet. List the symbols");
    }
    List<String> symbols = new ArrayList<>();
    for (Matcher match = RANGE_OR_CHARACTER.matcher(text); match.find(); ) {
      symbols.addAll(
          match.group(1) == null ? List.of(match.group()) : range(match.group(1), match.group(2)));
    }
    return text.isBlank() ? List.of(Arrow.EPSILON) : symbols;
  }

  private static List<String> range(String from, String to) {
    int first = RANGE_ORDER.indexOf(from);
    return StringLiteral.split(
        RANGE_ORDER.substring(first, Math.max(first, RANGE_ORDER.indexOf(to) + 1)), true);
  }
}
