package nerode.automata.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.automata.Budget;
import nerode.automata.regex.Term.Kind;
import org.jspecify.annotations.Nullable;

/** Builds regular expressions, applying the identities that a person would apply by hand. */
final class Terms {
  private static final int[] NO_SYMBOLS = {};

  /** Factoring calls itself on what is left, so it has to stop somewhere. */
  private static final int MAX_FACTORING_DEPTH = 50;

  private final Budget budget;
  private int factoringDepth;

  Terms(Budget budget) {
    this.budget = budget;
  }

  static Term symbols(int... ascending) {
    return ascending.length == 0 ? Term.EMPTY : new Term(Kind.SYMBOLS, List.of(), ascending);
  }

  Term concat(Term... parts) {
    return concat(List.of(parts));
  }

  Term concat(List<Term> parts) {
    List<Term> factors = new ArrayList<>();
    for (Term part : parts) {
      if (part.equals(Term.EMPTY)) {
        return part;
      }
      for (Term factor : part.partsAs(Kind.CONCAT)) {
        Term next = factor;
        for (Term fused;
            !factors.isEmpty() && (fused = fuse(last(factors), next)) != null;
            next = fused) {
          factors.remove(factors.size() - 1);
        }
        factors.add(next);
      }
    }
    return make(Kind.CONCAT, factors);
  }

  Term union(Term... parts) {
    return union(List.of(parts));
  }

  Term union(List<Term> parts) {
    Set<Term> distinct = new LinkedHashSet<>();
    parts.forEach(part -> distinct.addAll(part.partsAs(Kind.UNION)));
    List<Term> options = new ArrayList<>(distinct);
    budget.spend((long) options.size() * options.size());
    // One at a time: of two options that cover each other, one must stay.
    for (Term option : distinct) {
      if (options.stream().anyMatch(other -> !other.equals(option) && covers(other, option))) {
        options.remove(option);
      }
    }
    if (options.contains(Term.EPSILON)) {
      options.replaceAll(Terms::plusToStar);
      if (options.stream().filter(Term::isNullable).count() > 1) {
        options.remove(Term.EPSILON);
      }
    }
    if (factoringDepth < MAX_FACTORING_DEPTH) {
      factoringDepth++;
      Term factored = factorAnyPair(options);
      factoringDepth--;
      if (factored != null) {
        return factored;
      }
    }
    int[] symbols =
        options.stream()
            .flatMapToInt(option -> Arrays.stream(option.symbols()))
            .sorted()
            .distinct()
            .toArray();
    if (options.removeIf(option -> option.kind() == Kind.SYMBOLS)) {
      options.add(symbols(symbols));
    }
    options.sort(
        Comparator.comparingLong(Term::size)
            .thenComparingInt(Terms::firstSymbol)
            .thenComparingInt(Term::hashCode));
    return make(Kind.UNION, options);
  }

