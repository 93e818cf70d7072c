package nerode.model;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.NfaBuilder;
import nerode.syntax.Label;
import nerode.syntax.Range;
import nerode.syntax.Regex;
import nerode.syntax.Regex.Node;
import nerode.syntax.Symbols;

/**
 * A regex as an NFA, in the manner of Thompson (1968), but with states shared wherever that is
 * safe: a part never adds an edge into its first state or out of its last. Weak spot: a counted
 * repeat is that many copies, so nested counts multiply.
 */
public final class RegexCompiler {
  /** A short choice keeps the shape that a textbook gives it. */
  private static final int MOST_UNSHARED = 16;

  private final Alphabet alphabet;
  private final Budget budget;
  private final NfaBuilder nfa;
  private final IdentityHashMap<Regex.OneOf, int[]> sets = new IdentityHashMap<>();

  private RegexCompiler(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
    nfa = new NfaBuilder(alphabet.size(), budget);
  }

  /** The symbols that a regex names. */
  public static Alphabet symbols(Regex regex, Budget budget) {
    Set<String> symbols = new HashSet<>();
    Set<String> ranges = new HashSet<>();
    for (Label label : regex.labels()) {
      if (!(label instanceof Range range) || ranges.add(range.from().text() + range.to().text())) {
        budget.spend(label instanceof Range range ? 10L * range.width() : 1);
        symbols.addAll(Symbols.of(label));
      }
    }
    return Alphabet.inCodePointOrder(symbols);
  }

  /** Parts the symbols that a regex treats differently. */
  public static void distinguish(Node node, SymbolClasses.Splitter splitter) {
    if (node instanceof Regex.OneOf set) {
      splitter.by(set.members());
    } else if (node instanceof Regex.Repeat repeat) {
      distinguish(repeat.body(), splitter);
    } else {
      (node instanceof Regex.Choice choice ? choice.options() : ((Regex.Sequence) node).parts())
          .forEach(part -> distinguish(part, splitter));
    }
  }

  /** Symbols that are not in the alphabet are left out. */
  public static Nfa compile(Regex regex, Alphabet alphabet, Budget budget) {
    RegexCompiler compiler = new RegexCompiler(alphabet, budget);
    int start = compiler.nfa.addState();
    int end = compiler.nfa.addState();
    compiler.connect(start, regex.root(), end);
    return compiler.nfa.build(start, end);
  }

  private void connect(int from, Node node, int to) {
    budget.spend(1);
    if (node instanceof Regex.OneOf set) {
      for (int symbol : sets.computeIfAbsent(set, this::members)) {
        nfa.addEdge(from, symbol, to);
      }
    } else if (node instanceof Regex.Choice choice) {
      Map<List<Integer>, Integer> prefixes = new HashMap<>();
      for (Node option : choice.options()) {
        if (choice.options().size() > MOST_UNSHARED && option instanceof Regex.Sequence word) {
          connectSharing(from, word.parts(), to, prefixes);
        } else {
          connect(from, option, to);
        }
      }
    } else if (node instanceof Regex.Sequence sequence) {
      chain(from, sequence.parts(), Integer.MAX_VALUE, to);
    } else {
      repeat(from, (Regex.Repeat) node, to);
    }
  }

  /**
   * Words that begin alike share their states, as in a trie, or each set of the subset construction
   * would hold hundreds.
   */
  private void connectSharing(
      int from, List<Node> parts, int to, Map<List<Integer>, Integer> prefixes) {
    int at = from;
    int shared = 0;
    for (;
        shared < parts.size() - 1
            && parts.get(shared) instanceof Regex.OneOf set
            && sets.computeIfAbsent(set, this::members).length == 1;
        shared++) {
      int source = at;
      at =
          prefixes.computeIfAbsent(
              List.of(source, requireNonNull(sets.get(set))[0]),
              step -> {
                int next = nfa.addState();
                nfa.addEdge(source, step.get(1), next);
                return next;
              });
      budget.spend(1);
    }
    chain(at, parts.subList(shared, parts.size()), Integer.MAX_VALUE, to);
  }

  /** The parts in a row, with a way out before each from the index {@code optionalFrom} on. */
  private void chain(int from, List<Node> parts, int optionalFrom, int to) {
    if (parts.isEmpty()) {
      nfa.addEpsilon(from, to);
    }
    for (int index = 0, at = from; index < parts.size(); index++) {
      if (index >= optionalFrom) {
        nfa.addEpsilon(at, to);
      }
      int next = index == parts.size() - 1 ? to : nfa.addState();
      connect(at, parts.get(index), next);
      at = next;
    }
  }

  private void repeat(int from, Regex.Repeat repeat, int to) {
    if (repeat.max() != Regex.UNBOUNDED) {
      chain(from, Collections.nCopies(repeat.max(), repeat.body()), repeat.min(), to);
      return;
    }
    // The last required copy is the loop itself, so nested pluses do not double.
    int loopStart = nfa.addState();
    int loopEnd = repeat.min() == 0 ? loopStart : nfa.addState();
    int beforeLoop = repeat.min() > 1 ? nfa.addState() : from;
    if (repeat.min() > 1) {
      chain(
          from,
          Collections.nCopies(repeat.min() - 1, repeat.body()),
          Integer.MAX_VALUE,
          beforeLoop);
    }
    nfa.addEpsilon(beforeLoop, loopStart);
    connect(loopStart, repeat.body(), loopEnd);
    if (loopEnd != loopStart) {
      nfa.addEpsilon(loopEnd, loopStart);
    }
    nfa.addEpsilon(loopEnd, to);
  }

  private int[] members(Regex.OneOf set) {
    set.members()
        .forEach(
            label ->
                budget.spend(
                    label instanceof Range range
                        ? Math.min(10L * range.width(), 3L * alphabet.size())
                        : 1));
    BitSet members = alphabet.named(set.members());
    if (set.negated()) {
      members.flip(0, alphabet.size());
    }
    return members.stream().toArray();
  }
}
