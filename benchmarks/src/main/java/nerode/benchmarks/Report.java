package nerode.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Rows of a Markdown table on standard output. */
final class Report {
  private Report() {}

  static void header(String... titles) {
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String ms(double milliseconds) {
    return String.format(Locale.ROOT, milliseconds < 100 ? "%.1f ms" : "%,.0f ms", milliseconds);
  }

  static String ratio(double ratio) {
    return String.format(Locale.ROOT, "%.2f×", ratio);
  }

  static void ratioHeader() {
    header("What", "Measured", "Against", "Ratio", "Target");
  }

  /** A time as a multiple of another, which should be no more than a limit. */
  static void atMost(String what, double measured, double against, double limit) {
    row(
        what,
        ms(measured),
        ms(against),
        ratio(measured / against),
        verdict(measured / against <= limit, "at most " + ratio(limit)));
  }

  static String verdict(boolean met, String target) {
    return target + (met ? ": met" : ": **missed**");
  }

  static double median(List<Double> samples) {
    return samples.stream().sorted().toList().get(samples.size() / 2);
  }

  static double millisecondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }
}