  /** Under a star, ε and inner stars add nothing: (ε|x*|y*z*)* is (x|y|z)*. */
  Term star(Term term) {
    List<Term> options = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term option = plusToStar(pending.removeFirst());
      if (option.kind() == Kind.UNION || option.isNullable()) {
        pending.addAll(option.parts());
      } else {
        options.add(option);
      }
    }
    return options.isEmpty()
        ? Term.EPSILON
        : new Term(Kind.STAR, List.of(union(options)), NO_SYMBOLS);
  }

  Term reverse(Term term) {
    List<Term> parts = new ArrayList<>(term.parts().stream().map(this::reverse).toList());
    Collections.reverse(parts);
    return switch (term.kind()) {
      case SYMBOLS -> term;
      case CONCAT -> concat(parts);
      case UNION -> union(parts);
      case STAR -> star(parts.get(0));
    };
  }

  /** Two neighbours as one: x*x? and x?x* are x*, and x*(yx*)* and (x*y)*x* are (x|y)*. */
  private @Nullable Term fuse(Term left, Term right) {
    if (right.isNullable() && covers(left, right)) {
      return left;
    } else if (left.isNullable() && covers(right, left)) {
      return right;
    } else if (left.kind() != Kind.STAR || right.kind() != Kind.STAR) {
      return null;
    }
    List<Term> inLeft = body(left).partsAs(Kind.CONCAT);
    List<Term> inRight = body(right).partsAs(Kind.CONCAT);
    if (last(inRight).equals(left)) {
      return star(union(body(left), concat(inRight.subList(0, inRight.size() - 1))));
    } else if (inLeft.get(0).equals(right)) {
      return star(union(body(right), concat(inLeft.subList(1, inLeft.size()))));
    }
    return null;
  }

  /** xy|xz is x(y|z), and yx|zx is (y|z)x, where that is no longer. */
  private @Nullable Term factorAnyPair(List<Term> options) {
    for (int i = 0; i < options.size(); i++) {
      for (int j = i + 1; j < options.size(); j++) {
        Term factored =
            factor(options.get(i).partsAs(Kind.CONCAT), options.get(j).partsAs(Kind.CONCAT));
        if (factored != null
            && factored.size() <= options.get(i).size() + options.get(j).size() + 1) {
          List<Term> rest = new ArrayList<>(options);
          rest.set(i, factored);
          rest.remove(j);
          return union(rest);
        }
      }
    }
    return null;
  }

  private @Nullable Term factor(List<Term> a, List<Term> b) {
    int most = Math.min(a.size(), b.size());
    int prefix = 0;
    while (prefix < most && a.get(prefix).equals(b.get(prefix))) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < most
        && a.get(a.size() - 1 - suffix).equals(b.get(b.size() - 1 - suffix))) {
      suffix++;
    }
    if (prefix + suffix == 0) {
      return null;
    }
    return concat(
        concat(a.subList(0, prefix)),
        union(
            concat(a.subList(prefix, a.size() - suffix)),
            concat(b.subList(prefix, b.size() - suffix))),
        concat(a.subList(a.size() - suffix, a.size())));
  }

  /** Whether a star plainly holds all of a term, being made of the same pieces. */
  private static boolean covers(Term star, Term term) {
    if (star.kind() != Kind.STAR) {
      return false;
    }
    for (Term option : body(star).partsAs(Kind.UNION)) {
      int[] available = option.symbols();
      if (option.equals(term)
          || (term.kind() == Kind.SYMBOLS
              && Arrays.stream(term.symbols())
                  .allMatch(symbol -> Arrays.binarySearch(available, symbol) >= 0))) {
        return true;
      }
    }
    return term.kind() != Kind.SYMBOLS
        && term.parts().stream().allMatch(part -> covers(star, part));
  }

  /** xx* and x*x as x*, for where ε may be added. */
  private static Term plusToStar(Term term) {
    List<Term> factors = term.partsAs(Kind.CONCAT);
    if (factors.size() < 2) {
      return term;
    } else if (repeats(last(factors), factors.subList(0, factors.size() - 1))) {
      return last(factors);
    }
    return repeats(factors.get(0), factors.subList(1, factors.size())) ? factors.get(0) : term;
  }

  private static boolean repeats(Term star, List<Term> factors) {
    return star.kind() == Kind.STAR && body(star).partsAs(Kind.CONCAT).equals(factors);
  }

  private static int firstSymbol(Term term) {
    if (term.kind() == Kind.SYMBOLS) {
      return term.symbols()[0];
    }
    return term.parts().isEmpty() ? -1 : firstSymbol(term.parts().get(0));
  }

  private static Term body(Term star) {
    return star.parts().get(0);
  }

  private static Term last(List<Term> terms) {
    return terms.get(terms.size() - 1);
  }

  private Term make(Kind kind, List<Term> parts) {
    budget.spend(8L + 4L * parts.size());
    return parts.size() == 1 ? parts.get(0) : new Term(kind, parts, NO_SYMBOLS);
  }
}
