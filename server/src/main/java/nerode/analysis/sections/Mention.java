package nerode.analysis.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.Range;
import nerode.syntax.Regex;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Statement.Declaration;
import nerode.syntax.Transition;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text, and what it names.
 *
 * @param inRegex whether it is a symbol in a regex, where symbols are written differently
 */
public record Mention(Kind kind, Name name, int line, boolean inRegex) {
  public enum Kind {
    STATE,
    SYMBOL,
    AUTOMATON,
    OUTPUT
  }

  public Span span() {
    return name.on(line);
  }

  /** The mentions on a line, from left to right. The two ends of a range count as symbols. */
  public static List<Mention> on(Section section, int line) {
    List<Mention> mentions = new ArrayList<>();
    BiConsumer<Kind, Name> add = (kind, name) -> mentions.add(new Mention(kind, name, line, false));
    Statement statement = section.file().statement(line);
    section.sourcesOn(line).forEach(source -> add.accept(Kind.STATE, source));
    if (statement instanceof Transition transition) {
      transition.targets().forEach(name -> add.accept(Kind.STATE, name));
    } else if (statement instanceof Row && !section.tables().isHeader(line)) {
      section
          .tables()
          .cells(line)
          .forEach(cell -> Name.among(cell.items()).forEach(name -> add.accept(Kind.STATE, name)));
    } else if (statement instanceof Declaration declaration && declaration.key().listsStates()) {
      declaration.names().forEach(name -> add.accept(Kind.STATE, name));
    } else if (statement instanceof Statement.Heading heading && heading.name() != null) {
      add.accept(Kind.AUTOMATON, heading.name());
    } else if (statement instanceof Statement.Layout layout) {
      layout.places().forEach(each -> add.accept(Kind.STATE, each.state()));
    } else if (statement instanceof Expectation.States states) {
      add.accept(Kind.STATE, states.left());
      add.accept(Kind.STATE, states.right());
    }
    addOutputs(section, line, add);
    Expression expression = section.expressionOn(line);
    if (expression != null) {
      expression.references().forEach(name -> add.accept(Kind.AUTOMATON, name));
    }
    forEachSymbolLabel(
        section,
        line,
        (label, inRegex) -> {
          for (Name name :
              label instanceof Range range
                  ? List.of(range.from(), range.to())
                  : List.of((Name) label)) {
            if (name.isSymbol() || label instanceof Range) {
              mentions.add(new Mention(Kind.SYMBOL, name, line, inRegex));
            }
          }
        });
    mentions.sort(Comparator.comparingInt(mention -> mention.name.start()));
    return mentions;
  }

  /** Also the states on a line of outputs. */
  private static void addOutputs(Section section, int line, BiConsumer<Kind, Name> add) {
    if (!section.kind().hasOutputs()) {
      return;
    }
    Statement statement = section.file().statement(line);
    List<@Nullable Output> outputs = new ArrayList<>();
    section.stateOutputsOn(line).forEach(each -> outputs.add(each.output()));
    if (statement instanceof Statement.StateOutputs written) {
      written.items().forEach(each -> add.accept(Kind.STATE, each.state()));
    } else if (statement instanceof Transition transition) {
      outputs.add(transition.output());
    } else if (statement instanceof Expectation.Gives gives) {
      gives.outputs().symbols().forEach(name -> add.accept(Kind.OUTPUT, name));
    } else {
      section.forEachMove(line, move -> outputs.add(move.output()));
    }
    for (Output output : outputs) {
      if (output != null && output.name() != null) {
        add.accept(Kind.OUTPUT, output.name());
      }
    }
  }

  /**
   * Visits all that stands where a symbol does, keywords too, and says whether it is in a regex.
   */
  public static void forEachSymbolLabel(
      Section section, int line, BiConsumer<Label, Boolean> visitor) {
    Consumer<Label> plain = label -> visitor.accept(label, false);
    Statement statement = section.file().statement(line);
    if (statement instanceof Transition transition) {
      transition.labels().forEach(plain);
    } else if (statement instanceof Row && section.tables().isHeader(line)) {
      section.tables().cells(line).forEach(cell -> cell.items().forEach(plain));
    } else if (statement instanceof Declaration declaration && declaration.key() == Key.ALPHABET) {
      declaration.items().forEach(plain);
    } else if (statement instanceof Expectation expectation) {
      expectation.inputs().forEach(string -> string.symbols().forEach(plain));
    }
    Expression whole = section.expressionOn(line);
    if (whole != null) {
      whole.forEach(
          expression -> {
            if (expression instanceof Regex regex) {
              regex.labels().forEach(label -> visitor.accept(label, true));
            } else if (expression instanceof Expression.Call call) {
              call.mappings().forEach(mapping -> plain.accept(mapping.symbol()));
              call.strings().forEach(string -> string.symbols().forEach(plain));
            }
          });
    }
  }
}
