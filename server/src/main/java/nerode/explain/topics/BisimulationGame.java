package nerode.explain.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Transitions;
import nerode.automata.TupleTable;
import nerode.page.Page;
import nerode.page.Text;
import org.jspecify.annotations.Nullable;

/**
 * The attacker's quickest win in the bisimulation game. Two states that part in round k have a move
 * whose every answer leads to two that parted earlier, so the strategy can be read off the rounds.
 */
final class BisimulationGame {
  private static final int NEVER = Integer.MAX_VALUE;
  private static final int MOST_POSITIONS = 300;

  private final MachinePair both;
  private final List<Partition> rounds;

  /** Pairs of a left and a right state. A position that is met twice is listed once. */
  private final TupleTable positions = new TupleTable();

  /** The opening picks a start state, and has no symbol. */
  record Strategy(Turn opening, List<Position> positions) {}

  /** There is no move where just one of the states accepts. */
  record Position(String left, String right, @Nullable Turn move) {}

  /** The answers are the indexes of the positions that the defender can bring about. */
  record Turn(String side, @Nullable String symbol, String to, int[] answers) {}

  /** A state to move to, and the states that the defender can answer with. */
  private record Attack(int symbol, int target, int[] answers) {}

  BisimulationGame(MachinePair both, List<Partition> rounds) {
    this.both = both;
    this.rounds = rounds;
  }

  /** Writes the strategy, or nothing if the automata are bisimilar; then the result is null. */
  @Nullable Strategy play(Page page) {
    Attack opening = best(attacks(Transitions.EPSILON, both.starts(true), both.starts(false)));
    if (lasts(opening) == NEVER) {
      return null;
    }
    page.heading("The attacker's strategy");
    page.say(
        "In the game, one token stands in each automaton. The attacker moves either token along a"
            + " transition, and the defender must move the other on the same symbol. The attacker"
            + " wins once the defender has no such move, or just one token is on an accepting"
            + " state. Bisimilar means that the defender can always answer.");
    Turn first = move(opening, null);
    if (both.starts(true).length + both.starts(false).length == 2) {
      page.say("Play begins at the start states, in position 1.");
    } else {
      page.say(
          "The attacker puts a token on the start state ",
          both.state(opening.target),
          " of ",
          both.letter(opening.target),
          ". The defender puts the other on a start state too: ",
          answers(opening, first),
          ".");
    }
    Page.Rows rows = page.table(1, "Position", "$M$", "$N$", "Attacker", "Defender");
    List<Position> listed = new ArrayList<>();
    for (int position = 0; position < positions.size(); position++) {
      listed.add(show(position, rows));
    }
    return new Strategy(first, listed);
  }

  private Position show(int position, Page.Rows rows) {
    int p = positions.get(position, 0);
    int q = positions.get(position, 1);
    Turn move = null;
    Text attacker;
    Text defender = Text.NONE;
    if (both.isAccepting(p) != both.isAccepting(q)) {
      attacker = Text.of("wins: only ", both.letter(both.isAccepting(p) ? p : q), " accepts");
    } else {
      Attack attack =
          best(
              both.columns.stream()
                  .map(SymbolColumn::symbol)
                  .flatMap(a -> attacks(a, both.targets(p, a), both.targets(q, a))));
      move =
          move(
              attack,
              attack.symbol == Transitions.EPSILON
                  ? ""
                  : both.left.alphabet().symbols().get(attack.symbol));
      attacker =
          Text.of(
              "in ",
              both.letter(attack.target),
              ", on ",
              both.left.symbol(attack.symbol),
              " to ",
              both.state(attack.target));
      defender =
          attack.answers.length == 0 ? Text.of("has no move, and loses") : answers(attack, move);
    }
    rows.add(Text.of(position + 1), both.state(p), both.state(q), attacker, defender);
    return new Position(both.name(p), both.name(q), move);
  }

  private Text answers(Attack attack, Turn move) {
    return Text.join(
        " or ",
        IntStream.range(0, attack.answers.length)
            .mapToObj(
                index ->
                    Text.of(
                        both.state(attack.answers[index]),
                        " (position ",
                        move.answers[index] + 1,
                        ")"))
            .toList());
  }

  private Turn move(Attack attack, @Nullable String symbol) {
    int[] next =
        Arrays.stream(attack.answers)
            .map(
                answer ->
                    positions.intern(
                        new int[] {
                          Math.min(answer, attack.target), Math.max(answer, attack.target)
                        },
                        2))
            .toArray();
    Page.limit(positions.size(), MOST_POSITIONS, "positions in a strategy");
    return new Turn(
        both.isLeft(attack.target) ? "left" : "right", symbol, both.name(attack.target), next);
  }

  private static Stream<Attack> attacks(int symbol, int[] left, int[] right) {
    return Stream.concat(
        Arrays.stream(left).mapToObj(target -> new Attack(symbol, target, right)),
        Arrays.stream(right).mapToObj(target -> new Attack(symbol, target, left)));
  }

  /** The quickest, and among those the one that leaves the defender the least choice. */
  private Attack best(Stream<Attack> attacks) {
    return attacks
        .min(Comparator.comparingInt(this::lasts).thenComparingInt(each -> each.answers.length))
        .orElseThrow();
  }

  /** For how many more moves the defender can hold out after an attack. */
  private int lasts(Attack attack) {
    return Arrays.stream(attack.answers)
        .map(answer -> partingRound(attack.target, answer))
        .reduce(-1, Math::max);
  }

  private int partingRound(int p, int q) {
    for (int round = 0; round < rounds.size(); round++) {
      if (rounds.get(round).blockOf(p) != rounds.get(round).blockOf(q)) {
        return round;
      }
    }
    return NEVER;
  }
}
