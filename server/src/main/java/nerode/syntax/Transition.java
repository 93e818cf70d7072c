package nerode.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transition, in any of its forms. It has no targets if it leads to {@code ∅}. */
public sealed interface Transition extends Statement {
  /** The text of one, from parts that are quoted already where they need it. */
  static String line(String sources, String label, List<String> targets) {
    return sources + " " + label + " -> " + (targets.isEmpty() ? "{}" : String.join(", ", targets));
  }

  /** The first, if there are several. */
  Name source();

  /** Nearly always just the one. */
  default List<Name> sources() {
    return List.of(source());
  }

  List<Label> labels();

  List<Name> targets();

  /** The place of the targets, with any braces. */
  Located targetPlace();

  /** Only in a Mealy machine. */
  default @Nullable Output output() {
    return null;
  }

  /** One label and one bare target, as on nearly every line of a large file, in half the memory. */
  record Single(Name source, Label label, Name target) implements Transition {
    @Override
    public List<Label> labels() {
      return List.of(label);
    }

    @Override
    public List<Name> targets() {
      return List.of(target);
    }

    @Override
    public Located targetPlace() {
      return target;
    }
  }

  /** Any other. */
  record Listed(
      List<Name> sources,
      List<Label> labels,
      List<Name> targets,
      Located targetPlace,
      @Nullable Output output)
      implements Transition {
    @Override
    public Name source() {
      return sources.get(0);
    }
  }
}
