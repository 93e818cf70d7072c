package nerode.formats.tables;

import java.util.Arrays;
import java.util.regex.Pattern;
import nerode.analysis.Snapshot;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportOptions;
import nerode.syntax.typed.Guess;
import nerode.text.Position;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its first lines that a long file is in Nerode's notation, with a mistake in each
 * transition, as in {@code q0 on a -> q1}. Then a keystroke need not guess at all its lines to see
 * that it is no table and no five-tuple.
 */
public final class MistypedTransitions {
  private static final int FEWEST_BROKEN_LINES = 50;
  private static final int SAMPLED = 12;

  /** A name, and later an arrow or an equals sign: {@code q0 on a -> q1}, not {@code -> q0 q1}. */
  private static final Pattern LEADS_SOMEWHERE = Pattern.compile("[^\\p{L}\\p{N}]*+[^>→=]*+[>→=]");

  /**
   * The last answer, which stands for as long as the typing is below the lines that it rests on.
   */
  private static volatile @Nullable Answer last;

  private record Answer(String opening, Snapshot.Options naming, boolean isMistyped) {}

  private MistypedTransitions() {}

  public static boolean fill(ForeignFile file) {
    int[] broken = UnknownLayout.brokenLines(file);
    if (!file.isNamedAsOwn() || broken.length < FEWEST_BROKEN_LINES) {
      return false;
    }
    String opening = file.lines().between(new Position(0, 0), new Position(broken[SAMPLED], 0));
    Answer answer = last;
    if (answer == null || !answer.opening.equals(opening) || !answer.naming.equals(file.naming())) {
      ForeignFile sample = new ForeignFile(opening, file.naming(), ImportOptions.DEFAULT);
      answer = new Answer(opening, file.naming(), isMistyped(sample));
      last = answer;
    }
    return answer.isMistyped;
  }

  private static boolean isMistyped(ForeignFile opening) {
    long mistyped =
        Arrays.stream(UnknownLayout.brokenLines(opening))
            .filter(line -> isMistyped(opening, line))
            .count();
    return 2 * mistyped > SAMPLED && !TypedText.fitsTable(opening);
  }

  private static boolean isMistyped(ForeignFile file, int line) {
    Guess guess =
        LEADS_SOMEWHERE.matcher(file.lines().line(line)).lookingAt()
            ? UnknownLayout.guess(file, line)
            : null;
    return guess != null && guess.kind() == Guess.Kind.LIKELY;
  }
}
