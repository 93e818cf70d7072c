package nerode.formats.data;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.formats.common.Unreadable;
import nerode.syntax.Quoting;
import nerode.syntax.Vocabulary;
import nerode.syntax.YesNo;

/** A value in JSON or YAML. Every scalar stays text, so that 01 and "no" remain names. */
sealed interface Data {
  /** Counted from 0. */
  int line();

  record Nothing(int line) implements Data {}

  record Scalar(String text, int line) implements Data {}

  record Sequence(List<Data> items, int line) implements Data {}

  record Mapping(Map<String, Data> entries, int line) implements Data {
    /** Most parsers keep the last of two equal keys, which would drop a transition in silence. */
    void put(String key, Data value) throws Unreadable {
      if (entries.put(Quoting.normalized(key), value) != null) {
        throw new Unreadable(value.line(), "the key " + Unreadable.quote(key) + " is repeated");
      }
    }
  }

  static Data listOf(Collection<String> texts, int line) {
    return new Sequence(texts.stream().<Data>map(text -> new Scalar(text, line)).toList(), line);
  }

  /** One value stands for a list of one, and null for an empty one. */
  default List<Data> asList() {
    if (this instanceof Sequence sequence) {
      return sequence.items;
    }
    return this instanceof Nothing ? List.of() : List.of(this);
  }

  /** The states with a yes, if it says yes or no of each, as {@code {p: false, q: true}} does. */
  default Data flagged(Predicate<String> isState) {
    if (!(this instanceof Mapping flags)
        || flags.entries.keySet().stream().noneMatch(isState)
        || flags.entries.values().stream().anyMatch(flag -> flag.answer() == YesNo.UNKNOWN)) {
      return this;
    }
    return listOf(
        flags.entries.entrySet().stream()
            .filter(flag -> flag.getValue().answer() == YesNo.YES)
            .map(Map.Entry::getKey)
            .toList(),
        line());
  }

  /** Whether it may say yes or no of each of so many states in turn, as {@code [0, 0, 1]} does. */
  default boolean mayBeFlags(int stateCount) {
    List<Data> items = asList();
    boolean repeats = items.stream().map(Data::flattened).distinct().count() < items.size();
    return items.size() > 1
        && (repeats || items.size() == stateCount)
        && items.stream().allMatch(item -> item.answer() != YesNo.UNKNOWN);
  }

  /** Most single letters say too little: F may be false or final. */
  private YesNo answer() {
    String text = flattened();
    if (Vocabulary.YES.has(text) || text.matches("[1Yy]")) {
      return YesNo.YES;
    }
    return Vocabulary.NO.has(text) || text.matches("[0Nn]") ? YesNo.NO : YesNo.UNKNOWN;
  }

  default boolean isEmptyCollection() {
    return this instanceof Mapping mapping ? mapping.entries.isEmpty() : asList().isEmpty();
  }

  /** Its text, or that of its items. */
  default String words() {
    return asList().stream().map(Data::flattened).collect(Collectors.joining(" "));
  }

  /** All the keys and texts in it, at any depth. */
  default Stream<String> texts() {
    if (this instanceof Mapping mapping) {
      return Stream.concat(
          mapping.entries.keySet().stream(),
          mapping.entries.values().stream().flatMap(Data::texts));
    }
    return this instanceof Scalar scalar
        ? Stream.of(scalar.text)
        : asList().stream().flatMap(Data::texts);
  }

  /** On one line, for a comment. */
  default String flattened() {
    if (this instanceof Sequence sequence) {
      return sequence.items.stream()
          .map(Data::flattened)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (this instanceof Mapping mapping) {
      return mapping.entries.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + entry.getValue().flattened())
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return this instanceof Scalar scalar ? scalar.text : "";
  }
}
