package nerode.formats.common;

import nerode.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * How to draw an automaton that is exported.
 *
 * @param hasMarks whether an SVG shows equivalent and unreachable states, as the editor does
 * @param room the width and height to lay an SVG out for, in grid steps; null for a slide
 */
public record PictureOptions(boolean hidesTrap, boolean hasMarks, @Nullable Point room) {
  public static final PictureOptions PLAIN = new PictureOptions(false, false, null);
}
