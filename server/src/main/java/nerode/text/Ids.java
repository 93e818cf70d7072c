package nerode.text;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ids by which users and programs name an enum's constants: {@code too-large}. */
public final class Ids {
  private Ids() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <T extends Enum<T>> @Nullable T find(String id, T[] all) {
    return Arrays.stream(all).filter(each -> of(each).equals(id)).findFirst().orElse(null);
  }

  /** "a, b, c". */
  public static String list(Enum<?>[] all) {
    return String.join(", ", Arrays.stream(all).map(Ids::of).toList());
  }
}
