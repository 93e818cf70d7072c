package nerode.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/** Where states are drawn, by their names: x to the right and y down, in grid steps. */
public record Places(Map<String, Point> byName) {
  public static final Places NONE = new Places(Map.of());
  public static final int FARTHEST = 999;

  private static final int LONGEST_LINE = 100;

  public @Nullable Point of(String state) {
    return byName.get(state);
  }

  /** With the others' places for the states that have none here. */
  public Places orElse(Places others) {
    Map<String, Point> both = new LinkedHashMap<>(others.byName);
    both.putAll(byName);
    return new Places(both);
  }

  /** The {@code layout} lines for some states. */
  public List<String> lines(Collection<String> states) {
    List<String> lines = new ArrayList<>();
    for (String state : states) {
      Point place = of(state);
      int last = lines.size() - 1;
      if (place != null
          && last >= 0
          && lines.get(last).length() + item(state, place).length() < LONGEST_LINE) {
        lines.set(last, lines.get(last) + ", " + item(state, place));
      } else if (place != null) {
        lines.add("layout: " + item(state, place));
      }
    }
    return lines;
  }

  public static String item(String state, Point place) {
    return Quoting.name(state) + " (" + number(place.x()) + ", " + number(place.y()) + ")";
  }

  /** To two decimals, and no longer than it need be. */
  public static String number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    String decimals = Long.toString(100 + hundredths % 100).substring(1).replaceFirst("0+$", "");
    return (value < 0 && hundredths > 0 ? "-" : "")
        + hundredths / 100
        + (decimals.isEmpty() ? "" : "." + decimals);
  }
}
