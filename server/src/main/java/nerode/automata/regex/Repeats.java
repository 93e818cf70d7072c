package nerode.automata.regex;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the runs in a concatenation that a count says better: xxx(xxx)* is (xxx)+, and x(x(x)?)? is
 * x{1,3}.
 */
public final class Repeats {
  public static final int UNBOUNDED = -1;

  private static final int LONGEST_PERIOD = 100;

  /** Less is as easy to read without a count, and stays as a textbook writes it. */
  private static final int LEAST_SAVED = 6;

  private final IdentityHashMap<Term, Repeat> known = new IdentityHashMap<>();

  /**
   * @param factors how many of the concatenation's it stands for
   */
  public record Repeat(List<Term> body, int min, int max, int factors) {
    public boolean isWorthACount() {
      return (max == UNBOUNDED ? min : max - 1L) * body.stream().mapToLong(Term::size).sum()
          >= LEAST_SAVED;
    }

    private Repeat then(Repeat next) {
      return new Repeat(
          body,
          min + next.min,
          max == UNBOUNDED || next.max == UNBOUNDED ? UNBOUNDED : max + next.max,
          factors + next.factors);
    }
  }

  /** The longest run that starts at a factor. */
  public Repeat longest(List<Term> factors, int from) {
    List<Term> rest = factors.subList(from, factors.size());
    Repeat best = extended(of(rest.get(0)), rest);
    for (int period = 1; period <= LONGEST_PERIOD && period < rest.size(); period++) {
      Repeat run = extended(new Repeat(rest.subList(0, period), 1, 1, period), rest);
      best = run.factors > Math.max(period, best.factors) ? run : best;
      Repeat around = aroundStar(rest, period);
      best = around != null && around.factors > best.factors ? extended(around, rest) : best;
    }
    return best;
  }

  /** u(vu)*v is (uv)+. */
  private @Nullable Repeat aroundStar(List<Term> factors, int at) {
    List<Term> turn =
        factors.get(at).kind() == Term.Kind.STAR ? of(factors.get(at)).body : List.of();
    int after = turn.size() - at;
    if (after <= 0
        || turn.size() >= factors.size()
        || !turn.subList(after, turn.size()).equals(factors.subList(0, at))
        || !turn.subList(0, after).equals(factors.subList(at + 1, turn.size() + 1))) {
      return null;
    }
    return new Repeat(
        Stream.concat(factors.subList(0, at).stream(), turn.subList(0, after).stream()).toList(),
        1,
        UNBOUNDED,
        turn.size() + 1);
  }

  private Repeat extended(Repeat start, List<Term> factors) {
    Repeat run = start;
    for (int period = start.body.size(); run.factors < factors.size(); ) {
      Repeat next = of(factors.get(run.factors));
      if (next.body.equals(run.body)) {
        run = run.then(next);
      } else if (run.factors + period <= factors.size()
          && factors.subList(run.factors, run.factors + period).equals(run.body)) {
        run = run.then(new Repeat(run.body, 1, 1, period));
      } else {
        List<Term> rest = factors.subList(run.factors, factors.size());
        Repeat around =
            IntStream.range(1, Math.min(period, rest.size()))
                .mapToObj(at -> aroundStar(rest, at))
                .filter(each -> each != null && each.body.equals(start.body))
                .findFirst()
                .orElse(null);
        if (around == null) {
          break;
        }
        run = run.then(around);
      }
    }
    return run;
  }

  private Repeat of(Term factor) {
    Repeat repeat = known.get(factor);
    if (repeat == null) {
      repeat = new Repeat(List.of(factor), 1, 1, 1);
      List<Term> parts = factor.parts();
      if (factor.kind() == Term.Kind.STAR) {
        repeat = new Repeat(parts.get(0).partsAs(Term.Kind.CONCAT), 0, UNBOUNDED, 1);
      } else if (factor.kind() == Term.Kind.UNION
          && parts.size() == 2
          && parts.get(0).isEpsilon()) {
        List<Term> optional = parts.get(1).partsAs(Term.Kind.CONCAT);
        Repeat inner = longest(optional, 0);
        repeat =
            inner.factors == optional.size() && inner.min <= 1
                ? new Repeat(inner.body, 0, inner.max, 1)
                : new Repeat(optional, 0, 1, 1);
      }
      known.put(factor, repeat);
    }
    return repeat;
  }
}
