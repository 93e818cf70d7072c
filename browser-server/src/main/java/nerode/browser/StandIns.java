package nerode.browser;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods that TeaVM's class library lacks or gets wrong. {@code OfString.lines(text)} is
 * called for {@code text.lines()}, and so on. Whole classes that it lacks are in {@code
 * org.teavm.classlib}.
 */
final class StandIns {
  private StandIns() {}

  static final class OfString {
    private OfString() {}

    /** TeaVM's knows no blank but the space. */
    static boolean isBlank(String text) {
      return text.strip().isEmpty();
    }

    static Stream<String> lines(String text) {
      List<String> lines = List.of(text.split("\r\n|\r|\n", -1));
      return lines.stream().limit(lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1 : 0));
    }
  }

  static final class OfCharacter {
    private OfCharacter() {}

    static String toString(int codePoint) {
      return new String(Character.toChars(codePoint));
    }

    static boolean isIdeographic(int codePoint) {
      return Browser.isIdeographic(codePoint);
    }
  }

  static final class OfArrays {
    private OfArrays() {}

    static int compare(int[] one, int[] other) {
      for (int at = 0; at < Math.min(one.length, other.length); at++) {
        if (one[at] != other[at]) {
          return Integer.compare(one[at], other[at]);
        }
      }
      return one.length - other.length;
    }
  }

  static final class OfCollections {
    private OfCollections() {}

    /** TeaVM's divides by the size of an empty list. */
    static <T> void rotate(List<T> list, int distance) {
      List<T> before = new ArrayList<>(list);
      for (int at = 0; at < before.size(); at++) {
        list.set(Math.floorMod(at + distance, before.size()), before.get(at));
      }
    }
  }

  static final class OfPattern {
    /** The classes that TeaVM lacks, each as the members of a class. */
    private static final Map<String, String> MEMBERS =
        Map.of(
            "\\p{N}", "\\p{Nd}\\p{Nl}\\p{No}",
            "\\h", " \\t\\xA0\\u1680\\u180E\\u2000-\\u200A\\u202F\\u205F\\u3000");

    private static final int MOST_KEPT = 1000;
    private static final Map<String, Pattern> KEPT = new HashMap<>();

    private OfPattern() {}

    /** {@code String.matches} and its like come here on every call, so patterns are kept. */
    static Pattern compile(String regex, int flags) {
      if (KEPT.size() > MOST_KEPT) {
        KEPT.clear();
      }
      return KEPT.computeIfAbsent(
          flags + " " + regex, unused -> Pattern.compile(spelledOut(regex), flags));
    }

    private static String spelledOut(String regex) {
      StringBuilder result = new StringBuilder();
      int depth = 0;
      for (int at = 0; at < regex.length(); ) {
        int end = endOfToken(regex, at);
        String token = regex.substring(at, end);
        if (token.equals("[")) {
          depth++;
        } else if (token.equals("]") && depth > 0) {
          depth--;
        }
        if (MEMBERS.containsKey(token)) {
          result.append(depth > 0 ? MEMBERS.get(token) : "[" + MEMBERS.get(token) + "]");
        } else {
          result.append(token.equals("\\R") ? "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])" : token);
        }
        at = end;
      }
      return result.toString();
    }

    private static int endOfToken(String regex, int at) {
      if (regex.startsWith("\\Q", at)) {
        return regex.indexOf("\\E", at) + 2;
      } else if (regex.startsWith("\\p{N}", at)) {
        return at + 5;
      }
      return at + (regex.charAt(at) == '\\' ? 2 : 1);
    }
  }

  static final class OfMatcher {
    private OfMatcher() {}

    /** A private method of TeaVM's, which fails on a group that took no part in the match. */
    static String processReplacement(Matcher matcher, String replacement) {
      StringBuilder result = new StringBuilder();
      for (int at = 0; at < replacement.length(); ) {
        char c = replacement.charAt(at++);
        if (c == '$') {
          result.append(Objects.toString(matcher.group(replacement.charAt(at++) - '0'), ""));
        } else {
          result.append(c == '\\' ? replacement.charAt(at++) : c);
        }
      }
      return result.toString();
    }

    static Stream<MatchResult> results(Matcher matcher) {
      List<MatchResult> results = new ArrayList<>();
      while (matcher.find()) {
        results.add(matcher.toMatchResult());
      }
      return results.stream();
    }

    @SuppressWarnings("JdkObsolete") // TeaVM's matcher takes no StringBuilder.
    static String replaceAll(Matcher matcher, Function<MatchResult, String> replacer) {
      StringBuffer result = new StringBuffer();
      for (matcher.reset(); matcher.find(); ) {
        matcher.appendReplacement(result, replacer.apply(matcher.toMatchResult()));
      }
      return matcher.appendTail(result).toString();
    }
  }

  static final class OfRandom {
    private OfRandom() {}

    /** The numbers that Java specifies, so that a seeded layout is the same everywhere. */
    static int nextInt(Random random, int bound) {
      long bits = (random.nextInt() & 0xFFFF_FFFFL) >> 1;
      if (Integer.bitCount(bound) == 1) {
        return (int) ((bits * bound) >> 31);
      }
      return bits - bits % bound + bound - 1 > Integer.MAX_VALUE
          ? nextInt(random, bound)
          : (int) (bits % bound);
    }
  }

  static final class OfStream {
    private OfStream() {}

    static <T> Stream<T> ofNullable(@Nullable T item) {
      return item == null ? Stream.empty() : Stream.of(item);
    }

    /** TeaVM's forgets what it saw between the parts of a concatenated stream. */
    static <T> Stream<T> distinct(Stream<T> stream) {
      return stream.filter(new HashSet<>()::add);
    }
  }

  static final class OfIntStream {
    private OfIntStream() {}

    static IntStream distinct(IntStream stream) {
      return stream.filter(new HashSet<>()::add);
    }
  }

  /** TeaVM's drop the delimiters after leading empty strings. */
  static final class OfCollectors {
    private OfCollectors() {}

    static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
      return joining(delimiter, "", "");
    }

    static Collector<CharSequence, ?, String> joining(
        CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
      return Collectors.collectingAndThen(
          Collectors.<CharSequence>toList(),
          parts -> prefix + String.join(delimiter, parts) + suffix);
    }
  }

  /** TeaVM's copy of an empty map traps on a look-up, and so does that of an empty set. */
  static final class OfMap {
    private OfMap() {}

    static <K, V> Map<K, V> copyOf(Map<K, V> map) {
      return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
  }

  static final class OfSet {
    private OfSet() {}

    static <T> Set<T> copyOf(Collection<T> items) {
      return Collections.unmodifiableSet(new LinkedHashSet<>(items));
    }
  }

  static final class OfCharset {
    private OfCharset() {}

    static boolean isSupported(String name) {
      return Browser.hasEncoding(name);
    }

    static Charset forName(String name) {
      return name.matches("(?i)UTF-8|UTF-16.*|ISO-8859-1|US-ASCII")
          ? Charset.forName(name)
          : new HostCharset(name);
    }
  }

  static final class OfRecords {
    private OfRecords() {}

    static Object plain(Object value) {
      return Codecs.plain(value);
    }
  }

  static final class OfRuntime {
    private OfRuntime() {}

    /** About what a browser gives a worker. */
    static long maxMemory(Runtime unused) {
      return 2L << 30;
    }
  }

  static final class OfPackage {
    private OfPackage() {}

    static String getImplementationVersion(Package unused) {
      return Codecs.VERSION;
    }
  }
}
