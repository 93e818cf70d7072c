package nerode.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the usual commands on a small automaton, so that the launcher's archive holds the classes
 * that they load.
 */
final class Rehearsal {
  private static final String SAMPLE =
      """
      dfa M # a comment
      alphabet: a, b
      start: p
      accept: q, r
      p a -> q
      p b -> r
      q a, b -> p
      r else -> p
      expect equals /(a|b)((a|b){2})*/
      expect accepts "a", "ab"
      nfa N
      |      | a      | ε |
      | -> s | {s, t} | t |
      | lost | s      | - |
      """;

  private static final List<String> COMMANDS =
      List.of(
          "check F",
          "check --format json F",
          "minimize F",
          "minimize --partial F",
          "run F ab",
          "distinguish F p q",
          "compare F re:a",
          "repair F re:a",
          "explain table F",
          "convert --to dot F",
          "fmt --check F",
          "grade re:a F");

  private Rehearsal() {}

  static int run() throws IOException {
    Path file = Files.writeString(Files.createTempFile("nerode", ".dfa"), SAMPLE);
    try {
      for (String command : COMMANDS) {
        Terminal quiet =
            new Terminal(
                InputStream.nullInputStream(),
                Writer.nullWriter(),
                Writer.nullWriter(),
                Terminal.standard().colour());
        if (Nerode.run(
                quiet,
                Arrays.stream(command.split(" ", -1))
                    .map(word -> word.equals("F") ? file.toString() : word)
                    .toArray(String[]::new))
            == Nerode.FAILED) {
          return Nerode.FAILED;
        }
      }
      return Nerode.YES;
    } finally {
      Files.delete(file);
    }
  }
}
