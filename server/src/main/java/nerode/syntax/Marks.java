package nerode.syntax;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** What some words or signs say of a state. An answer is unknown where they say nothing of it. */
public record Marks(YesNo start, YesNo accepting) {
  public static final Marks NONE = new Marks(YesNo.UNKNOWN, YesNo.UNKNOWN);
  public static final Marks START = new Marks(YesNo.YES, YesNo.UNKNOWN);
  public static final Marks ACCEPTING = new Marks(YesNo.UNKNOWN, YesNo.YES);

  private static final List<Vocabulary> IDLE =
      List.of(Vocabulary.FILLER, Vocabulary.STATE, Vocabulary.STATES, Vocabulary.STYLE);

  /** Of words such as "start, not accepting". Null unless every word is understood. */
  public static @Nullable Marks inWords(String text) {
    return read(Vocabulary.wordsOf(text), false);
  }

  /** Also of signs and letters, such as {@code ->*} or {@code S, F}, and of an empty cell. */
  public static @Nullable Marks of(String text) {
    if (text.isBlank() || (text.length() == 1 && "-–—".contains(text))) {
      return NONE;
    }
    return text.equals("+") ? ACCEPTING : read(Vocabulary.wordsOf(text), true);
  }

  /**
   * What a value says of the question that its key or heading asks, such as "Accepting?". Null
   * unless both are understood.
   */
  public static @Nullable Marks ofFlag(String key, String value) {
    Marks asked = askedBy(key);
    if (asked == null) {
      return null;
    } else if (value.isBlank()
        || Vocabulary.NO.has(value)
        || Vocabulary.NO.isAbbreviatedBy(value)) {
      return new Marks(asked.start.negated(), asked.accepting.negated());
    } else if (Vocabulary.YES.has(value) || Vocabulary.YES.isAbbreviatedBy(value)) {
      return asked;
    }
    return of(value);
  }

  /** What a yes would say under a key or heading; null if it asks about neither role. */
  public static @Nullable Marks askedBy(String key) {
    YesNo start = Vocabulary.START.isKey(key) ? YesNo.YES : Vocabulary.START.answer(key);
    YesNo accepting =
        Vocabulary.ACCEPTING.isKey(key) ? YesNo.YES : Vocabulary.ACCEPTING.answer(key);
    return start == accepting ? null : new Marks(start, accepting);
  }

  /** The likeliest meaning of words that are understood only in part, as in "acceptGreen". */
  public static Marks among(String text) {
    List<String> known =
        Vocabulary.wordsOf(text).stream()
            .filter(word -> Vocabulary.NOT.has(word) || ofWord(word, false, false) != null)
            .toList();
    return Objects.requireNonNullElse(read(known, false), NONE);
  }

  /** The warning for something on a state that may be a mark. */
  public static String notUnderstood(String written, String state, Marks taken) {
    return Quoting.quoted(Prose.shorten(written, 40))
        + " is not understood, and "
        + Quoting.name(state)
        + " is read as "
        + (taken.isAccepting() ? "accepting" : "not accepting");
  }

  /** Whether words such as "stateStyle" say nothing of a state at all. */
  public static boolean isIdle(String text) {
    return Vocabulary.wordsOf(text).stream()
        .allMatch(word -> IDLE.stream().anyMatch(idle -> idle.has(word)));
  }

  public boolean isStart() {
    return start == YesNo.YES;
  }

  public boolean isAccepting() {
    return accepting == YesNo.YES;
  }

  public boolean contradicts(Marks other) {
    return start.contradicts(other.start) || accepting.contradicts(other.accepting);
  }

  /** Where they contradict each other, this one counts. */
  public Marks with(Marks other) {
    return new Marks(start.or(other.start), accepting.or(other.accepting));
  }

  private static @Nullable Marks read(List<String> words, boolean withSigns) {
    Marks all = null;
    boolean isNegated = false;
    for (String word : words) {
      Marks one = ofWord(word, withSigns, isNegated);
      if (one != null && (all == null || !all.contradicts(one))) {
        all = all == null ? one : all.with(one);
        isNegated = false;
      } else if (Vocabulary.NOT.has(word)) {
        isNegated = !isNegated;
      } else if (IDLE.stream().noneMatch(idle -> idle.has(word))) {
        return null;
      }
    }
    return isNegated ? null : all;
  }

  private static @Nullable Marks ofWord(String word, boolean withSigns, boolean isNegated) {
    Predicate<Vocabulary> means =
        each -> each.has(word) || (withSigns && each.isAbbreviatedBy(word));
    YesNo said = YesNo.of(!isNegated);
    YesNo start = means.test(Vocabulary.START) ? said : YesNo.UNKNOWN;
    if (means.test(Vocabulary.ACCEPTING)) {
      return new Marks(start, said);
    } else if (means.test(Vocabulary.REJECTING) || (means.test(Vocabulary.TRAP) && !isNegated)) {
      return new Marks(start, said.negated());
    } else if (means.test(Vocabulary.ORDINARY) && !isNegated) {
      return NONE;
    }
    return start == YesNo.UNKNOWN ? null : new Marks(start, YesNo.UNKNOWN);
  }
}
