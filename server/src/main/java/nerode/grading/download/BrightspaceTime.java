package nerode.grading.download;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time in the name of a file from Brightspace, which follows the teacher's locale. */
final class BrightspaceTime {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  /** {@code feb 3, 2026 1011 am} or {@code 03 february 2026 2102} */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<dayFirst>\\d\\d?) )?(?<month>[a-z]{3})[a-z.]*,? (?:(?<day>\\d\\d?),? )?"
              + "(?<year>\\d{4}),? (?<hour>\\d\\d?)[:_]?(?<minute>\\d\\d)(?:\\h?(?<half>[ap])\\.?m\\.?)?");

  private BrightspaceTime() {}

  /** A number that grows with the time; 0 if the time cannot be read for sure. */
  static long of(String written) {
    Matcher time = TIME.matcher(written.toLowerCase(Locale.ROOT));
    if (!time.matches() || !MONTHS.contains(time.group("month"))) {
      return 0;
    }
    String day = time.group(time.group("day") == null ? "dayFirst" : "day");
    if (day == null) {
      return 0;
    }
    int hour = Integer.parseInt(time.group("hour"));
    if (time.group("half") != null) {
      hour = hour % 12 + (time.group("half").equals("p") ? 12 : 0);
    }
    long months = Long.parseLong(time.group("year")) * 12 + MONTHS.indexOf(time.group("month"));
    long hours = (months * 32 + Integer.parseInt(day)) * 24 + hour;
    return hours * 60 + Integer.parseInt(time.group("minute"));
  }
}
