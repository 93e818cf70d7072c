package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Isomorphism;
import nerode.automata.Reachability;
import nerode.model.Alphabet;
import nerode.page.Page;
import nerode.page.Text;
import org.jspecify.annotations.Nullable;

/** The one map between two DFAs that can keep the start and commute with the transitions. */
public final class MorphismTopic {
  private static final int MOST_STATES = 200;
  private static final int UNMAPPED = -1;

  private final CompleteDfa from;
  private final CompleteDfa to;
  private final Reachability strings;
  private final int[] image;
  private final Page page;
  private final Budget budget;

  record Findings(
      boolean exists,
      @Nullable List<List<String>> map,
      @Nullable Conflict conflict,
      boolean fMap,
      boolean bMap,
      boolean onto,
      boolean oneToOne,
      boolean isomorphism) {}

  record Conflict(String state, List<List<String>> words, List<String> images) {}

  private MorphismTopic(CompleteDfa from, CompleteDfa to, Budget budget) {
    this.budget = budget;
    this.from = from;
    this.to = to;
    strings = new Reachability(from.graph());
    image = new int[from.size()];
    Arrays.fill(image, UNMAPPED);
    page = new Page("A morphism from ", from.subject.label(), " to ", to.subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    List<CompleteDfa> both =
        CompleteDfa.both(question, MOST_STATES, "states in each DFA of a morphism", budget);
    return new MorphismTopic(both.get(0), both.get(1), budget).write();
  }

  private Explanation write() {
    page.say(
        "A morphism $h$ maps the states of a DFA $M$ to those of a DFA $N$. It keeps the start, and"
            + " it commutes with the transitions: $h(δ(q, a)) = δ(h(q), a)$. This leaves no choice."
            + " If a string leads $M$ to $q$, then $h(q)$ is where that string leads $N$. So $h$ is"
            + " built outwards from the start, until all reachable states are mapped or one would"
            + " need two images.");
    from.present(page, Text.of("$M$: ", from.subject.label()));
    to.present(page, Text.of("$N$: ", to.subject.label()));
    page.heading("The map");
    page.say("Under each symbol: where it takes $q$ in $M$, and where it takes $h(q)$ in $N$.");
    List<SymbolColumn> columns =
        SymbolColumn.of(from.subject.alphabet(), from.subject.graph(), to.subject.graph());
    Page.Rows rows =
        page.table(
            2,
            SymbolColumn.row(
                columns,
                SymbolColumn::label,
                Text.of("$q$"),
                Text.of("$h(q)$"),
                Text.of("First string")));
    image[from.start()] = to.start();
    for (int state : strings.order()) {
      rows.add(
          SymbolColumn.row(
              columns,
              column ->
                  Text.of(
                      from.state(from.step(state, column.symbol())),
                      " $↦$ ",
                      to.state(to.step(image[state], column.symbol()))),
              from.state(state),
              to.state(image[state]),
              from.subject.word(strings.firstString(state))));
      for (SymbolColumn column : columns) {
        int target = from.step(state, column.symbol());
        int targetImage = to.step(image[state], column.symbol());
        if (image[target] != UNMAPPED && image[target] != targetImage) {
          int[] word = Words.concat(strings.firstString(state), new int[] {column.symbol()});
          return ruledOut(target, word, targetImage);
        }
        image[target] = targetImage;
      }
    }
    return classify();
  }

  private Explanation ruledOut(int state, int[] word, int otherImage) {
    int[] first = strings.firstString(state);
    Alphabet alphabet = from.subject.alphabet();
    Conflict conflict =
        new Conflict(
            from.name(state),
            List.of(alphabet.decode(first), alphabet.decode(word)),
            to.names(new int[] {image[state], otherImage}));
    return Explanation.of(
        page,
        Text.of(
            "There is no morphism from $M$ to $N$. The strings ",
            from.subject.word(first),
            " and ",
            from.subject.word(word),
            " both lead $M$ to ",
            from.state(state),
            ", but they lead $N$ to ",
            to.state(image[state]),
            " and to ",
            to.state(otherImage),
            ", and ",
            from.state(state),
            " cannot have both as its image."),
        new Findings(false, null, conflict, false, false, false, false, false));
  }

  private Explanation classify() {
    page.heading("What kind of map it is");
    Page.Rows rows = page.table(1, "Kind", "Means", "Is it one?");
    boolean fMap = check(rows, "F-map", "Accepting states map to accepting ones", lost(true));
    boolean bMap = check(rows, "B-map", "Only accepting states do", lost(false));
    boolean onto = check(rows, "Onto", "Every state of $N$ is an image", missed());
    boolean oneToOne = check(rows, "One-to-one", "No two states share an image", shared());
    boolean isomorphism =
        check(
            rows,
            "Isomorphism",
            "The two differ only in names",
            fMap && bMap && oneToOne
                ? unlike()
                : Text.of("it takes an F-map and a B-map that is one-to-one"));
    if (isomorphism && !onto) {
      page.say(
          "The unreachable states have no image under $h$, but they can be paired off too, so $h$ extends to an isomorphism.");
    }
    String isOrExtends = onto ? "is an" : "extends to an";
    Text languages;
    if (fMap && bMap) {
      languages = Text.of("It is an F-map and a B-map, so $M$ and $N$ accept the same strings.");
    } else if (fMap || bMap) {
      languages =
          Text.of(
              fMap
                  ? "It is an F-map but not a B-map, so $N$ accepts all that $M$ does, and more."
                  : "It is a B-map but not an F-map, so $M$ accepts all that $N$ does, and more.");
    } else {
      languages =
          Text.of(
              "It is neither an F-map nor a B-map, so each accepts a string the other rejects.");
    }
    return Explanation.of(
        page,
        Text.of(
            "There is a morphism from $M$ to $N$. ",
            languages,
            " It ",
            isomorphism ? isOrExtends : "is not an",
            " isomorphism."),
        new Findings(
            true,
            reached().mapToObj(state -> List.of(from.name(state), to.name(image[state]))).toList(),
            null,
            fMap,
            bMap,
            onto,
            oneToOne,
            isomorphism));
  }

  /** A property holds if there is no objection to it. */
  private static boolean check(Page.Rows rows, String kind, String meaning, Text objection) {
    boolean holds = objection.isEmpty();
    rows.add(Text.of(kind), Text.of(meaning), holds ? Text.of("yes") : Text.of("no: ", objection));
    return holds;
  }

  /** The first state that accepts, or else rejects, while its image does the opposite. */
  private Text lost(boolean accepting) {
    return first(
        reached()
            .filter(q -> from.isAccepting(q) == accepting && to.isAccepting(image[q]) != accepting),
        q ->
            Text.of(
                from.state(q),
                accepting ? " accepts" : " rejects",
                ", and its image ",
                to.state(image[q]),
                " does not"));
  }

  private Text missed() {
    return first(
        IntStream.range(0, to.size())
            .filter(state -> !to.isTrap(state) && reached().noneMatch(q -> image[q] == state)),
        state -> Text.of(to.state(state), " is unreachable in $N$"));
  }

  private Text shared() {
    return Partition.group(strings.order(), state -> image[state]).stream()
        .filter(group -> group.length > 1)
        .findFirst()
        .map(
            group ->
                Text.of(
                    from.state(group[0]),
                    " and ",
                    from.state(group[1]),
                    " both map to ",
                    to.state(image[group[0]])))
        .orElse(Text.NONE);
  }

  /** What keeps two automata apart, as they are written, when h has all other properties. */
  private Text unlike() {
    if (Isomorphism.exists(from.subject.graph(), to.subject.graph(), budget)) {
      return Text.NONE;
    }
    Text trap =
        first(
            reached().filter(q -> from.isTrap(q) != to.isTrap(image[q])),
            q ->
                Text.of(
                    from.isTrap(q)
                        ? "only $N$ writes its trap out"
                        : "only $M$ writes its trap out"));
    return trap.isEmpty() ? Text.of("their unreachable states differ") : trap;
  }

  private IntStream reached() {
    return Arrays.stream(strings.order());
  }

  private static Text first(IntStream states, IntFunction<Text> objection) {
    return states.mapToObj(objection).findFirst().orElse(Text.NONE);
  }
}
