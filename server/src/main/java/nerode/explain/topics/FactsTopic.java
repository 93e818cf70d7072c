package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Inclusion;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Minimizer;
import nerode.automata.Nfa;
import nerode.automata.Operations;
import nerode.automata.Transitions;
import nerode.automata.properties.Boundedness;
import nerode.automata.properties.Finiteness;
import nerode.automata.properties.ForbiddenFactors;
import nerode.automata.properties.StringCounts;
import nerode.model.Alphabet;
import nerode.model.Language;
import nerode.model.SymbolClasses;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.RegexWriter;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The questions about a language that its minimal DFA answers, each with its evidence. */
public final class FactsTopic {
  private static final int LONGEST_COUNTED = 8;
  private static final int EXAMPLES = 4;
  private static final int MOST_COVER_STRINGS = 60;
  private static final int MOST_COVER_SYMBOLS = 500;
  private static final int MOST_DIGITS = 30;

  private final ExplainedMachine subject;

  /** For how many symbols each of the subject's stands. */
  private final int[] weights;

  private final Page page;
  private final List<String> givenUp = new ArrayList<>();

  /** Renewed for each question, so that a costly one does not take the others with it. */
  private Budget budget;

  /** Without a trap. Null if it is too large, and then {@link #tooLarge} says why. */
  private @Nullable Dfa minimal;

  private @Nullable LimitExceeded tooLarge;

  /**
   * Counts are decimal strings, since JSON's readers round large numbers. What was given up is
   * null.
   */
  record Findings(
      @Nullable Boolean empty,
      @Nullable List<String> firstAccepted,
      @Nullable Boolean universal,
      @Nullable List<String> firstRejected,
      @Nullable Boolean finite,
      @Nullable String size,
      @Nullable Loop loop,
      List<Length> lengths,
      @Nullable Boolean hasForbiddenFactor,
      @Nullable List<String> forbiddenFactor,
      @Nullable Boolean bounded,
      @Nullable List<List<String>> cover,
      @Nullable Fork fork,
      List<String> givenUp) {}

  record Loop(List<String> prefix, List<String> cycle, List<String> suffix) {}

  record Fork(List<String> prefix, List<List<String>> cycles, List<String> suffix) {}

  record Length(int length, String count, List<List<String>> first) {}

  /** Null for both where the question was given up. */
  private record Answer<T>(@Nullable Boolean yes, @Nullable T evidence) {
    boolean is(boolean wanted) {
      return yes != null && yes == wanted;
    }
  }

