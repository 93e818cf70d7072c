package nerode.model;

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
import nerode.syntax.Label;
import nerode.syntax.Range;
import nerode.syntax.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * An alphabet's symbols, in classes that some automata or regexes treat alike. The first symbol of
 * a class is its representative, so that work follows the number of classes, and a string that is
 * found is still the first of all.
 */
public final class SymbolClasses {
  /** Up to this many, each symbol is a class of its own. */
  private static final int FEW = 16;

  private final Alphabet alphabet;
  private final Alphabet representatives;

  /** By symbol its class, and by class its symbols; both empty where each symbol is a class. */
  private final int[] classOf;

  private final int[][] members;

  private SymbolClasses(Alphabet alphabet, int[] classOf, int[][] members) {
    this.alphabet = alphabet;
    this.classOf = classOf;
    this.members = members;
    representatives =
        areSingle()
            ? alphabet
            : new Alphabet(
                Arrays.stream(members).map(each -> alphabet.symbols().get(each[0])).toList());
  }

  public static SymbolClasses single(Alphabet alphabet) {
    return new SymbolClasses(alphabet, new int[0], new int[0][]);
  }

  /**
   * @param distinctions must separate any two symbols that act differently
   */
  public static SymbolClasses of(Alphabet alphabet, Consumer<Splitter> distinctions) {
    if (alphabet.size() <= FEW) {
      return single(alphabet);
    }
    Splitter splitter = new Splitter(alphabet);
    distinctions.accept(splitter);
    return splitter.result();
  }

  /** Over the symbols of both. */
  public static SymbolClasses of(Language left, Language right) {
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

  /** The first of each class. */
  public Alphabet representatives() {
    return representatives;
  }

  public boolean areSingle() {
    return classOf.length == 0;
  }

  /** The one that stands for a symbol. ε and a foreign symbol stand for themselves. */
  public int representative(int symbol) {
    return symbol < 0 || areSingle() ? symbol : members[classOf[symbol]][0];
  }

  /** How many are of a symbol's class. */
  public int size(int symbol) {
    return symbol < 0 || areSingle() ? 1 : members[classOf[symbol]].length;
  }

  /**
   * All of the classes of some symbols, no two of which share one. Ascending, unless each is a
   * class.
   */
  public int[] all(int[] symbols) {
    return areSingle()
        ? symbols
        : Arrays.stream(symbols)
            .flatMap(
                symbol ->
                    symbol < 0 ? IntStream.of(symbol) : Arrays.stream(members[classOf[symbol]]))
            .sorted()
            .toArray();
  }

  /** The same classes, of an alphabet that differs only in what its symbols are called. */
  SymbolClasses withNames(Alphabet renamed) {
    return new SymbolClasses(renamed, classOf, members);
  }

  /** With so many of each class's first symbols as classes of their own. */
  public SymbolClasses withFirstApart(int count) {
    return of(
        alphabet,
        splitter -> {
          splitter.by(this);
          Arrays.stream(members)
              .flatMapToInt(each -> Arrays.stream(each).limit(count))
              .forEach(symbol -> splitter.apart(new int[] {symbol}));
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolClasses that
        && Arrays.equals(classOf, that.classOf)
        && alphabet.equals(that.alphabet);
  }

  @Override
  public int hashCode() {
    return representatives.hashCode();
  }

  /** Refines one class into many. Each step costs as much as the symbols that it names. */
  public static final class Splitter {
    private final Alphabet alphabet;
    private final int[] groups;
    private final Set<List<String>> seen = new HashSet<>();
    private int groupCount = 1;

    private Splitter(Alphabet alphabet) {
      this.alphabet = alphabet;
      groups = new int[alphabet.size()];
    }

    /** Separates the symbols that some labels name from the rest. */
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

    /** Separates each of some symbols from all others. */
    public void each(List<String> symbols) {
      Arrays.stream(alphabet.encode(symbols))
          .filter(symbol -> symbol >= 0)
          .forEach(symbol -> groups[symbol] = groupCount++);
    }

    /** Separates some symbols, as a whole, from the rest. */
    public void together(List<String> symbols) {
      apart(
          Arrays.stream(alphabet.encode(symbols))
              .filter(symbol -> symbol >= 0)
              .distinct()
              .toArray());
    }

    public void all() {
      each(alphabet.symbols());
    }

    public void by(SymbolClasses other) {
      if (other.areSingle()) {
        each(other.alphabet.symbols());
      }
      for (int[] each : other.members) {
        apart(alphabet.encode(other.alphabet.decode(each)));
      }
    }

    private void apart(int[] symbols) {
      Map<Integer, Integer> split = new HashMap<>();
      for (int symbol : symbols) {
        groups[symbol] = split.computeIfAbsent(groups[symbol], group -> groupCount++);
      }
    }

    private SymbolClasses result() {
      int[] classOf = new int[groups.length];
      int[] classOfGroup = new int[groupCount];
      List<IntList> classes = new ArrayList<>();
      for (int symbol = 0; symbol < groups.length; symbol++) {
        if (classOfGroup[groups[symbol]] == 0) {
          classes.add(new IntList());
          classOfGroup[groups[symbol]] = classes.size();
        }
        classOf[symbol] = classOfGroup[groups[symbol]] - 1;
        classes.get(classOf[symbol]).add(symbol);
      }
      return classes.size() == groups.length
          ? single(alphabet)
          : new SymbolClasses(
              alphabet, classOf, classes.stream().map(IntList::toArray).toArray(int[][]::new));
    }
  }
}
