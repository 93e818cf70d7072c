package nerode.formats.jflap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelList;
import nerode.formats.common.Labels;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.model.Point;
import nerode.syntax.MachineKind;
import nerode.syntax.Vocabulary;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Reads the finite automata of JFLAP 4 to 7.1 (.jff) and of JFLAP 8 (.jflap). */
public final class JflapReader {
  /** {@code -12.5}. */
  private static final Pattern COORDINATE = Pattern.compile("-?\\d{1,9}(\\.\\d{1,20})?");

  /** Starts the comment in which Nerode keeps what JFLAP has no place for. */
  static final String ALPHABET_COMMENT = "Nerode alphabet: ";

  private static final List<String> STOCK_COMMENTS =
      List.of("Created with ", "The list of ", "The regular expression", ALPHABET_COMMENT);

  private static final Map<String, String> OTHER_XML =
      Map.of(
          "svg",
          "an SVG picture",
          "graphml",
          "GraphML",
          "scxml",
          "SCXML",
          "mxfile",
          "a draw.io drawing",
          "html",
          "an HTML page",
          "automaton",
          "the XML of Automata Tutor or Vaucanson",
          "fsmxml",
          "Vaucanson's FSM XML");

  private static final Map<String, MachineKind> WITH_OUTPUTS =
      Map.of(
          "mealy",
          MachineKind.MEALY,
          "mealy_machine",
          MachineKind.MEALY,
          "moore",
          MachineKind.MOORE,
          "moore_machine",
          MachineKind.MOORE);

  private static final Map<String, String> OTHER_KINDS =
      Map.ofEntries(
          Map.entry("pda", "a pushdown automaton"),
          Map.entry("turing", "a Turing machine"),
          Map.entry("turingbb", "a Turing machine"),
          Map.entry("tm", "a Turing machine"),
          Map.entry("grammar", "a grammar"),
          Map.entry("lsystem", "an L-system"),
          Map.entry("regular pumping lemma", "a pumping lemma game"),
          Map.entry("context-free pumping lemma", "a pumping lemma game"));

  /** The first tag of JFLAP's XML, or of another that is known by sight. */
  private static final Pattern OPENING =
      Pattern.compile("<(\\?xml|structure|svg |graphml|scxml|mxfile|html|automaton|!--|!DOCTYPE)");

  private final ImportBuilder draft = new ImportBuilder();
  private final Map<String, Integer> byId = new HashMap<>();
  private final List<JflapLabels.LabelledEdge> moves = new ArrayList<>();
  private final List<String> alphabet = new ArrayList<>();

  private final Set<String> unread = new HashSet<>();

  private final boolean isListed;

  private JflapReader(boolean isListed) {
    this.isListed = isListed;
  }

  public static boolean fits(ForeignFile file) {
    return file.opensWith(OPENING);
  }

  public static Imported read(ForeignFile file) throws IOException {
    XmlReader.Document document = XmlReader.read(file.text());
    XmlElement root = document.root();
    if (!root.name().equals("structure")) {
      String other = OTHER_XML.get(root.name().toLowerCase(Locale.ROOT));
      throw new Unreadable(
          other != null
              ? "it is " + other + ", which Nerode does not read"
              : "it is XML, but not a JFLAP file: those start with <structure>");
    }
    boolean version8 = !root.attribute("type").isEmpty();
    XmlElement content = version8 ? contentOfVersion8(root) : root;
    String kind = (version8 ? content.attribute("type") : root.textOf("type")).strip();
    List<String> comments =
        document.comments().stream()
            .filter(comment -> STOCK_COMMENTS.stream().noneMatch(comment.strip()::startsWith))
            .toList();
    if (kind.equals("re")) {
      return JflapRegex.read(root, comments, file);
    } else if (!kind.equals(version8 ? "fsa" : "fa") && !WITH_OUTPUTS.containsKey(kind)) {
      throw new Unreadable(
          kind.isEmpty()
              ? "it has no <type>, so it does not say what it contains"
              : "it contains "
                  + OTHER_KINDS.getOrDefault(kind, "a JFLAP " + Unreadable.quote(kind))
                  + ", not a finite automaton");
    }
    JflapReader reader = new JflapReader(file.options().labels() == Labels.LIST);
    comments.forEach(reader.draft.notes::add);
    Optional.ofNullable(WITH_OUTPUTS.get(kind)).ifPresent(reader.draft.outputs::declare);
    if (version8) {
      reader.readVersion8(root, content);
    } else {
      document.comments().stream()
          .filter(comment -> comment.startsWith(ALPHABET_COMMENT))
          .map(comment -> LabelList.strict(comment.substring(ALPHABET_COMMENT.length())))
          .forEach(reader.alphabet::addAll);
      XmlElement automaton = root.first("automaton");
      reader.readVersion7(automaton == null ? root : automaton);
    }
    reader.addMoves(file.options(), version8);
    return reader.draft.finish(file.name(), file.options());
  }

