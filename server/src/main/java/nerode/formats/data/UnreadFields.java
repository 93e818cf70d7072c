package nerode.formats.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The fields of one object that have not been read yet, found by what their keys mean. */
final class UnreadFields {
  final Map<String, Data> unread;
  final int line;

  UnreadFields(Data.Mapping object) {
    unread = new LinkedHashMap<>(object.entries());
    line = object.line();
  }

  /** A key that spells the meaning out goes before one such as F or value. */
  @Nullable Data take(Vocabulary meaning) {
    Data named = takeIf(meaning::isNamedBy);
    // A list under S holds the states, and not the start.
    return named != null
        ? named
        : takeIf(
            key ->
                meaning.isAbbreviatedBy(key)
                    && !(key.equalsIgnoreCase("s") && unread.get(key) instanceof Data.Sequence));
  }

  /** The field with the first of some keys that it has, in any case. */
  @Nullable Data take(String... keys) {
    return Arrays.stream(keys)
        .flatMap(wanted -> unread.keySet().stream().filter(wanted::equalsIgnoreCase))
        .findFirst()
        .map(unread::remove)
        .orElse(null);
  }

  @Nullable Data takeIf(Predicate<String> isWanted) {
    return unread.keySet().stream().filter(isWanted).findFirst().map(unread::remove).orElse(null);
  }

  boolean has(Vocabulary meaning) {
    return unread.keySet().stream().anyMatch(meaning::isNamedBy);
  }

  /** The text of a field or of a field within one, such as {@code config.type}; or empty. */
  String text(String... path) {
    Data value = new Data.Mapping(unread, line);
    for (String key : path) {
      value = value instanceof Data.Mapping object ? object.entries().get(key) : null;
    }
    return value instanceof Data.Scalar scalar ? scalar.text() : "";
  }

  /** Whether a key is known to have no bearing on the language, as a colour or a remark has not. */
  static boolean isIncidental(String key) {
    return Stream.of(Vocabulary.INCIDENTAL, Vocabulary.REMARK, Vocabulary.NAME)
            .anyMatch(meaning -> meaning.isMentionedIn(key))
        && Stream.of(Vocabulary.START, Vocabulary.ACCEPTING, Vocabulary.EPSILON)
            .noneMatch(meaning -> meaning.isMentionedIn(key));
  }

  static Warning unknown(String key, Data value) {
    return new Warning(
        value.line(), "The field " + Unreadable.quote(key) + " is not understood, and is left out");
  }
}
