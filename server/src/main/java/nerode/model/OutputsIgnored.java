package nerode.model;

import nerode.syntax.Quoting;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The refusal to take a machine with outputs for no more than its language. */
public final class OutputsIgnored extends Refusal {
  private static final long serialVersionUID = 1;

  private OutputsIgnored(String name, String work) {
    super(Quoting.name(name) + " has outputs, and " + work + " is only for automata without them");
  }

  static OutputsIgnored of(String name) {
    return new OutputsIgnored(name, "this");
  }

  /**
   * Throws if the language is a machine with outputs.
   *
   * @param work what is refused, as the subject of a sentence
   */
  public static void refuse(@Nullable Language language, String work) {
    if (language instanceof Machine machine && machine.hasOutputs()) {
      throw new OutputsIgnored(machine.name(), work);
    }
  }
}
