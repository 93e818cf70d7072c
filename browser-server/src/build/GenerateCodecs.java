import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the code that takes the server's answers apart, which on the JVM Gson does by reflection:
 * a branch for each of LSP4J's classes that the handlers name, and for each record that they send.
 */
final class GenerateCodecs {
  private static final Pattern LSP4J_CLASS = Pattern.compile("org/eclipse/lsp4j/[A-Z][A-Za-z]*");

  private GenerateCodecs() {}

  /** Takes the server's classes, the folder to write to, and the version. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path classes = Path.of(args[0], "nerode");
    Set<String> names =
        new TreeSet<>(Set.of("nerode.formats.common.Exported", "nerode.model.Point"));
    for (Path file : classesIn(classes.resolve("lsp"))) {
      Matcher named = LSP4J_CLASS.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
      named.results().forEach(name -> names.add(name.group().replace('/', '.')));
    }
    names.addAll(namesIn(classes, "diagram"));
    // The findings of the topics are private to their package, so their code goes there.
    String rest = "throw new IllegalArgumentException(value.getClass().getName())";
    write(args, "nerode.explain.topics", namesIn(classes, "explain/topics"), rest);
    write(args, "nerode.browser", names, "return nerode.explain.topics.Codecs.plain(value)");
  }

  private static void write(String[] args, String inPackage, Set<String> names, String otherwise)
      throws IOException, ClassNotFoundException {
    StringBuilder branches = new StringBuilder();
    for (String name : names) {
      Class<?> type = Class.forName(name);
      boolean isVisible =
          type.getPackageName().equals(inPackage)
              ? !Modifier.isPrivate(type.getModifiers())
              : Modifier.isPublic(type.getModifiers());
      if (isVisible
          && type.getCanonicalName() != null
          && (type.isRecord() || name.startsWith("org."))) {
        String parts =
            type.isEnum() ? "it.getValue()" : "nerode.text.Fields.of(" + fields(type) + ")";
        branches.append(
            "    if (value.getClass() == %1$s.class) { var it = (%1$s) value; return %2$s; }\n"
                .formatted(type.getCanonicalName(), parts));
      }
    }
    Files.writeString(
        Files.createDirectories(Path.of(args[1], inPackage.split("\\.", -1)))
            .resolve("Codecs.java"),
        """
        package %s;

        @SuppressWarnings("deprecation")
        public final class Codecs {
          static final String VERSION = "%s";

          public static Object plain(Object value) {
        %s    %s;
          }
        }
        """
            .formatted(inPackage, args[2], branches, otherwise));
  }

  private static Set<String> namesIn(Path classes, String folder) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path file : classesIn(classes.resolve(folder))) {
      names.add(
          "nerode."
              + folder.replace('/', '.')
              + "."
              + file.getFileName().toString().replace(".class", ""));
    }
    return names;
  }

  private static List<Path> classesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }

  private static String fields(Class<?> type) {
    List<String> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add("\"%s\", it.%s()".formatted(field.getName(), getter(type, field.getName())));
        }
      }
    }
    return String.join(", ", fields);
  }

  private static String getter(Class<?> type, String field) {
    return Stream.of(type.getMethods())
        .map(Method::getName)
        .filter(name -> name.matches(type.isRecord() ? field : "(?i)(get|is)?" + field))
        .min(String::compareTo)
        .orElseThrow();
  }
}
