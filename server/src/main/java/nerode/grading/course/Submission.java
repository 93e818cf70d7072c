package nerode.grading.course;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import nerode.automata.LimitExceeded;
import nerode.grading.download.Upload;
import org.jspecify.annotations.Nullable;

/** One student's files: what a decision calls each, and a checksum to tell when one has changed. */
final class Submission {
  /** A file of up to this many bytes is read only once. */
  private static final int KEPT_BYTES = 100_000;

  private final Map<Upload, Integer> checksums = new LinkedHashMap<>();
  private final Map<String, Integer> timesNamed = new HashMap<>();

  /** What the {@code file} of a decision refers to. */
  record Pick(Upload upload, @Nullable String automaton) {}

  Submission(List<Upload> files) {
    for (Upload file : files) {
      timesNamed.merge(file.name(), 1, Integer::sum);
      try {
        byte[] bytes = file.content().read();
        CRC32 sum = new CRC32();
        sum.update(bytes);
        checksums.put(
            bytes.length <= KEPT_BYTES ? file.with(() -> bytes) : file, (int) sum.getValue());
      } catch (IOException | LimitExceeded e) {
        // Its verdict gives the cause.
        checksums.put(file, 1);
      }
    }
  }

  Collection<Upload> files() {
    return checksums.keySet();
  }

  /** The student's own name for it, unless two files have that. */
  String nameOf(Upload file, @Nullable String automaton) {
    String name = timesNamed.getOrDefault(file.name(), 0) > 1 ? file.path() : file.name();
    return automaton == null ? name : name + "#" + automaton;
  }

  /** Null unless exactly one file fits. It may be given with or without its folders. */
  @Nullable Pick find(String cell) {
    Upload whole = file(cell);
    if (whole != null) {
      return new Pick(whole, null);
    }
    int hash = cell.lastIndexOf('#');
    Upload before = hash < 0 ? null : file(cell.substring(0, hash));
    return before == null ? null : new Pick(before, cell.substring(hash + 1));
  }

  private @Nullable Upload file(String name) {
    String slashed = "/" + name.replace('\\', '/');
    List<Predicate<Upload>> tests =
        List.of(
            file -> Decision.says(name, nameOf(file, null)),
            file -> ("/" + file.label().replace('\\', '/')).endsWith(slashed),
            file -> file.name().equalsIgnoreCase(name) || file.fileName().equalsIgnoreCase(name));
    List<Upload> found = new ArrayList<>();
    for (int test = 0; test < tests.size() && found.isEmpty(); test++) {
      files().stream().filter(tests.get(test)).forEach(found::add);
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /**
   * Changes with what is in any file that bears on a problem: those for it, and those for none.
   * Their names count only where there are several, which a decision may tell apart by name.
   */
  int checksum(String problem, List<Candidate> candidates) {
    Set<Upload> placed = candidates.stream().map(Candidate::upload).collect(Collectors.toSet());
    candidates.stream()
        .filter(each -> each.problem().name().equals(problem))
        .forEach(each -> placed.remove(each.upload()));
    List<Upload> files =
        files().stream().filter(file -> !placed.contains(file) && !file.isReadme()).toList();
    int sum = 0;
    for (Upload file : files) {
      int weight = files.size() == 1 ? 1 : 2 * file.fileName().hashCode() + 1;
      sum += weight * checksums.getOrDefault(file, 0);
    }
    return sum;
  }
}
