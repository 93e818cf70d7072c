package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.LimitExceeded;
import nerode.automata.Minimizer;
import nerode.automata.Reachability;
import nerode.automata.Separation;
import nerode.automata.regex.RegexFinder;
import nerode.automata.regex.Term;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.RegexWriter;
import org.jspecify.annotations.Nullable;

/** The Myhill–Nerode classes of a language, which are the states of its minimal complete DFA. */
public final class ClassesTopic {
  private static final int MOST_CLASSES = 40;
  private static final int LONGEST_REGEX = 150;
  private static final long STEPS_PER_REGEX = 200_000;

  private final ExplainedMachine subject;
  private final Dfa minimal;
  private final Reachability prefixes;
  private final Budget budget;
  private final Page page;

  public record Findings(
      List<NerodeClass> classes, List<List<String>> suffixes, boolean[][] matrix) {}

  public record NerodeClass(
      List<String> first, boolean accepting, @Nullable String regex, @Nullable String derivative) {}

  private ClassesTopic(ExplainedMachine subject, Dfa minimal, Budget budget) {
    this.subject = subject;
    this.minimal = minimal;
    this.budget = budget;
    prefixes = new Reachability(minimal.asNfa());
    page = new Page("The Myhill–Nerode classes of ", subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject =
        ExplainedMachine.unminimized(question.language(), question.language().alphabet(), budget);
    Dfa partial = Minimizer.partial(ExplainedMachine.determinized(subject.graph(), budget), budget);
    // Checked before the trap is added too, since that costs a cell for each state and symbol.
    Dfa minimal = withinLimit(Minimizer.complete(withinLimit(partial), budget));
    return new ClassesTopic(subject, minimal, budget).write();
  }

  private static Dfa withinLimit(Dfa minimal) {
    Page.limit(minimal.stateCount(), MOST_CLASSES, "Myhill–Nerode classes in an explanation");
    return minimal;
  }

  private Explanation write() {
    page.say(
        "Two strings $x$ and $y$ are in one class if no extension tells them apart: for every"
            + " string $z$, either both $xz$ and $yz$ are accepted or neither is. The extensions"
            + " that are accepted form the class's derivative. The classes are the states of the"
            + " minimal complete DFA.");
    page.heading("The classes");
    List<NerodeClass> classes = showClasses();
    List<int[]> suffixes = suffixes();
    boolean[][] matrix = new boolean[classes.size()][suffixes.size()];
    for (int state = 0; state < matrix.length; state++) {
      for (int column = 0; column < suffixes.size(); column++) {
        matrix[state][column] = minimal.startingAt(state).accepts(suffixes.get(column));
      }
    }
    if (classes.size() > 1) {
      showMatrix(suffixes, matrix);
    }
    String everyOrNo = minimal.isAccepting(0) ? "Every" : "No";
    return Explanation.of(
        page,
        classes.size() == 1
            ? Text.of(
                everyOrNo,
                " string is accepted, so there is one class, and the minimal DFA has one state.")
            : Text.of(
                "There are ",
                classes.size(),
                " classes, so the minimal complete DFA has ",
                classes.size(),
                " states."),
        new Findings(classes, suffixes.stream().map(subject.alphabet()::decode).toList(), matrix));
  }

  private List<NerodeClass> showClasses() {
    Page.Rows rows = page.table(1, "First string", "Accepted", "Its strings", "Derivative");
    List<NerodeClass> classes = new ArrayList<>();
    for (int state = 0; state < minimal.stateCount(); state++) {
      BitSet only = new BitSet();
      only.set(state);
      String strings = regex(new Dfa(minimal.symbolCount(), minimal.transitions(), 0, only));
      String derivative = regex(minimal.startingAt(state));
      int[] first = prefixes.firstString(state);
      boolean accepting = minimal.isAccepting(state);
      rows.add(subject.word(first), Text.yesOrNo(accepting), shown(strings), shown(derivative));
      classes.add(
          new NerodeClass(subject.alphabet().decode(first), accepting, strings, derivative));
    }
    if (classes.stream().anyMatch(each -> each.regex == null || each.derivative == null)) {
      page.say(
          "A regex is left out where none of under about ", LONGEST_REGEX, " symbols was found.");
    }
    return classes;
  }

  private void showMatrix(List<int[]> suffixes, boolean[][] matrix) {
    page.heading("No smaller DFA exists");
    page.say(
        "Each cell says whether its row's prefix, followed by its column's suffix, is accepted.");
    Page.Rows rows =
        page.table(
            1,
            Stream.concat(Stream.of(Text.of("Prefix")), suffixes.stream().map(subject::word))
                .toList());
    for (int state = 0; state < matrix.length; state++) {
      List<Text> row = new ArrayList<>(List.of(subject.word(prefixes.firstString(state))));
      for (boolean accepted : matrix[state]) {
        row.add(Text.yesOrNo(accepted));
      }
      rows.add(row);
    }
    page.say(
        "No two rows are the same. If two of these prefixes led to one state of a DFA, every suffix would get the same verdict after both. So they lead to ",
        matrix.length,
        " different states in any complete DFA for this language.");
  }

  /** Enough suffixes to tell all classes apart, the shortest first: fewer than the classes. */
  private List<int[]> suffixes() {
    Separation separation = new Separation(minimal, budget);
    List<int[]> candidates = new ArrayList<>();
    for (int p = 0; p < minimal.stateCount(); p++) {
      for (int q = 0; q < p; q++) {
        candidates.add(requireNonNull(separation.firstDifference(p, q)));
      }
    }
    candidates.sort(Words.ORDER);
    List<int[]> suffixes = new ArrayList<>();
    Partition toldApart = new Partition(minimal.stateCount(), state -> 0);
    for (int[] suffix : candidates) {
      Partition finer = toldApart.refinedBy(state -> minimal.startingAt(state).accepts(suffix));
      if (finer.size() > toldApart.size()) {
        suffixes.add(suffix);
        toldApart = finer;
      }
    }
    return suffixes;
  }

  private @Nullable String regex(Dfa language) {
    // Each regex has a budget of its own, so that a hard one does not cost the others theirs.
    budget.spend(STEPS_PER_REGEX);
    try {
      Term term =
          RegexFinder.of(language.asNfa(), LONGEST_REGEX, new Budget(STEPS_PER_REGEX, () -> false));
      return RegexWriter.write(term, subject.alphabet().symbols());
    } catch (LimitExceeded tooLong) {
      return null;
    }
  }

  private static Text shown(@Nullable String regex) {
    return regex == null ? Text.of("too long") : Text.code(regex);
  }
}
