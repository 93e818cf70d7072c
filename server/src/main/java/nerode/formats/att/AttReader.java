package nerode.formats.att;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.model.Arrow;
import nerode.syntax.Signs;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the AT&amp;T text of OpenFst, HFST and foma: an arc or a final state to a line, with the
 * start state first.
 */
public final class AttReader {
  /** {@code 2}, {@code -.5} or {@code 1.5e-3}. */
  private static final Pattern NUMBER = Pattern.compile("-?(\\d*+\\.)?\\d++(e[-+]?\\d++)?");

  static final Map<String, String> SPECIAL =
      Map.of("<eps>", "", "@0@", "", "@_EPSILON_SYMBOL_@", "", "@_SPACE_@", " ", "@_TAB_@", "\t");

  /** {@code 0 1 a}, with up to two further fields, or a final state with any weight. */
  private static final Pattern LINE =
      Pattern.compile("\\d++(\\s++\\d++(\\s++\\S++){1,3}|\\s++(-?[\\d.]++|Infinity))?");

  private final ImportBuilder builder;
  private final SourceText text;

  /** By the fields that stand for them. */
  private final Map<String, String> symbols = new HashMap<>();

  private boolean isWeighted;

  /** Worked out at the first line that has a fourth field. */
  private @Nullable Boolean hasOutputs;

  private AttReader(SourceText text) {
    this.text = text;
    builder = new ImportBuilder(text.lineCount());
  }

  /**
   * Three bare numbers may be a transition in another order, so it takes a final state too. Above
   * the arcs only the start state may stand: other short lines are a course's declarations.
   */
  public static boolean fits(ForeignFile file) {
    boolean hasArc = false;
    boolean hasFinal = false;
    Set<String> first = new HashSet<>();
    AttFields fields = new AttFields(file.lines());
    for (int line = 0; line < file.lines().lineCount(); line++) {
      String code = file.lines().line(line).strip();
      if (!code.isEmpty() && !LINE.matcher(code).matches()) {
        return false;
      }
      fields.of(line);
      if (!hasArc && fields.count() > 0) {
        first.add(fields.get(0));
      }
      hasFinal |= fields.count() == 1 || (fields.count() == 2 && hasArc);
      hasArc |= fields.count() > 2;
    }
    return hasArc && hasFinal && first.size() == 1;
  }

  /** Some courses end such a list with the start state, and then the accepting one. */
  private void warnOfClosingStart() {
    AttFields fields = new AttFields(text);
    int[] filled =
        IntStream.range(0, text.lineCount()).filter(line -> fields.of(line).count() > 0).toArray();
    int[] finals = Arrays.stream(filled).filter(line -> fields.of(line).count() <= 2).toArray();
    if (finals.length == 2
        && finals[0] == filled[filled.length - 2]
        && fields.of(finals[0]).get(0).equals(fields.of(filled[0]).get(0))) {
      builder.warn(
          new Warning(
              finals[0],
              "This line is read as in AT&T text: it makes the start state accept. If it only names the start state, remove it"));
    }
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    AttReader reader = new AttReader(file.lines());
    AttFields fields = new AttFields(file.lines());
    for (int line = 0; line < file.lines().lineCount(); line++) {
      if (fields.of(line).count() > 0) {
        reader.add(fields, line);
      }
    }
    if (!file.isNamedAsOwn()
        && !file.naming().fileName().toLowerCase(Locale.ROOT).endsWith(".att")) {
      reader.warnOfClosingStart();
    }
    reader.builder.markStart(0);
    if (reader.isWeighted) {
      reader.builder.warn(new Warning(0, "The weights are left out"));
    }
    if (file.options().labels() == null
        && reader.symbols.containsValue("0")
        && reader.symbols.values().stream().allMatch(symbol -> symbol.matches("\\d+"))) {
      reader.builder.warn(
          new Warning(
              0,
              "The label 0 is read as a symbol. To OpenFst with no symbol table it is ε, which is written <eps>"));
    }
    return reader.builder.finish(file.name(), file.options());
  }

  /**
   * A fourth field is an output if it ever repeats the input or is no number, and otherwise a
   * weight.
   */
  private boolean haveOutputs() {
    return lines()
            .anyMatch(
                fields -> fields.count() == 5 || (fields.count() == 4 && !isNumber(fields.get(3))))
        || lines()
            .noneMatch(
                fields ->
                    fields.count() == 3
                        || (fields.count() == 4
                            && (!isNumber(fields.get(2)) || fields.get(3).contains("."))));
  }

  /** Each stands only until the next is taken. */
  private Stream<AttFields> lines() {
    return IntStream.range(0, text.lineCount()).mapToObj(new AttFields(text)::of);
  }

  private boolean hasAnOutput(AttFields fields) {
    if (fields.count() > 3 && hasOutputs == null) {
      hasOutputs = haveOutputs();
    }
    return fields.count() > 3 && Boolean.TRUE.equals(hasOutputs);
  }

  private void add(AttFields fields, int line) throws Unreadable {
    if (fields.count() > 5 || fields.get(0).equals("--")) {
      throw new Unreadable(
          line,
          "a line is source, target and symbol, or a final state, and a file has one automaton");
    }
    int source = fields.state(0, builder);
    boolean hasAnOutput = hasAnOutput(fields);
    int arcFields = hasAnOutput ? 4 : 3;
    int weightAt = fields.count() <= 2 ? 1 : arcFields;
    boolean exists = weightAt >= fields.count() || readWeight(fields.get(weightAt), line);

    if (hasAnOutput && !symbol(fields.get(2)).equals(symbol(fields.get(3)))) {
      throw Unreadable.otherKind("a transducer, whose outputs differ from its inputs");
    } else if (fields.count() > 2) {
      int target = fields.state(1, builder);
      if (exists) {
        builder.addMove(source, symbolOfArc(fields.get(2), line), target);
      }
    } else if (exists) {
      builder.markAccepting(source);
    }
  }

  private String symbolOfArc(String field, int line) {
    String known = symbols.get(field);
    if (known != null) {
      return known;
    }
    String symbol = symbol(field);
    symbols.put(field, symbol);
    builder.noteLabel(symbol, line);
    if (!symbol.isEmpty() && Signs.looksLikeEpsilon(symbol)) {
      builder.warn(
          new Warning(line, symbol + " is read as an ordinary symbol. An ε-move is written <eps>"));
    }
    return symbol;
  }

  /** Returns false for an infinite weight, which says that there is no such arc or final state. */
  private boolean readWeight(String weight, int line) throws Unreadable {
    if (weight.equalsIgnoreCase("inf") || weight.equalsIgnoreCase("infinity")) {
      return false;
    } else if (!isNumber(weight)) {
      throw new Unreadable(line, Unreadable.quote(weight) + " is no weight");
    }
    isWeighted |= !weight.chars().allMatch(c -> "-0.".indexOf(c) >= 0);
    return true;
  }

  static String symbol(String field) {
    if (field.equals(Signs.EPSILON) || field.equalsIgnoreCase("<epsilon>")) {
      return Arrow.EPSILON;
    }
    return SPECIAL.getOrDefault(field, field.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t"));
  }

  private static boolean isNumber(String field) {
    return NUMBER.matcher(field).matches();
  }
}
