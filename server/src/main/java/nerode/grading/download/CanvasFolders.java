package nerode.grading.download;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the folders of a download whose files Canvas named. One name cannot tell: {@code
 * hw_2026_10_ana_p1.jff} has the same form. But Canvas gives an id one name, and a file a number of
 * its own.
 */
final class CanvasFolders {
  private static final int TOO_MANY_FOR_CHANCE = 10;

  private final OwnerNames owners;

  /**
   * By the folder's path, which is empty or ends in a slash. So does a folder among the entries.
   */
  private final Map<String, Set<String>> entries = new HashMap<>();

  private CanvasFolders(OwnerNames owners) {
    this.owners = owners;
  }

  static Set<String> of(List<Upload> uploads, OwnerNames owners) {
    CanvasFolders folders = new CanvasFolders(owners);
    uploads.forEach(upload -> folders.add(upload.name()));
    Set<String> withAClass = new HashSet<>();
    Set<String> withOneName = new HashSet<>();
    folders.entries.forEach(
        (folder, inside) -> {
          List<SiteName> names = folders.plausibleNames(inside);
          if (names.stream().map(SiteName::student).distinct().count() > 1) {
            withAClass.add(folder);
          } else if (names.stream().anyMatch(name -> !name.file().endsWith("/"))) {
            withOneName.add(folder);
          }
        });
    if (withAClass.isEmpty()) {
      // Beside other folders, it is a student's.
      withOneName.removeIf(
          folder -> !uploads.stream().allMatch(upload -> upload.name().startsWith(folder)));
    }
    withAClass.addAll(withOneName);
    return withAClass;
  }

  private void add(String path) {
    for (int start = 0, end; start < path.length(); start = end) {
      int slash = path.indexOf('/', start);
      end = slash < 0 ? path.length() : slash + 1;
      entries
          .computeIfAbsent(path.substring(0, start), key -> new HashSet<>())
          .add(path.substring(start, end));
    }
  }

  /** None unless most of the files have such a name, and most of those agree with one another. */
  private List<SiteName> plausibleNames(Set<String> inside) {
    List<SiteName> names = new ArrayList<>();
    int others = 0;
    for (String entry : inside) {
      SiteName name = SiteName.of(entry, List.of(Naming.CANVAS));
      if (name != null && !name.id().startsWith("0") && !isAboutTheWork(name)) {
        names.add(name);
      } else if (!entry.endsWith("/")) {
        others++;
      }
    }
    List<SiteName> odd = clashing(names, SiteName::id, SiteName::student);
    if (2 * odd.size() <= names.size()) {
      odd = clashing(names, SiteName::canvasPrefix, name -> owners.in(NameWords.stem(name.file())));
    }
    boolean mostAreNamedSo = names.size() >= others || names.size() >= TOO_MANY_FOR_CHANCE;
    return mostAreNamedSo && 2 * odd.size() <= names.size() ? names : List.of();
  }

  /** As {@code hw_2026_10_} is. A group may be named Lab 3, but its id is no count or year. */
  private static boolean isAboutTheWork(SiteName name) {
    return OwnerNames.isCountOrYear(name.id()) && OwnerNames.isAboutTheWork(name.student());
  }

  /** Those that share a key with one of another value. */
  private static List<SiteName> clashing(
      List<SiteName> names, Function<SiteName, String> key, Function<SiteName, String> value) {
    return names.stream().collect(groupingBy(key)).values().stream()
        .filter(alike -> alike.size() > 1 && alike.stream().map(value).distinct().count() > 1)
        .flatMap(List::stream)
        .toList();
  }
}
