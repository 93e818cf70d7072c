package nerode.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.model.Machine;
import nerode.model.Point;
import nerode.picture.Highlight;
import nerode.picture.Picture;
import nerode.picture.Svg;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;
import nerode.text.Prose;

/** Writes a picture for a slide or a web page. */
public final class SvgWriter {
  private SvgWriter() {}

  public static Exported write(ExportRequest request) {
    Machine machine = request.machine();
    Picture picture = Picture.of(machine, request.places());
    Point room = request.picture().room();
    Figure figure =
        Figure.of(picture.sketch(), room == null ? Layout.SLIDE : room.times(Layout.STEP));
    IntFunction<Highlight> highlights =
        request.picture().hasMarks()
            ? Highlight.ofEditor(machine, request.budget())::get
            : state -> Highlight.NONE;
    String title =
        "%s, %s with %s"
            .formatted(
                machine.name(),
                machine.isNfa() ? "an NFA" : "a " + machine.kind().noun(),
                Prose.count(machine.states().size(), "state"));
    List<String> warnings = new ArrayList<>();
    if (!figure.isRouted()) {
      warnings.add("The automaton is too large for a page, so its arrows are not kept apart");
    }
    if (picture.hasCutCaptions()) {
      warnings.add("Some names or labels are too long to draw, and are cut short with …");
    }
    return new Exported(Svg.of(picture, figure, title, highlights), warnings);
  }
}
