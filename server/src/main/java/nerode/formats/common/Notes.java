package nerode.formats.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.automata.IntList;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Places;
import nerode.model.TransitionLines;

/** The notes and comments of a file, and their places in its translation. */
public final class Notes {
  private final List<String> general = new ArrayList<>();
  private final Map<Integer, List<String>> aboutStates = new HashMap<>();
  private final List<Comment> comments = new ArrayList<>();
  private final IntList moveLines = new IntList();
  private final IntList moveSources = new IntList();

  private record Comment(int line, String text) {}

  /** A note for the top of the file. */
  public void add(String text) {
    if (!text.isBlank()) {
      general.add(text.strip());
    }
  }

  public void addAbout(int state, String text) {
    if (!text.isBlank()) {
      aboutStates.computeIfAbsent(state, key -> new ArrayList<>()).add(text.strip());
    }
  }

  /** A comment among the transitions goes above the state whose transitions come next. */
  public void addComment(int line, String text) {
    if (!text.isBlank()) {
      comments.add(new Comment(line, text.strip()));
    }
  }

  /** Records that a line of the original holds transitions of a state. */
  public void movesOn(int line, int source) {
    moveLines.add(line);
    moveSources.add(source);
  }

  /** The automaton as a list, with the notes in their places. */
  Translation around(Machine machine, IntList stateLines, Places places) {
    Map<Integer, List<String>> placed = placeComments(machine.states().size());
    Translation text = new Translation();
    general.forEach(note -> text.addComment(note, 0));
    placed.getOrDefault(-1, List.of()).forEach(note -> text.addComment(note, 0));
    text.add(MachineWriter.heading(machine), 0);
    text.add(MachineWriter.alphabet(machine.alphabet()), 0);
    MachineWriter.stateDeclarations(machine).stream()
        .filter(line -> !line.equals("start:"))
        .forEach(line -> text.add(line, 0));
    boolean hasBody =
        machine.classGraph().onRepresentatives().transitions().size() > 0
            || !aboutStates.isEmpty()
            || placed.keySet().stream().anyMatch(state -> state >= 0);
    if (hasBody) {
      text.add("", 0);
    }
    TransitionLines lines = new TransitionLines(machine);
    for (int state = 0; state < machine.states().size(); state++) {
      int origin = stateLines.get(state);
      for (String note : aboutStates.getOrDefault(state, List.of())) {
        text.addComment(machine.show(state) + ": " + note, origin);
      }
      for (String note : placed.getOrDefault(state, List.of())) {
        text.addComment(note, origin);
      }
      List<String> transitions = lines.of(state);
      for (String line : transitions) {
        text.add(line, origin);
      }
      if (transitions.isEmpty()) {
        text.stateOrigins().put(machine.show(state), origin);
      }
    }
    placed
        .getOrDefault(machine.states().size(), List.of())
        .forEach(note -> text.addComment(note, 0));
    List<String> layout = places.byName().isEmpty() ? List.of() : places.lines(machine.states());
    Stream.concat(layout.isEmpty() ? Stream.empty() : Stream.of(""), layout.stream())
        .forEach(line -> text.add(line, 0));
    return text;
  }

  /** By the state that they go above: -1 for the top, and the number of states for the end. */
  private Map<Integer, List<String>> placeComments(int stateCount) {
    NavigableMap<Integer, Integer> sourceOn = new TreeMap<>();
    for (int move = 0; !comments.isEmpty() && move < moveLines.size(); move++) {
      sourceOn.putIfAbsent(moveLines.get(move), moveSources.get(move));
    }
    Map<Integer, List<String>> placed = new HashMap<>();
    for (Comment comment : comments) {
      Map.Entry<Integer, Integer> next = sourceOn.ceilingEntry(comment.line);
      boolean top = sourceOn.isEmpty() || comment.line < sourceOn.firstKey() - 1;
      int below = next == null ? stateCount : next.getValue();
      placed.computeIfAbsent(top ? -1 : below, key -> new ArrayList<>()).add(comment.text);
    }
    return placed;
  }
}
