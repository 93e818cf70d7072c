package nerode.analysis.expectations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.Operations;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.RegexCompiler;
import nerode.model.SymbolClasses;
import nerode.syntax.Expression;
import nerode.syntax.Expression.Call;
import nerode.syntax.Expression.Operator;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Regex;
import nerode.syntax.StringLiteral;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Gives an expression its alphabet and its language. */
public final class Evaluator {
  private final Function<String, @Nullable Machine> machines;
  private final Budget budget;

  /** A {@code map} that leaves symbols out. */
  public static final class Unmapped extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final transient Problem problem;

    Unmapped(Problem problem) {
      super(problem.message(), null, false, false);
      this.problem = problem;
    }
  }

  /** Every automaton that an expression names must be found. */
  public Evaluator(Function<String, @Nullable Machine> machines, Budget budget) {
    this.machines = machines;
    this.budget = budget;
  }

  /** The one alphabet that serves an expression: the given one, then its operands' symbols. */
  public Alphabet alphabet(Alphabet base, Expression expression) {
    Set<String> symbols = new LinkedHashSet<>(base.symbols());
    List<StringLiteral> images = new ArrayList<>();
    collect(expression, symbols, images);
    return withStrings(new Alphabet(symbols), images);
  }

  /** The alphabet that the operand of a {@code map} or an {@code unmap} is read over. */
  public Alphabet innerAlphabet(Call call) {
    Expression operand = call.operands().get(0);
    return call.operator() == Operator.MAP
        ? alphabet(new Alphabet(keys(call)), operand)
        : withStrings(alphabet(Alphabet.EMPTY, operand), call.strings());
  }

  /** Parts the symbols that an expression treats differently. */
  public void distinguish(Expression expression, SymbolClasses.Splitter splitter) {
    if (expression instanceof Regex regex) {
      RegexCompiler.distinguish(regex.root(), splitter);
    } else if (expression instanceof Expression.Reference reference) {
      machine(reference).distinguish(splitter);
    } else if (expression instanceof Call call && call.strings().isEmpty()) {
      call.operands().forEach(operand -> distinguish(operand, splitter));
    } else {
      // How a string is cut into symbols depends on the whole alphabet.
      splitter.all();
    }
  }

  public Nfa language(Expression expression, Alphabet alphabet) {
    if (expression instanceof Regex regex) {
      return RegexCompiler.compile(regex, alphabet, budget);
    } else if (expression instanceof Expression.Reference reference) {
      return machine(reference).acceptor().over(alphabet, budget);
    }
    Call call = (Call) expression;
    Alphabet inner = call.mappings().isEmpty() ? alphabet : innerAlphabet(call);
    List<Nfa> operands = new ArrayList<>();
    for (Expression operand : call.operands()) {
      operands.add(language(operand, inner));
    }
    Nfa first = operands.get(0);
    return switch (call.operator()) {
      case UNION -> Operations.union(operands, budget);
      case INTERSECT -> Operations.intersect(operands, budget);
      case MINUS -> Operations.minus(first, operands.get(1), budget);
      case COMPLEMENT -> Operations.complement(first, budget);
      case CONCAT -> Operations.concat(operands, budget);
      case STAR -> Operations.star(first, budget);
      case REVERSE -> Operations.reverse(first, budget);
      case DERIVATIVE ->
          Operations.derivative(first, encode(requireNonNull(call.prefix()), alphabet), budget);
      case MAP -> Operations.map(first, images(call, inner, alphabet), alphabet.size(), budget);
      case UNMAP ->
          Operations.unmap(first, mappings(call, alphabet, inner), alphabet.size(), budget);
    };
  }

  private void collect(Expression expression, Set<String> symbols, List<StringLiteral> images) {
    if (expression instanceof Regex regex) {
      symbols.addAll(RegexCompiler.symbols(regex, budget).symbols());
    } else if (expression instanceof Expression.Reference reference) {
      budget.spend(machine(reference).alphabet().size());
      symbols.addAll(machine(reference).alphabet().symbols());
    } else if (expression instanceof Call call) {
      if (call.operator() == Operator.MAP) {
        call.mappings().forEach(mapping -> images.add(mapping.image()));
      } else if (call.operator() == Operator.UNMAP) {
        symbols.addAll(keys(call));
      } else {
        for (Expression operand : call.operands()) {
          collect(operand, symbols, images);
        }
      }
    }
  }

  /** A list may bring in a word, so lists come first; splitting a text never changes the mode. */
  private static Alphabet withStrings(Alphabet known, List<StringLiteral> strings) {
    Alphabet listed =
        known.joinedWith(
            Alphabet.inCodePointOrder(
                strings.stream()
                    .flatMap(string -> string.symbols().stream())
                    .map(Name::text)
                    .toList()));
    return listed.joinedWith(
        Alphabet.inCodePointOrder(
            strings.stream()
                .flatMap(string -> string.split(listed.isByCharacter()).stream())
                .toList()));
  }

  private static List<String> keys(Call call) {
    return call.mappings().stream().map(mapping -> mapping.symbol().text()).toList();
  }

  private static int[][] images(Call call, Alphabet from, Alphabet to) {
    Map<Integer, int[]> images = mappings(call, from, to);
    int[] missing =
        IntStream.range(0, from.size()).filter(symbol -> !images.containsKey(symbol)).toArray();
    if (missing.length > 0) {
      String listed = Prose.list(missing.length, index -> from.show(missing[index]), "and");
      int close = call.end() - 1;
      String identities =
          Arrays.stream(missing)
              .mapToObj(
                  symbol ->
                      ", "
                          + from.show(symbol)
                          + " = "
                          + to.write(List.of(from.symbols().get(symbol))))
              .collect(Collectors.joining());
      String message = "map must map every symbol, and says nothing about " + listed;
      // A word among the images would change how the other images are split.
      boolean keepsReading =
          !to.isByCharacter() || from.decode(missing).stream().allMatch(Symbols::isCharacter);
      throw new Unmapped(
          keepsReading
              ? Problem.at(
                  call.keyword(),
                  message,
                  new Problem.Correction(
                      "Leave " + listed + " unchanged", close, close, identities))
              : Problem.at(call.keyword(), message));
    }
    return IntStream.range(0, from.size()).mapToObj(images::get).toArray(int[][]::new);
  }

  private static Map<Integer, int[]> mappings(Call call, Alphabet from, Alphabet to) {
    Map<Integer, int[]> images = new TreeMap<>();
    call.mappings()
        .forEach(
            mapping ->
                images.put(from.indexOf(mapping.symbol().text()), encode(mapping.image(), to)));
    return images;
  }

  private static int[] encode(StringLiteral string, Alphabet alphabet) {
    return alphabet.encode(string.split(alphabet.isByCharacter()));
  }

  private Machine machine(Expression.Reference reference) {
    return requireNonNull(machines.apply(reference.name().text()));
  }
}
