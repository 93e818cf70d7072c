package nerode.formats.data;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nerode.formats.common.Unreadable;
import nerode.syntax.Quoting;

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
