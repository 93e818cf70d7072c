package nerode.formats.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Nesting;
import nerode.formats.common.Notes;
import nerode.formats.common.Unreadable;
import nerode.text.Prose;
import nerode.text.SourceText;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML from SnakeYAML Engine's events, so that no tag makes an object of any kind. */
public final class YamlData {
  /** The parser copies its buffer at each refill, so a long token needs a large one. */
  private static final int LARGEST_BUFFER = 1 << 20;

  /** {@code delta:}. */
  private static final Pattern DELTA = Pattern.compile("(delta|transitions)\\h*+:");

  /** {@code q0:} or {@code a: q1}, with no arrow. */
  private static final Pattern ENTRY = Pattern.compile("[^:>→]++:[^>→]*+");

  /** The start of {@code q0: {a: q1}} or of {@code - [q0, a, q1]}. */
  private static final Pattern FLOW = Pattern.compile("[^:]++:\\s*+\\{[^:>→]++:|-\\s++\\[");

  private final Iterator<Event> events;

  /** By code point, as the parser counts. A # is a comment only outside these. */
  private final BitSet withinScalars = new BitSet();

  private YamlData(String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.min(LARGEST_BUFFER, text.length() + 2))
            .build();
    events = new Parse(settings).parseString(text).iterator();
  }

  /** Nerode reads the heading "delta:" too, but not a mapping of mappings under it. */
  public static boolean fits(ForeignFile file) {
    if (file.hasOwnStatements()) {
      return false;
    }
    SourceText text = file.lines();
    int heading = 0;
    while (heading < text.lineCount() && !DELTA.matcher(text.line(heading)).lookingAt()) {
      heading++;
    }
    int rowIndent = 0;
    for (int line = heading;
        line < text.lineCount() && line < heading + ForeignFile.OPENING;
        line++) {
      String source = text.line(line);
      String code = CodeLine.of(source).code();
      int indent = code.isEmpty() ? 0 : source.indexOf(code.charAt(0));
      if (FLOW.matcher(code).lookingAt()) {
        return true;
      } else if (line == heading || code.isEmpty()) {
        continue;
      } else if (indent == 0 || !ENTRY.matcher(code).matches()) {
        return false;
      } else if (rowIndent > 0 && indent > rowIndent) {
        return true;
      }
      rowIndent = indent;
    }
    return false;
  }

  static Data read(String source, Notes notes) throws Unreadable {
    // The parser takes a tab at the end of a line for indentation.
    String text =
        source
            .lines()
            .map(line -> line.replace('\u00A0', ' ').stripTrailing())
            .collect(Collectors.joining("\n"));
    try {
      YamlData reader = new YamlData(text);
      Data data = reader.readDocument();
      reader.findComments(text, notes);
      return data;
    } catch (MarkedYamlEngineException e) {
      throw new Unreadable(
          line(e.getProblemMark()), "this is not valid YAML (" + e.getProblem() + ")");
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The last two come from escapes that are out of range.
      throw new Unreadable(
          "it is not valid YAML: it contains a character or escape that YAML forbids");
    }
  }

  private Data readDocument() throws Unreadable {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      return new Data.Nothing(0);
    }
    Data data = read(events.next(), 0);
    events.next();
    Event after = events.next();
    if (after.getEventId() != Event.ID.StreamEnd) {
      throw new Unreadable(line(after.getStartMark()), "a second YAML document starts here");
    }
    return data;
  }

  /** In {@code &: q1}, the colon is an anchor's name, and no key is left. */
  private static void checkAnchor(Event event, int line) throws Unreadable {
    if (event instanceof NodeEvent node
        && node.getAnchor().filter(anchor -> anchor.getValue().startsWith(":")).isPresent()) {
      throw new Unreadable(line, "in YAML, & starts an anchor. As a symbol it stands in quotes");
    }
  }

  private Data read(Event event, int depth) throws Unreadable {
    Nesting.check(depth);
    int line = line(event.getStartMark());
    checkAnchor(event, line);
    if (event instanceof ScalarEvent scalar) {
      withinScalars.set(index(event.getStartMark()), index(event.getEndMark()));
      String text = scalar.getValue();
      return scalar.isPlain() && (text.isEmpty() || text.equals("~") || text.equals("null"))
          ? new Data.Nothing(line)
          : new Data.Scalar(text, line);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      List<Data> items = new ArrayList<>();
      for (Event item = events.next();
          item.getEventId() != Event.ID.SequenceEnd;
          item = events.next()) {
        items.add(read(item, depth + 1));
      }
      return new Data.Sequence(items, line);
    } else if (event.getEventId() != Event.ID.MappingStart) {
      throw new Unreadable(line, "YAML's aliases are not read. Write the value out");
    }
    Data.Mapping mapping = new Data.Mapping(new LinkedHashMap<>(), line);
    for (Event key = events.next(); key.getEventId() != Event.ID.MappingEnd; key = events.next()) {
      Data keyData = read(key, depth + 1);
      if (!(key instanceof ScalarEvent name)) {
        throw new Unreadable(keyData.line(), "a key must be a name, not a list or a mapping");
      }
      mapping.put(name.getValue(), read(events.next(), depth + 1));
    }
    return mapping;
  }

  /** A comment that ends a line is given with that line, as the translation has no such line. */
  private void findComments(String text, Notes notes) {
    int index = 0;
    int number = 0;
    for (String line : text.split("\n", -1)) {
      int column = 0;
      for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1), column++) {
        if (line.charAt(at) == '#' && !withinScalars.get(index + column)) {
          String code = line.substring(0, at).strip().replaceFirst("^- +", "");
          notes.addComment(
              number,
              line.substring(at + 1).strip()
                  + (code.isEmpty() ? "" : " (" + Prose.shorten(code, 40) + ")"));
          break;
        }
      }
      index += line.codePointCount(0, line.length()) + 1;
      number++;
    }
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0);
  }

  private static int index(Optional<Mark> mark) {
    return mark.map(Mark::getIndex).orElse(0);
  }
}
