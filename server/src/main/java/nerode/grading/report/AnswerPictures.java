package nerode.grading.report;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.Point;
import nerode.picture.Highlight;
import nerode.picture.Picture;
import nerode.picture.Svg;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Sketch;
import nerode.text.Prose;

/** Students' automata as pictures inside a page, whose style sheet gives the colours. */
final class AnswerPictures {
  private static final Point ROOM = new Point(17, 7);

  /** Many students draw the same shape. */
  private final Map<Sketch, Figure> figures = new ConcurrentHashMap<>();

  Html of(Machine machine, Places places, List<String> marked) {
    int size = machine.states().size();
    Picture picture = size > Figure.MOST_STATES ? null : Picture.of(machine, places);
    if (picture == null || picture.edges().size() > Figure.MOST_ARROWS) {
      return Html.of(
          "<p class=\"quiet\">With $, it is too large to draw.</p>", Prose.count(size, "state"));
    }
    return new Html(
        Svg.of(
            picture,
            figures.computeIfAbsent(picture.sketch(), sketch -> Figure.hurried(sketch, ROOM)),
            "The automaton",
            state ->
                marked.contains(machine.states().get(state)) ? Highlight.MARKED : Highlight.NONE));
  }
}