  private void readVersion7(XmlElement automaton) throws Unreadable {
    int start = -1;
    for (XmlElement element : automaton.all("state")) {
      int state = addState(element.attribute("id"), element.attribute("name"), element.line());
      draft.notes.addAbout(state, element.textOf("label"));
      if (element.first("final") != null) {
        draft.markAccepting(state);
      }
      warnOfUnreadMarks(element);
      if (draft.outputs.kind() == MachineKind.MOORE) {
        draft.outputs.add(state, null, element.textOf("output"));
      }
      place(state, element);
      if (element.first("initial") != null) {
        if (start >= 0) {
          draft.warn(
              new Warning(
                  element.line(), "Several states are initial. As in JFLAP, only the last counts"));
        }
        start = state;
      }
    }
    if (start >= 0) {
      draft.markStart(start);
    }
    for (XmlElement move : automaton.all("transition")) {
      warnOfUnread(
          move,
          "from",
          "to",
          "read",
          "controlx",
          "controly",
          draft.outputs.kind() == null ? "" : "transout");
      XmlElement read = move.first("read");
      addMove(move.textOf("from"), move.textOf("to"), read == null ? move : read);
      if (draft.outputs.kind() == MachineKind.MEALY) {
        JflapLabels.LabelledEdge added = moves.get(moves.size() - 1);
        addOutput(added.from(), added.label(), move.textOf("transout"));
      }
    }
    automaton.all("note").forEach(note -> draft.notes.add(note.textOf("text")));
  }

  /** To JFLAP, {@code <final>false</final>} accepts and {@code <accepting/>} does not. */
  private void warnOfUnreadMarks(XmlElement state) {
    warnOfUnread(
        state,
        "final",
        "initial",
        "x",
        "y",
        "label",
        draft.outputs.kind() == MachineKind.MOORE ? "output" : "");
    Stream.concat(state.all("final").stream(), state.all("initial").stream())
        .filter(mark -> !mark.text().isBlank() && !Vocabulary.YES.has(mark.text().strip()))
        .forEach(mark -> warnAsInJflap(mark, "counts whatever its text is"));
  }

  private void warnOfUnread(XmlElement parent, String... known) {
    for (XmlElement child : parent.children()) {
      if (!Arrays.asList(known).contains(child.name()) && unread.add(child.name())) {
        warnAsInJflap(child, "is left out");
      }
    }
  }

  private void warnAsInJflap(XmlElement element, String reading) {
    draft.warn(
        new Warning(
            element.line(), "As in JFLAP, <" + Prose.shorten(element.name(), 40) + "> " + reading));
  }

  /** The automaton stands inside the structures of the editor's window. */
  private static XmlElement contentOfVersion8(XmlElement root) {
    XmlElement content = root;
    for (XmlElement inner = root.first("structure");
        inner != null
            && (content.attribute("type").endsWith("_panel")
                || content.attribute("type").endsWith("_graph"));
        inner = inner.first("structure")) {
      content = inner;
    }
    return content;
  }

  private void readVersion8(XmlElement root, XmlElement automaton) throws Unreadable {
    part(automaton, "input_alph").forEach(symbol -> alphabet.add(symbol.text()));
    for (XmlElement state : part(automaton, "state_set")) {
      addState(state.textOf("id"), state.textOf("name"), state.line());
    }
    for (XmlElement state : part(automaton, "start_state")) {
      // JFLAP writes an empty element where no state is initial.
      if (!idOf(state).isBlank()) {
        draft.markStart(state(idOf(state), state.line()));
      }
    }
    for (XmlElement state : part(automaton, "final_states")) {
      draft.markAccepting(state(idOf(state), state.line()));
    }
    for (XmlElement move : part(automaton, "transition_set")) {
      XmlElement input = move.first("input");
      addMove(idOf(move.first("from")), idOf(move.first("to")), input == null ? move : input);
    }
    readOutputsOfVersion8(automaton);
    root.all("state_point_map").stream()
        .flatMap(map -> map.children().stream())
        .forEach(each -> place(byId.get(each.textOf("state").strip()), each.first("point")));
    Stream.concat(root.all("state_label_map").stream(), root.all("note_map").stream())
        .flatMap(map -> map.children().stream())
        .forEach(note -> draft.notes.add(words(note).collect(Collectors.joining(": "))));
  }

