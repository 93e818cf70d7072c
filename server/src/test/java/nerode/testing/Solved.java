package nerode.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.explain.PageFormat;
import nerode.explain.Topic;
import nerode.explain.topics.Explanation;
import nerode.explain.topics.Question;
import nerode.model.Alphabet;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.Names;

/**
 * An explanation as a test reads it. Random automata have the symbols a, b, c and states q0, q1, …
 */
public record Solved(Explanation explanation) {
  public static Solved of(Topic topic, Language language, String... arguments) {
    String input = arguments.length == 1 ? arguments[0] : null;
    return new Solved(
        topic.answer(new Question(language, List.of(arguments), input, null), Budget.standard()));
  }

  public static Solved of(Topic topic, Language left, Language right) {
    return new Solved(topic.answer(new Question(left, List.of(), null, right), Budget.standard()));
  }

  /** Every topic that applies, with arguments taken from the automaton itself. */
  public static List<Solved> everyTopic(Machine machine, String input) {
    List<String> states =
        List.of(machine.states().get(0), machine.states().get(machine.states().size() - 1));
    return Arrays.stream(Topic.values())
        .filter(topic -> topic.appliesTo(machine))
        .map(
            topic ->
                new Solved(
                    topic.answer(new Question(machine, states, input, machine), Budget.standard())))
        .toList();
  }

  public static Machine file(String text) {
    return Lookup.machine(Lookup.automaton(Snapshot.of(text, "test"), null));
  }

  public static Machine known(String name) {
    return file(Fixture.resource("cases/" + name + ".dfa"));
  }

  public static Machine machine(Plain plain) {
    Nfa graph = plain.toNfa();
    return new Machine(
        "random",
        !graph.isDeterministic(),
        alphabet(plain.symbols),
        Names.numbered(plain.size),
        graph);
  }

  public static Alphabet alphabet(int size) {
    return new Alphabet(List.of("a", "b", "c").subList(0, size));
  }

  public static int[] word(List<String> symbols) {
    return symbols == null ? null : alphabet(3).encode(symbols);
  }

  /** The trap is numbered after the other states, as in {@link Plain}. */
  public static int state(Plain plain, String name) {
    return name.equals("∅") ? plain.size : Integer.parseInt(name.substring(1));
  }

  public static int walk(Plain dfa, int from, int[] word) {
    return dfa.run(Set.of(from), word).stream().findFirst().orElse(dfa.size);
  }

  public static int start(Plain dfa) {
    return dfa.starts.iterator().next();
  }

  /** Read back from the JSON, so that what is tested is what is printed. */
  public <T> T findings(Class<T> type) {
    return new Gson().fromJson(PageFormat.JSON.render(explanation), type);
  }

  public JsonObject json() {
    return findings(JsonObject.class);
  }

  /** The text, with each run of spaces and line ends as one space. */
  public String prose() {
    return PageFormat.TEXT.render(explanation).replaceAll("\\s+", " ");
  }

  public String conclusion() {
    return prose().replaceFirst(".* Conclusion -+ ", "").strip();
  }

  /** The given fields have these values; the JSON may be written leniently. */
  public Solved has(String fields) {
    assertThat(json().asMap())
        .containsAllEntriesOf(JsonParser.parseString(fields).getAsJsonObject().asMap());
    return this;
  }
}