  private FactsTopic(Language language, Budget budget) {
    // With more of a class than any list shows, only the counts need know that there are others.
    Alphabet whole = language.alphabet();
    SymbolClasses classes =
        whole.isByCharacter()
            ? SymbolClasses.of(whole, language::distinguish).withFirstApart(MOST_COVER_STRINGS + 1)
            : SymbolClasses.single(whole);
    subject = ExplainedMachine.unminimized(language, classes.representatives(), budget);
    weights =
        Arrays.stream(whole.encode(classes.representatives().symbols()))
            .map(classes::size)
            .toArray();
    this.budget = budget;
    try {
      minimal = Minimizer.partial(subject.graph().view(budget).toDfa(), budget);
    } catch (LimitExceeded limit) {
      tooLarge = limit;
    }
    page = new Page("Facts about the language of ", subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    return new FactsTopic(question.language(), budget).write();
  }

  private Explanation write() {
    page.say(
        minimal == null
            ? "The minimal DFA is too large to make, so the questions are answered from the NFA where they can be."
            : "Each question is answered from the paths of the minimal DFA. Its trap is left out, so that every path can be continued to an accepted string.");
    Answer<int[]> empty = ask("Is it empty?", "empty", this::empty);
    Answer<int[]> universal = ask("Is it universal?", "universal", this::universal);
    Answer<Loop> finite = ask("Is it finite?", "finite", this::finite);
    BigInteger size = finite.is(true) ? attempt("size", this::size) : null;
    page.heading("Its strings, by length");
    List<Length> lengths = Objects.requireNonNullElse(attempt("lengths", this::lengths), List.of());
    Answer<int[]> factor = ask("Is there a forbidden factor?", "hasForbiddenFactor", this::factor);
    Answer<Fork> bounded = ask("Is it bounded?", "bounded", this::bounded);
    List<List<String>> cover = bounded.is(true) ? cover(new Boundedness(minimal())) : null;

    List<Text> conclusion = new ArrayList<>();
    if (finite.yes != null) {
      conclusion.add(Text.of("The language ", howLarge(empty, universal, finite, size), "."));
    }
    if (factor.yes != null && bounded.yes != null) {
      conclusion.add(
          Text.of(
              forbiddenFactor(factor),
              ", and it is ",
              bounded.is(true) ? "bounded" : "not bounded",
              "."));
    }
    if (!givenUp.isEmpty()) {
      conclusion.add(
          Text.of(
              givenUp.size() == 1 ? "One question was" : givenUp.size() + " questions were",
              " too costly to answer."));
    }
    return Explanation.of(
        page,
        Text.join(" ", conclusion),
        new Findings(
            empty.yes,
            evidence(empty),
            universal.yes,
            evidence(universal),
            finite.yes,
            size == null ? null : size.toString(),
            finite.evidence,
            lengths,
            factor.yes,
            evidence(factor),
            bounded.yes,
            cover,
            bounded.evidence,
            givenUp));
  }

  private static Text howLarge(
      Answer<int[]> empty,
      Answer<int[]> universal,
      Answer<Loop> finite,
      @Nullable BigInteger size) {
    if (finite.is(false)) {
      return Text.of(universal.is(true) ? "contains every string" : "is infinite");
    } else if (empty.is(true)) {
      return Text.of("is empty");
    }
    return size == null ? Text.of("is finite") : Text.of("is finite, with ", strings(size));
  }

  private Text forbiddenFactor(Answer<int[]> factor) {
    if (factor.is(false)) {
      return Text.of("It has no forbidden factor");
    }
    return factor.evidence == null
        ? Text.of("It has a forbidden factor")
        : Text.of("Its shortest forbidden factor is ", subject.word(factor.evidence));
  }

  private <T> Answer<T> ask(String heading, String field, Supplier<Answer<T>> question) {
    page.heading(heading);
    return Objects.requireNonNullElse(attempt(field, question), new Answer<>(null, null));
  }

  private <T> @Nullable T attempt(String field, Supplier<T> question) {
    budget = budget.renewed();
    try {
      return question.get();
    } catch (LimitExceeded limit) {
      page.say(
          field.equals("size")
              ? "Yes, but counting its strings was given up: "
              : "This was given up: ",
          limit.reason(),
          ".");
      givenUp.add(field);
      return null;
    }
  }

  private Dfa minimal() {
    if (minimal == null) {
      throw requireNonNull(tooLarge);
    }
    return minimal;
  }

  private Nfa simplest() {
    return minimal == null ? subject.graph() : minimal.asNfa();
  }

  private @Nullable List<String> evidence(Answer<int[]> answer) {
    return answer.evidence == null ? null : decode(answer.evidence);
  }

  private Answer<int[]> empty() {
    int[] word =
        Inclusion.firstInBoth(simplest(), Operations.everything(subject.alphabet().size()), budget);
    if (word == null) {
      page.say("Yes. No path leads from the start to an accepting state.");
    } else {
      page.say("No. The first accepted string is ", subject.word(word), ".");
    }
    return new Answer<>(word == null, word);
  }

  private Answer<int[]> universal() {
    Nfa everything = Operations.everything(subject.alphabet().size()).asNfa();
    int[] word = new LanguagePair(simplest(), everything, budget).firstDifference();
    if (word == null) {
      page.say("Yes. Every string over its alphabet is accepted.");
    } else {
      page.say("No. The first rejected string is ", subject.word(word), ".");
    }
    return new Answer<>(word == null, word);
  }

  private Answer<Loop> finite() {
    Finiteness.Loop loop =
        minimal == null ? Finiteness.loopOfNfa(subject.graph(), budget) : Finiteness.loop(minimal);
    return new Answer<>(loop == null, loop == null ? null : showLoop(loop));
  }

  private Answer<int[]> factor() {
    page.say("A forbidden factor is a string that occurs inside no accepted string.");
    int[] open = ForbiddenFactors.openPrefix(minimal());
    if (open != null) {
      page.say(
          "There is none. After ",
          subject.word(open),
          ", no string leads to the trap: whatever comes next can be continued to an accepted string.");
    }
    return new Answer<>(open == null, open == null ? forbiddenFactor() : null);
  }

  private Answer<Fork> bounded() {
    page.say(
        "A language is bounded if it lies inside $w_1*…w_n*$ for some strings $w_1$ to $w_n$.");
    Boundedness.Fork fork = new Boundedness(minimal()).fork();
    return new Answer<>(fork == null, fork == null ? null : showFork(fork));
  }

  private BigInteger size() {
    BigInteger size = StringCounts.total(minimal(), weights, budget);
    if (size.signum() == 0) {
      page.say("Yes. It has no strings.");
    } else {
      page.say(
          "Yes. No path has a loop, so the paths can be counted: it has ",
          strings(size),
          ". None is longer than ",
          subject.word(Finiteness.longest(minimal())),
          ".");
    }
    return size;
  }

  private Loop showLoop(Finiteness.Loop loop) {
    page.say(
        "No. After $u$ = ",
        subject.word(loop.prefix()),
        ", the string $v$ = ",
        subject.word(loop.cycle()),
        " leads round a loop, and $w$ = ",
        subject.word(loop.suffix()),
        " leads on to acceptance. So $uvⁱw$ is accepted for every $i$: ",
        Text.join(
            ", ",
            IntStream.range(0, 3)
                .mapToObj(times -> Words.repeat(loop.cycle(), times))
                .map(middle -> subject.word(Words.concat(loop.prefix(), middle, loop.suffix())))
                .toList()),
        ", and so on.");
    return new Loop(decode(loop.prefix()), decode(loop.cycle()), decode(loop.suffix()));
  }

  /** A DFA that is right on the strings that are counted. */
  private Dfa forShortStrings() {
    if (minimal != null) {
      return minimal;
    }
    Transitions.Builder chain = new Transitions.Builder();
    int symbols = subject.alphabet().size();
    IntStream.range(0, LONGEST_COUNTED * symbols)
        .forEach(edge -> chain.add(edge / symbols, edge % symbols, edge / symbols + 1));
    BitSet all = new BitSet();
    all.set(0, LONGEST_COUNTED + 1);
    Nfa shortStrings = new Dfa(symbols, chain.build(LONGEST_COUNTED + 1), 0, all).asNfa();
    return ExplainedMachine.determinized(
        Operations.intersect(List.of(shortStrings, subject.graph()), budget), budget);
  }

  private List<Length> lengths() {
    StringCounts counts =
        new StringCounts(forShortStrings(), weights, LONGEST_COUNTED, budget.withoutLimit());
    Page.Rows rows = page.table(1, "Length", "Count", "Strings");
    List<Length> lengths = new ArrayList<>();
    for (int length = 0; length <= LONGEST_COUNTED; length++) {
      BigInteger count = counts.count(length);
      List<int[]> first = counts.first(length, EXAMPLES);
      rows.add(
          Text.of(length),
          Text.of(Prose.number(count)),
          Text.of(
              Text.join(", ", first.stream().map(subject::word).toList()),
              count.compareTo(BigInteger.valueOf(EXAMPLES)) > 0 ? ", …" : ""));
      lengths.add(new Length(length, count.toString(), first.stream().map(this::decode).toList()));
    }
    return lengths;
  }

  /** Requires that there is one; null if the search for the shortest is too long. */
  private int @Nullable [] forbiddenFactor() {
    try {
      int[] word = requireNonNull(ForbiddenFactors.first(minimal(), budget));
      page.say(
          word.length == 0
              ? Text.of("Nothing is accepted, so even ", subject.word(word), " is forbidden.")
              : Text.of(
                  "The shortest is ",
                  subject.word(word),
                  ": from whichever state it is read, it leads to the trap."));
      return word;
    } catch (LimitExceeded limit) {
      page.say(
          "There is one, since some string leads to the trap from each state. The search for the shortest was given up: ",
          limit.reason(),
          ".",
          ".");
      return null;
    }
  }

  private @Nullable List<List<String>> cover(Boundedness boundedness) {
    List<int[]> words = boundedness.cover(MOST_COVER_STRINGS);
    String verdict = "Yes. No state is on two loops, so the loops come in a fixed order";
    if (words == null || words.stream().mapToLong(word -> word.length).sum() > MOST_COVER_SYMBOLS) {
      page.say(verdict, ". The list of strings is too long to show.");
      return null;
    } else if (words.isEmpty()) {
      page.say("Yes. It has no string but perhaps the empty one.");
    } else {
      String regex = words.stream().map(this::starred).collect(Collectors.joining());
      page.say(verdict, ", and the language lies inside ", Text.code(regex), ".");
    }
    return words.stream().map(this::decode).toList();
  }

  private Fork showFork(Boundedness.Fork fork) {
    page.say(
        "No. After ",
        subject.word(fork.prefix()),
        ", both ",
        subject.word(fork.first()),
        " and ",
        subject.word(fork.second()),
        " lead round a loop, and ",
        subject.word(fork.suffix()),
        " leads on to acceptance. The two loops begin differently and can be mixed freely, so the number of accepted strings grows exponentially with their length. In a bounded language it grows like a polynomial.");
    return new Fork(
        decode(fork.prefix()),
        List.of(decode(fork.first()), decode(fork.second())),
        decode(fork.suffix()));
  }

  private String starred(int[] word) {
    String symbols = decode(word).stream().map(RegexWriter::symbol).collect(Collectors.joining());
    return word.length == 1 ? symbols + "*" : "(" + symbols + ")*";
  }

  private List<String> decode(int[] word) {
    return subject.alphabet().decode(word);
  }

  private static String strings(BigInteger count) {
    int digits = count.toString().length();
    if (digits > MOST_DIGITS) {
      return "a " + Prose.number(digits) + "-digit number of strings";
    }
    return Prose.number(count) + (count.equals(BigInteger.ONE) ? " string" : " strings");
  }
}