  private void readOutputsOfVersion8(XmlElement automaton) throws Unreadable {
    for (XmlElement function : part(automaton, "output_set")) {
      int state = state(idOf(function.first("state")), function.line());
      if (draft.outputs.kind() == MachineKind.MEALY) {
        addOutput(state, function.textOf("input"), function.textOf("output"));
      } else if (draft.outputs.kind() == MachineKind.MOORE) {
        draft.outputs.add(state, null, function.textOf("output"));
      }
    }
  }

  private void addOutput(int state, String label, String output) {
    symbolsWithOutputs(label).forEach(symbol -> draft.outputs.add(state, symbol, output));
  }

  /** An output belongs to one step, so a label such as 01 is one symbol here, and not a string. */
  private List<String> symbolsWithOutputs(String label) {
    return isListed && !alphabet.contains(label) ? LabelList.loose(label) : List.of(label);
  }

  private void addMoves(ImportOptions options, boolean version8) {
    if (draft.outputs.kind() == null) {
      new JflapLabels(draft, options, alphabet, version8).add(moves);
      return;
    }
    alphabet.forEach(draft::declare);
    Set<String> seen = new HashSet<>(alphabet);
    for (JflapLabels.LabelledEdge move : moves) {
      symbolsWithOutputs(move.label())
          .forEach(symbol -> draft.addMove(move.from(), symbol, move.to()));
      if (options.labels() == null
          && LabelList.loose(move.label()).size() > 1
          && seen.add(move.label())) {
        draft.warn(
            Warning.aboutLabel(
                move.line(),
                move.label(),
                "one symbol",
                Labels.LIST,
                options.names(),
                "reads it as a list"));
      }
    }
  }

  private void place(@Nullable Integer state, @Nullable XmlElement point) {
    if (state != null
        && point != null
        && Stream.of("x", "y")
            .allMatch(axis -> COORDINATE.matcher(point.textOf(axis).strip()).matches())) {
      draft.place(
          state,
          new Point(Double.parseDouble(point.textOf("x")), Double.parseDouble(point.textOf("y")))
              .times(1.0 / JflapWriter.PIXELS_PER_STEP));
    }
  }

  /** The text within an element, apart from coordinates. */
  private static Stream<String> words(XmlElement element) {
    return element.children().isEmpty()
        ? Stream.of(element.text()).filter(text -> !text.isBlank())
        : element.children().stream()
            .filter(child -> !child.name().equals("x") && !child.name().equals("y"))
            .flatMap(JflapReader::words);
  }

  private static List<XmlElement> part(XmlElement automaton, String type) {
    return automaton.children().stream()
        .filter(child -> child.attribute("type").equals(type))
        .flatMap(child -> child.children().stream())
        .toList();
  }

  private static String idOf(@Nullable XmlElement state) {
    return state == null ? "" : state.textOf("id");
  }

  private int addState(String id, String name, int line) throws Unreadable {
    if (id.isBlank()) {
      throw new Unreadable(line, "this state has no id");
    }
    int state = draft.addState(name.isEmpty() ? "q" + id.strip() : name, line);
    if (byId.put(id.strip(), state) != null) {
      throw new Unreadable(line, "two states have the id " + Unreadable.quote(id));
    }
    return state;
  }

  private void addMove(String from, String to, XmlElement label) throws Unreadable {
    moves.add(
        new JflapLabels.LabelledEdge(
            state(from, label.line()), label.text(), state(to, label.line()), label.line()));
  }

  private int state(String id, int line) throws Unreadable {
    Integer state = byId.get(id.strip());
    if (state == null) {
      throw new Unreadable(
          line,
          id.isBlank()
              ? "this does not say which state it means"
              : "no state has the id " + Unreadable.quote(id));
    }
    return state;
  }
}
