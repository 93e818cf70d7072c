package nerode.picture.gallery;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.model.Machine;

/** The automata on which pictures are judged. The benchmark that runs Graphviz shares them. */
public final class Gallery {
  private Gallery() {}

  /** An automaton, with the flaws that were counted in Graphviz's picture of it. */
  public record Entry(String name, int dotCrossings, int dotOverlaps) {
    public Machine machine() throws IOException {
      try (InputStream text = open(name + ".dfa")) {
        LoadedFile file =
            LoadedFile.read(text, new Snapshot.Options(name), new ImportOptions(null, null));
        return requireNonNull(file.pick(null).machine());
      }
    }
  }

  public static List<Entry> entries() throws IOException {
    try (InputStream table = open("dot.csv")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(row -> new Entry(row[0], Integer.parseInt(row[1]), Integer.parseInt(row[2])))
          .toList();
    }
  }

  private static InputStream open(String name) {
    return requireNonNull(Gallery.class.getResourceAsStream("/gallery/" + name), name);
  }
}
