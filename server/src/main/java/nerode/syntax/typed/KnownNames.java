package nerode.syntax.typed;

import java.text.Normalizer;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.Range;
import nerode.syntax.Signs;
import nerode.syntax.Statement;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of an automaton says about the names on a line that did not parse. Names are as
 * they are written.
 */
final class KnownNames {
  final Set<String> states = new LinkedHashSet<>();
  final Set<String> symbols = new LinkedHashSet<>();
  final Set<String> accepting = new HashSet<>();

  /** The states that a declaration of them all lists. */
  final Set<String> listed = new LinkedHashSet<>();

  /** The names that a five-tuple gives its parts, such as K for the states. */
  final Map<String, Key> parts = new HashMap<>();

  /** The names that stand before an equals sign. */
  final Set<String> assigned = new HashSet<>();

  final Set<Key> declared = EnumSet.noneOf(Key.class);
  boolean isNfa;
  boolean hasHeading;

  /** Of three bare names, how many more have a state second than third. */
  int votesForSymbolLast;

  private final Map<String, String> bySubscript = new HashMap<>();

  void learn(Statement statement, String line) {
    Function<Located, String> written = place -> line.substring(place.start(), place.end());
    if (statement instanceof Transition transition) {
      Stream.concat(transition.sources().stream(), transition.targets().stream())
          .map(written)
          .forEach(this::addState);
      transition.labels().forEach(this::addSymbols);
    } else if (statement instanceof Statement.Declaration declaration) {
      declared.add(declaration.key());
      if (declaration.key() == Key.ACCEPT) {
        declaration.items().stream().map(written).forEach(accepting::add);
      }
      if (declaration.key() == Key.STATES) {
        declaration.items().stream().map(written).forEach(listed::add);
      }
      if (declaration.key().listsStates()) {
        declaration.items().stream().map(written).forEach(this::addState);
      } else if (declaration.key() == Key.ALPHABET) {
        declaration.items().forEach(this::addSymbols);
      }
    } else if (statement instanceof Statement.Heading heading) {
      isNfa = heading.kind() == MachineKind.NFA;
      hasHeading = true;
    }
  }

  /** Learns what a broken line calls the parts of a five-tuple, or gives a value to. */
  void learnParts(Phrase phrase) {
    FiveTuple tuple = FiveTuple.read(phrase);
    Map<Key, Phrase> named = tuple == null ? Map.of() : tuple.parts();
    named.entrySet().stream()
        .filter(part -> part.getValue().size() == 1)
        .forEach(part -> parts.put(part.getValue().get(0), part.getKey()));
    phrase.assigned().forEach(name -> assigned.add(Markup.skeleton(name)));
    Reading declaration = tuple != null ? null : TypedDeclaration.read(phrase, this);
    if (declaration != null && declaration.lines().get(0).startsWith(Key.START.line(List.of()))) {
      parts.keySet().stream()
          .filter(name -> parts.get(name) == Key.START)
          .forEach(name -> assigned.add(Markup.skeleton(name)));
    }
  }

  /**
   * Counts the lines of three bare names that have a state second, against those that have one
   * third.
   */
  void voteOnOrder(Collection<Phrase> phrases) {
    List<List<String>> triples =
        phrases.stream()
            .filter(phrase -> TypedTransition.triple(phrase, new KnownNames(), false) != null)
            .map(Phrase::names)
            .toList();
    Set<String> sources = triples.stream().map(names -> names.get(0)).collect(Collectors.toSet());
    Predicate<String> isState = name -> sources.contains(name) || isState(name);
    for (List<String> names : triples) {
      votesForSymbolLast += Boolean.compare(isState.test(names.get(1)), isState.test(names.get(2)));
    }
  }

  /** Null if it is no known state's name, also with its subscript written in another way. */
  @Nullable String state(String name) {
    return states.contains(name) ? name : bySubscript.get(withPlainSubscript(name));
  }

  String asState(String name) {
    return Objects.requireNonNullElse(state(name), name);
  }

  boolean isState(String name) {
    return state(name) != null;
  }

  /** Whether it is the name of the listed set, as Q is, and of none of its members. */
  boolean isAllStates(String name) {
    return !listed.isEmpty()
        && !listed.contains(name)
        && (name.equals("Q")
            || parts.get(name) == Key.STATES
            || (name.matches("[KS]") && assigned.contains(Markup.skeleton(name))));
  }

  boolean isSymbol(String name) {
    return symbols.contains(name) || Signs.looksLikeEpsilon(name);
  }

  boolean isOnlyState(String name) {
    return isState(name) && !isSymbol(name);
  }

  boolean isFiller(String name) {
    return Vocabulary.LINKING.has(name) && !isState(name) && !isSymbol(name);
  }

  void addState(String name) {
    if (bySubscript.putIfAbsent(withPlainSubscript(name), name) == null) {
      states.add(name);
    }
  }

  private void addSymbols(Label label) {
    if (!(label instanceof Range range) || range.width() <= 100) {
      Symbols.of(label).forEach(symbol -> symbols.add(Quoting.symbol(symbol)));
    }
  }

  private static String withPlainSubscript(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).replace("_", "");
  }
}
