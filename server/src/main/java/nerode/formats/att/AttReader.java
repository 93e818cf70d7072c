package nerode.formats.att;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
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
    for (int line = 0; line < file.lines().lineCount(); line++) {
      String code = file.lines().line(line).strip();
      if (!code.isEmpty() && !LINE.matcher(code).matches()) {
        return false;
      }
      String[] fields = fields(code);
      if (!hasArc && fields.length > 0) {
        first.add(fields[0]);
      }
      hasFinal |= fields.length == 1 || (fields.length == 2 && hasArc);
      hasArc |= fields.length > 2;
    }
    return hasArc && hasFinal && first.size() == 1;
  }

  /** Some courses end such a list with the start state, and then the accepting one. */
  private void warnOfClosingStart(List<String[]> lines) {
    List<String[]> filled = lines.stream().filter(fields -> fields.length > 0).toList();
    List<String[]> finals = filled.stream().filter(fields -> fields.length <= 2).toList();
    if (finals.size() == 2
        && filled.indexOf(finals.get(0)) == filled.size() - 2
        && finals.get(0)[0].equals(filled.get(0)[0])) {
      builder.warn(
          new Warning(
              lines.indexOf(finals.get(0)),
              "This line is read as in AT&T text: it makes the start state accept. If it only names the start state, remove it"));
    }
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    AttReader reader = new AttReader(file.lines());
    for (int line = 0; line < file.lines().lineCount(); line++) {
      String[] fields = fields(file.lines().line(line));
      if (fields.length > 0) {
        reader.add(fields, line);
      }
    }
    if (!file.isNamedAsOwn()
        && !file.naming().fileName().toLowerCase(Locale.ROOT).endsWith(".att")) {
      reader.warnOfClosingStart(reader.lines().toList());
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
            .anyMatch(fields -> fields.length == 5 || (fields.length == 4 && !isNumber(fields[3])))
        || lines()
            .noneMatch(
                fields ->
                    fields.length == 3
                        || (fields.length == 4
                            && (!isNumber(fields[2]) || fields[3].contains("."))));
  }

  private Stream<String[]> lines() {
    return IntStream.range(0, text.lineCount()).mapToObj(line -> fields(text.line(line)));
  }

  /** What stands between spaces and tabs. */
  private static String[] fields(String line) {
    String code = line.strip();
    List<String> fields = new ArrayList<>(4);
    for (int start = 0, end = 0; end <= code.length(); end++) {
      if (end == code.length() || code.charAt(end) == ' ' || code.charAt(end) == '\t') {
        if (end > start) {
          fields.add(code.substring(start, end));
        }
        start = end + 1;
      }
    }
    return fields.toArray(new String[0]);
  }

  private boolean hasAnOutput(String[] fields) {
    if (fields.length > 3 && hasOutputs == null) {
      hasOutputs = haveOutputs();
    }
    return fields.length > 3 && Boolean.TRUE.equals(hasOutputs);
  }

  private void add(String[] fields, int line) throws Unreadable {
    if (fields.length > 5 || fields[0].equals("--")) {
      throw new Unreadable(
          line,
          "a line is source, target and symbol, or a final state, and a file has one automaton");
    }
    int source = builder.stateNamed(fields[0], line);
    boolean hasAnOutput = hasAnOutput(fields);
    int arcFields = hasAnOutput ? 4 : 3;
    int weightAt = fields.length <= 2 ? 1 : arcFields;
    boolean exists = weightAt >= fields.length || readWeight(fields[weightAt], line);

    if (hasAnOutput && !symbol(fields[2]).equals(symbol(fields[3]))) {
      throw Unreadable.otherKind("a transducer, whose outputs differ from its inputs");
    } else if (fields.length > 2) {
      int target = builder.stateNamed(fields[1], line);
      if (exists) {
        builder.addMove(source, symbolOfArc(fields[2], line), target);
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
