package nerode.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.syntax.Label;
import nerode.syntax.Range;
import nerode.syntax.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * An alphabet's symbols, in kinds that some automata or regexes treat alike. The first of a kind
 * stands for it, so that work follows the number of kinds, and a string that is found is still the
 * first of all.
 */
public final class SymbolKinds {
  /** Up to this many, each symbol is a kind of its own. */
  private static final int FEW = 16;

  private final Alphabet alphabet;
  private final Alphabet sample;

  /** By symbol its kind, and by kind its symbols; both empty where each symbol is a kind. */
  private final int[] kindOf;

  private final int[][] members;

  private SymbolKinds(Alphabet alphabet, int[] kindOf, int[][] members) {
    this.alphabet = alphabet;
    this.kindOf = kindOf;
    this.members = members;
    sample =
        areSingle()
            ? alphabet
            : new Alphabet(
                Arrays.stream(members).map(kind -> alphabet.symbols().get(kind[0])).toList());
  }

  public static SymbolKinds single(Alphabet alphabet) {
    return new SymbolKinds(alphabet, new int[0], new int[0][]);
  }

  /**
   * @param distinctions must part any two symbols that act differently
   */
  public static SymbolKinds of(Alphabet alphabet, Consumer<Splitter> distinctions) {
    if (alphabet.size() <= FEW) {
      return single(alphabet);
    }
    Splitter splitter = new Splitter(alphabet);
    distinctions.accept(splitter);
    return splitter.result();
  }

  /** Over the symbols of both. */
  public static SymbolKinds of(Language left, Language right) {
    return of(
        left.alphabet().joinedWith(right.alphabet()),
        splitter -> {
          left.distinguish(splitter);
          right.distinguish(splitter);
        });
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The first of each kind. */
  public Alphabet sample() {
    return sample;
  }

  public boolean areSingle() {
    return kindOf.length == 0;
  }

  /** The one that stands for a symbol. ε and a foreign symbol stand for themselves. */
  public int first(int symbol) {
    return symbol < 0 || areSingle() ? symbol : members[kindOf[symbol]][0];
  }

  /** How many are of a symbol's kind. */
  public int size(int symbol) {
    return symbol < 0 || areSingle() ? 1 : members[kindOf[symbol]].length;
  }

  /**
   * All of the kinds of some symbols, no two of which share one. Ascending, unless each is a kind.
   */
  public int[] all(int[] symbols) {
    return areSingle()
        ? symbols
        : Arrays.stream(symbols)
            .flatMap(
                symbol ->
                    symbol < 0 ? IntStream.of(symbol) : Arrays.stream(members[kindOf[symbol]]))
            .sorted()
            .toArray();
  }

  /** An automaton over the {@link #sample}, with its symbols numbered as in the whole alphabet. */
  public Nfa placed(Nfa overSample) {
    return areSingle()
        ? overSample
        : overSample.relabel(alphabet.encode(sample.symbols()), alphabet.size());
  }

  /**
   * An automaton whose transitions are on first symbols, over an alphabet that has some of each
   * kind.
   *
   * @throws LimitExceeded if it has too many transitions then
   */
  public Nfa spread(Nfa sampled, Alphabet other) {
    if (areSingle()) {
      return sampled.relabel(other.encode(alphabet.symbols()), other.size());
    }
    Map<Integer, IntList> standsFor = new HashMap<>();
    int[] own = alphabet.encode(other.symbols());
    IntStream.range(Transitions.EPSILON, own.length)
        .forEach(
            symbol ->
                standsFor
                    .computeIfAbsent(
                        symbol < 0 ? symbol : first(own[symbol]), first -> new IntList())
                    .add(symbol));
    Transitions old = sampled.transitions();
    long size =
        IntStream.range(0, old.size())
            .mapToLong(edge -> requireNonNull(standsFor.get(old.symbol(edge))).size())
            .sum();
    if (size > Limits.TRANSITIONS) {
      throw new LimitExceeded(Limits.TRANSITIONS, "transitions");
    }
    Transitions.Builder edges = new Transitions.Builder((int) size);
    old.forEach(
        (source, first, target) ->
            Arrays.stream(requireNonNull(standsFor.get(first)).toArray())
                .forEach(symbol -> edges.add(source, symbol, target)));
    return new Nfa(
        other.size(), edges.build(old.stateCount()), sampled.starts(), sampled.accepting());
  }

  /** The same kinds, of an alphabet that differs only in what its symbols are called. */
  SymbolKinds withNames(Alphabet renamed) {
    return new SymbolKinds(renamed, kindOf, members);
  }

  /** With so many of each kind's first symbols as kinds of their own. */
  public SymbolKinds withFirstApart(int count) {
    return of(
        alphabet,
        splitter -> {
          splitter.by(this);
          Arrays.stream(members)
              .flatMapToInt(kind -> Arrays.stream(kind).limit(count))
              .forEach(symbol -> splitter.apart(new int[] {symbol}));
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolKinds that
        && Arrays.equals(kindOf, that.kindOf)
        && alphabet.equals(that.alphabet);
  }

  @Override
  public int hashCode() {
    return sample.hashCode();
  }

  /** Refines one kind into many. Each step costs as much as the symbols that it names. */
  public static final class Splitter {
    private final Alphabet alphabet;
    private final int[] groups;
    private final Set<List<String>> seen = new HashSet<>();
    private int groupCount = 1;

    private Splitter(Alphabet alphabet) {
      this.alphabet = alphabet;
      groups = new int[alphabet.size()];
    }

    /** Parts the symbols that some labels name from the rest. */
    public void by(List<Label> labels) {
      List<String> key = new ArrayList<>();
      labels.forEach(
          label ->
              key.addAll(
                  label instanceof Range range
                      ? List.of(range.from().text(), range.to().text())
                      : List.of("", Symbols.of(label).toString())));
      if (seen.add(key)) {
        apart(alphabet.named(labels).stream().toArray());
      }
    }

    /** Parts each of some symbols from all others. */
    public void each(List<String> symbols) {
      Arrays.stream(alphabet.encode(symbols))
          .filter(symbol -> symbol >= 0)
          .forEach(symbol -> groups[symbol] = groupCount++);
    }

    public void all() {
      each(alphabet.symbols());
    }

    public void by(SymbolKinds other) {
      if (other.areSingle()) {
        each(other.alphabet.symbols());
      }
      for (int[] kind : other.members) {
        apart(alphabet.encode(other.alphabet.decode(kind)));
      }
    }

    private void apart(int[] symbols) {
      Map<Integer, Integer> parted = new HashMap<>();
      for (int symbol : symbols) {
        groups[symbol] = parted.computeIfAbsent(groups[symbol], group -> groupCount++);
      }
    }

    private SymbolKinds result() {
      int[] kindOf = new int[groups.length];
      int[] kindOfGroup = new int[groupCount];
      List<IntList> kinds = new ArrayList<>();
      for (int symbol = 0; symbol < groups.length; symbol++) {
        if (kindOfGroup[groups[symbol]] == 0) {
          kinds.add(new IntList());
          kindOfGroup[groups[symbol]] = kinds.size();
        }
        kindOf[symbol] = kindOfGroup[groups[symbol]] - 1;
        kinds.get(kindOf[symbol]).add(symbol);
      }
      return kinds.size() == groups.length
          ? single(alphabet)
          : new SymbolKinds(
              alphabet, kindOf, kinds.stream().map(IntList::toArray).toArray(int[][]::new));
    }
  }
}
