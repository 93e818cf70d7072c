package nerode.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import nerode.automata.Budget;
import nerode.formats.ExportFormat;
import nerode.formats.common.ExportRequest;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.picture.Picture;
import nerode.picture.gallery.Flaws;
import nerode.picture.gallery.Gallery;
import nerode.picture.gallery.SvgShapes;

/**
 * Draws the gallery with Nerode and with Graphviz's {@code dot}, and counts the flaws of both. It
 * leaves a page with the pictures side by side, and the {@code dot.csv} that the tests keep.
 */
final class GalleryBenchmark {
  /** The part of a slide of 960 by 540 points that is under its title. */
  private static final double SLIDE_WIDTH = 900;

  private static final double SLIDE_HEIGHT = 450;
  private static final int LONGEST_NAME_IN_A_CIRCLE = 6;

  private static final String PAGE_START =
      """
      <!doctype html>
      <meta charset="utf-8">
      <title>Nerode and Graphviz</title>
      <style>img { width: 48%; aspect-ratio: 2; object-fit: contain; border: 1px solid #ccc }</style>
      """;

  private GalleryBenchmark() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(scratch.resolve("gallery"));
    StringBuilder page = new StringBuilder(PAGE_START);
    StringBuilder counts = new StringBuilder("automaton,crossings,overlaps\n");
    Report.header(
        "Automaton", "Crossings", "dot's", "Overlaps", "dot's", "Text on a slide", "dot's");
    for (Gallery.Entry entry : Gallery.entries()) {
      String name = entry.name();
      Machine machine = entry.machine();
      String own = ExportFormat.SVG.write(new ExportRequest(machine, Budget.standard())).text();
      String peer = byDot(Picture.of(machine, Places.NONE));
      Files.writeString(folder.resolve(name + ".svg"), own);
      Files.writeString(folder.resolve(name + ".dot.svg"), peer);
      page.append(
          "<h2>%1$s</h2><img src=\"%1$s.svg\"> <img src=\"%1$s.dot.svg\">\n".formatted(name));
      Flaws ownFlaws = Flaws.of(SvgShapes.of(own));
      Flaws peerFlaws = Flaws.of(SvgShapes.of(peer));
      counts.append(name + "," + peerFlaws.crossings() + "," + peerFlaws.overlaps() + "\n");
      Report.row(
          name,
          ownFlaws.crossings(),
          peerFlaws.crossings(),
          ownFlaws.overlaps(),
          peerFlaws.overlaps(),
          textSize(own),
          textSize(peer));
    }
    Files.writeString(folder.resolve("dot.csv"), counts);
    System.out.println("\nThe pictures: " + Files.writeString(folder.resolve("index.html"), page));
  }

  private static String textSize(String svg) throws IOException {
    SvgShapes shapes = SvgShapes.of(svg);
    double scale = Math.min(SLIDE_WIDTH / shapes.width(), SLIDE_HEIGHT / shapes.height());
    return String.format(Locale.ROOT, "%.0f pt", 14 * scale);
  }

  private static String byDot(Picture picture) throws IOException, InterruptedException {
    Process dot =
        new ProcessBuilder("dot", "-Tsvg").redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (OutputStream input = dot.getOutputStream()) {
      input.write(source(picture).getBytes(StandardCharsets.UTF_8));
    }
    String svg = new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (dot.waitFor() != 0) {
      throw new IOException("dot failed");
    }
    return svg;
  }

  /** With the same font and labels, and no huge circles round long names. */
  private static String source(Picture picture) {
    StringBuilder dot =
        new StringBuilder(
            "digraph { rankdir=LR; node [fontname=Helvetica]; edge [fontname=Helvetica];\n");
    for (int index = 0; index < picture.states().size(); index++) {
      Picture.State state = picture.states().get(index);
      boolean isLong = state.lines().get(0).length() > LONGEST_NAME_IN_A_CIRCLE;
      dot.append(
          "%d [label=%s, shape=%s, peripheries=%d];\n"
              .formatted(
                  index,
                  label(state.lines()),
                  isLong ? "ellipse" : "circle",
                  state.isAccepting() ? 2 : 1));
      if (state.isStart()) {
        dot.append(
            "to%1$d [shape=none, label=\"\", width=0, height=0]; to%1$d -> %1$d;\n"
                .formatted(index));
      }
    }
    for (Picture.Edge edge : picture.edges()) {
      dot.append(edge.from() + " -> " + edge.to() + " [label=" + label(edge.lines()) + "];\n");
    }
    return dot.append("}\n").toString();
  }

  private static String label(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\""))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
