package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.FirstStrings;
import nerode.automata.LimitExceeded;
import nerode.automata.Minimizer;
import nerode.automata.Operations;
import nerode.automata.properties.Boundedness;
import nerode.automata.properties.Finiteness;
import nerode.automata.properties.ForbiddenFactors;
import nerode.automata.properties.StringCounts;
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

  /** Without a trap. */
  private final Dfa minimal;

  private final Budget budget;
  private final Page page;

  /** Counts are decimal strings, since JSON's readers round large numbers. */
  record Findings(
      boolean empty,
      @Nullable List<String> firstAccepted,
      boolean universal,
      @Nullable List<String> firstRejected,
      boolean finite,
      @Nullable String size,
      @Nullable Loop loop,
      List<Length> lengths,
      boolean hasForbiddenFactor,
      @Nullable List<String> forbiddenFactor,
      boolean bounded,
      @Nullable List<List<String>> cover,
      @Nullable Fork fork) {}

  record Loop(List<String> prefix, List<String> cycle, List<String> suffix) {}

  record Fork(List<String> prefix, List<List<String>> cycles, List<String> suffix) {}

  record Length(int length, String count, List<List<String>> first) {}

  private FactsTopic(ExplainedMachine subject, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    minimal = Minimizer.partial(ExplainedMachine.determinized(subject.graph(), budget), budget);
    page = new Page("Facts about the language of %", subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    return new FactsTopic(ExplainedMachine.unminimized(question.language(), budget), budget)
        .write();
  }

  private Explanation write() {
    page.say(
        "Each question is answered from the paths of the minimal DFA. Its trap is left out, so that"
            + " every path can be continued to an accepted string.");
    int[] accepted = firstAccepted();
    int[] rejected = firstRejected();
    page.heading("Is it finite?");
    Finiteness.Loop loop = Finiteness.loop(minimal);
    BigInteger size = loop == null ? size() : null;
    Loop loopFindings = loop == null ? null : showLoop(loop);
    List<Length> lengths = lengths();

    page.heading("Is there a forbidden factor?");
    page.say("A forbidden factor is a string that occurs inside no accepted string.");
    int[] open = ForbiddenFactors.openPrefix(minimal);
    int[] forbidden = open == null ? forbiddenFactor() : null;
    if (open != null) {
      page.say(
          "There is none. After %, no string leads to the trap: whatever comes next can be"
              + " continued to an accepted string.",
          subject.word(open));
    }

    page.heading("Is it bounded?");
    page.say(
        "A language is bounded if it lies inside $w_1*…w_n*$ for some strings $w_1$ to $w_n$.");
    Boundedness boundedness = new Boundedness(minimal);
    Boundedness.Fork fork = boundedness.fork();
    List<List<String>> cover = fork == null ? cover(boundedness) : null;
    Fork forkFindings = fork == null ? null : showFork(fork);

    Text extent =
        size == null
            ? Text.of(rejected == null ? "holds every string" : "is infinite")
            : accepted == null ? Text.of("is empty") : Text.of("is finite, with %", strings(size));
    Text factor =
        open != null
            ? Text.of("It has no forbidden factor")
            : forbidden == null
                ? Text.of("It has a forbidden factor")
                : Text.of("Its shortest forbidden factor is %", subject.word(forbidden));
    return Explanation.of(
        page,
        Text.of(
            "The language %. %, and it is %.",
            extent, factor, fork == null ? "bounded" : "not bounded"),
        new Findings(
            accepted == null,
            accepted == null ? null : decode(accepted),
            rejected == null,
            rejected == null ? null : decode(rejected),
            size != null,
            size == null ? null : size.toString(),
            loopFindings,
            lengths,
            open == null,
            forbidden == null ? null : decode(forbidden),
            fork == null,
            cover,
            forkFindings));
  }

  private int @Nullable [] firstAccepted() {
    page.heading("Is it empty?");
    int[] word = FirstStrings.accepted(minimal);
    if (word == null) {
      page.say("Yes. No path leads from the start to an accepting state.");
    } else {
      page.say("No. The first accepted string is %.", subject.word(word));
    }
    return word;
  }

  private int @Nullable [] firstRejected() {
    page.heading("Is it universal?");
    int[] word =
        Equivalence.firstDifference(minimal, Operations.everything(minimal.symbolCount()), budget);
    if (word == null) {
      page.say("Yes. Every string over its alphabet is accepted.");
    } else {
      page.say("No. The first rejected string is %.", subject.word(word));
    }
    return word;
  }

  private BigInteger size() {
    BigInteger size = StringCounts.total(minimal, budget);
    if (size.signum() == 0) {
      page.say("Yes. It has no strings.");
    } else {
      page.say(
          "Yes. No path has a loop, so the paths can be counted: it has %. None is longer than %.",
          strings(size), subject.word(Finiteness.longest(minimal)));
    }
    return size;
  }

  private Loop showLoop(Finiteness.Loop loop) {
    page.say(
        "No. After $u$ = %, the string $v$ = % leads round a loop, and $w$ = % leads on to"
            + " acceptance. So $uvⁱw$ is accepted for every $i$: %, and so on.",
        subject.word(loop.prefix()),
        subject.word(loop.cycle()),
        subject.word(loop.suffix()),
        Text.join(
            ", ",
            IntStream.range(0, 3)
                .mapToObj(times -> Words.repeat(loop.cycle(), times))
                .map(middle -> subject.word(Words.concat(loop.prefix(), middle, loop.suffix())))
                .toList()));
    return new Loop(decode(loop.prefix()), decode(loop.cycle()), decode(loop.suffix()));
  }

  private List<Length> lengths() {
    page.heading("Its strings, by length");
    StringCounts counts = new StringCounts(minimal, LONGEST_COUNTED, budget.withoutLimit());
    Page.Rows rows = page.table(1, "Length", "Count", "Strings");
    List<Length> lengths = new ArrayList<>();
    for (int length = 0; length <= LONGEST_COUNTED; length++) {
      BigInteger count = counts.count(length);
      List<int[]> first = counts.first(length, EXAMPLES);
      rows.add(
          Text.of("%", length),
          Text.of("%", Prose.number(count)),
          Text.of(
              count.compareTo(BigInteger.valueOf(EXAMPLES)) > 0 ? "%, …" : "%",
              Text.join(", ", first.stream().map(subject::word).toList())));
      lengths.add(new Length(length, count.toString(), first.stream().map(this::decode).toList()));
    }
    return lengths;
  }

  /** Requires that there is one; null if the search for the shortest is too long. */
  private int @Nullable [] forbiddenFactor() {
    try {
      int[] word = requireNonNull(ForbiddenFactors.first(minimal, budget));
      page.say(
          word.length == 0
              ? "Nothing is accepted, so even % is forbidden."
              : "The shortest is %: from whichever state it is read, it leads to the trap.",
          subject.word(word));
      return word;
    } catch (LimitExceeded limit) {
      page.say(
          "There is one, since some string leads to the trap from each state. The search for the"
              + " shortest was given up: %.",
          limit.reason());
      return null;
    }
  }

  private @Nullable List<List<String>> cover(Boundedness boundedness) {
    List<int[]> words = boundedness.cover(MOST_COVER_STRINGS);
    String verdict = "Yes. No state is on two loops, so the loops come in a fixed order";
    if (words == null || words.stream().mapToLong(word -> word.length).sum() > MOST_COVER_SYMBOLS) {
      page.say("%. The list of strings is too long to show.", verdict);
      return null;
    } else if (words.isEmpty()) {
      page.say("Yes. It has no string but perhaps the empty one.");
    } else {
      String regex = words.stream().map(this::starred).collect(Collectors.joining());
      page.say("%, and the language lies inside %.", verdict, Text.code(regex));
    }
    return words.stream().map(this::decode).toList();
  }

  private Fork showFork(Boundedness.Fork fork) {
    page.say(
        "No. After %, both % and % lead round a loop, and % leads on to acceptance. The two loops"
            + " begin differently and can be mixed freely, so the number of accepted strings grows"
            + " exponentially with their length. In a bounded language it grows like a polynomial.",
        subject.word(fork.prefix()),
        subject.word(fork.first()),
        subject.word(fork.second()),
        subject.word(fork.suffix()));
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
    return digits > MOST_DIGITS
        ? "a " + Prose.number(digits) + "-digit number of strings"
        : Prose.number(count) + (count.equals(BigInteger.ONE) ? " string" : " strings");
  }
}
