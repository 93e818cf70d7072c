package nerode.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser.LabelContext;
import nerode.grammar.LineParser.NameContext;
import org.antlr.v4.runtime.Token;

/** Turns tokens into names, giving each distinct text one number and one String. */
final class NameTable {
  /** Each text's last use. Lines of a generated file line up, and can then share that object. */
  private final Map<String, Name> latest = new HashMap<>();

  int size() {
    return latest.size();
  }

  Name name(String text, Name.Spelled spelled, int start, int end) {
    Name known = latest.get(text);
    if (known != null
        && known.spelled() == spelled
        && known.start() == start
        && known.end() == end) {
      return known;
    }
    Name name =
        known == null
            ? new Name(text, size(), spelled, start, end)
            : new Name(known.text(), known.id(), spelled, start, end);
    latest.put(name.text(), name);
    return name;
  }

  Name name(Token token) {
    boolean quoted = token.getType() == LineLexer.QUOTED;
    String text =
        quoted
            ? Quoting.unquoted(token.getText(), token.getStartIndex())
            : Quoting.normalized(token.getText());
    return name(
        text,
        quoted ? Name.Spelled.QUOTED : Name.Spelled.ofBare(text),
        token.getStartIndex(),
        token.getStopIndex() + 1);
  }

  Name name(NameContext context) {
    return name(context.start);
  }

  List<Name> names(List<NameContext> contexts) {
    Name[] names = new Name[contexts.size()];
    Arrays.setAll(names, index -> name(contexts.get(index)));
    return List.of(names);
  }

  List<Label> labels(List<LabelContext> contexts) {
    Label[] labels = new Label[contexts.size()];
    for (int index = 0; index < labels.length; index++) {
      LabelContext label = contexts.get(index);
      labels[index] =
          label.getChildCount() == 1
              ? name(label.start)
              : new Range(name(label.start), name(label.stop));
    }
    return List.of(labels);
  }
}
