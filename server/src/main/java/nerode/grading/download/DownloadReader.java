package nerode.grading.download;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import nerode.automata.LimitExceeded;
import nerode.formats.LoadedFile;
import nerode.grading.download.Download.Source;
import nerode.text.Ids;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Decides the layout of a download, and sorts its files by student. */
public final class DownloadReader {
  /** How many zips around a class are looked into. */
  private static final int DEEPEST = 2;

  private final OwnerNames owners;
  private final StudentFolders folders;
  private final Archives archives;
  private final @Nullable Site site;
  private final List<Naming> namings;
  private final List<Naming> unmistakable;

  /** One for each file. */
  private final List<Student> found = new ArrayList<>();

  private final List<String> ownerless = new ArrayList<>();

  /**
   * @param folder the path before the part that the site named
   */
  private record Placed(String folder, SiteName name) {}

  /**
   * @param site null to tell it from the names
   */
  public DownloadReader(ProblemNames problems, @Nullable Site site, Archives archives) {
    owners = new OwnerNames(problems);
    folders = new StudentFolders(owners);
    this.archives = archives;
    this.site = site;
    namings = Arrays.stream(Naming.values()).filter(n -> site == null || n.site() == site).toList();
    unmistakable = namings.stream().filter(naming -> naming != Naming.CANVAS).toList();
  }

  /**
   * @throws Refusal if a site was given, and no file is named as it names them
   */
  public Download read(List<Source> sources) {
    regrouped(sources).forEach(source -> add(source.origin(), source.uploads(), 0));
    Map<Naming, List<Student>> byNaming =
        found.stream()
            .collect(groupingBy(Student::naming, () -> new EnumMap<>(Naming.class), toList()));
    Naming main =
        byNaming.keySet().stream()
            .filter(namings::contains)
            .max(Comparator.comparingInt(naming -> byNaming.getOrDefault(naming, List.of()).size()))
            .orElse(Naming.FOLDERS);
    if (site != null && main.site() != site) {
      throw new Refusal("No file is named as in a download from " + Ids.of(site));
    }
    List<Student> students = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    byNaming.forEach(
        (naming, each) -> {
          List<Student> merged = merged(each);
          merged = naming == Naming.BLACKBOARD ? merged(BlackboardReceipts.read(merged)) : merged;
          students.addAll(merged);
          if (naming != main) {
            notes.add(
                "The files of %s have another layout: %s."
                    .formatted(
                        Prose.list(merged.stream().map(Student::label).toList()),
                        naming.description()));
          }
        });
    if (!ownerless.isEmpty()) {
      notes.add("No student is named in " + Prose.list(ownerless) + ", so that is not graded.");
    }
    if (site == null
        && main == Naming.FOLDERS
        && found.stream().anyMatch(DownloadReader::looksLikeCanvas)) {
      notes.add(
          "Some names have the form of Canvas's, but not its ids. If the download is from Canvas, add --site canvas.");
    }
    students.sort(Student.BY_NAME);
    return new Download(main, students, notes);
  }

  /**
   * A wildcard gives each student's folder or zip by itself, and together they are one download.
   */
  private List<Source> regrouped(List<Source> sources) {
    List<Source> regrouped = new ArrayList<>();
    List<Upload> siteNamed = new ArrayList<>();
    for (Source source : sources) {
      String folder = source.origin() + "/";
      if (SiteName.of(folder, sources.size() > 1 ? namings : unmistakable) == null) {
        regrouped.add(source);
      } else {
        source.uploads().forEach(upload -> siteNamed.add(upload.named(folder + upload.name())));
      }
    }
    regrouped.add(new Source("submissions", siteNamed));
    return regrouped;
  }

  private void add(String origin, List<Upload> uploads, int depth) {
    Predicate<String> isFromCanvas = canvasFolders(uploads);
    Set<String> siteFolders = new HashSet<>();
    List<Upload> rest = new ArrayList<>();
    for (Upload upload : uploads) {
      Placed placed = place(upload.name(), isFromCanvas);
      if (placed == null) {
        rest.add(upload);
      } else {
        siteFolders.add(placed.folder);
        found.add(withProblemFolder(placed.name.owner(upload), origin + "/" + placed.folder));
      }
    }
    boolean isAlone = rest.stream().filter(each -> each.isZip() || each.isReadable()).count() == 1;
    rest.removeIf(upload -> depth < DEEPEST && addIfAClass(upload, isAlone, depth));
    if (siteFolders.isEmpty()) {
      found.addAll(folders.read(origin, rest));
    } else {
      addBesideASites(origin, rest, siteFolders);
    }
  }

  private static boolean looksLikeCanvas(Student student) {
    String path = student.files().get(0).path();
    return !path.contains("/") && SiteName.of(path, List.of(Naming.CANVAS)) != null;
  }

  private Predicate<String> canvasFolders(List<Upload> uploads) {
    return site == null ? CanvasFolders.of(uploads, owners)::contains : folder -> true;
  }

  /** The outermost name counts, since a student chooses those inside it. */
  private @Nullable Placed place(String path, Predicate<String> isFromCanvas) {
    for (int start = 0; ; ) {
      String folder = path.substring(0, start);
      SiteName name =
          SiteName.of(path.substring(start), isFromCanvas.test(folder) ? namings : unmistakable);
      if (name != null) {
        return new Placed(folder, name);
      }
      start = path.indexOf('/', start) + 1;
      if (start == 0) {
        return null;
      }
    }
  }

  /** Where the site has an assignment to each problem, the download's folder says which. */
  private Student withProblemFolder(Student student, String folderPath) {
    String[] parts = folderPath.split("/", -1);
    String folder = parts[parts.length - 2];
    Upload file = student.files().get(0);
    return !file.name().isEmpty() && owners.isJustAProblem(folder)
        ? student.with(List.of(file.named(folder + "/" + file.name())))
        : student;
  }

  /**
   * @param isAlone whether no other file could be a student's
   */
  private boolean addIfAClass(Upload zip, boolean isAlone, int depth) {
    List<Upload> inside;
    try {
      inside = zip.isZip() ? archives.entries(zip) : List.of();
    } catch (IOException | LimitExceeded e) {
      // It stays one student's, whose result then gives the cause.
      return false;
    }
    boolean isAClass = isFromASite(inside) || (isAlone && isAClassInFolders(inside));
    if (isAClass) {
      add(NameWords.stem(zip.fileName()), inside, depth + 1);
    }
    return isAClass;
  }

  private boolean isFromASite(List<Upload> uploads) {
    Predicate<String> isFromCanvas = canvasFolders(uploads);
    Set<String> ids = new HashSet<>();
    for (Upload upload : uploads) {
      Placed placed = place(upload.name(), isFromCanvas);
      if (placed != null) {
        ids.add(placed.name.id());
      }
    }
    return ids.size() > 1;
  }

  private boolean isAClassInFolders(List<Upload> uploads) {
    boolean hasOneFolder = uploads.stream().map(Upload::topFolder).distinct().count() == 1;
    return folders.isAClass(
        hasOneFolder ? uploads.stream().map(Upload::belowTopFolder).toList() : uploads);
  }

  /** What a teacher put among a site's files: work that came by mail, or files of their own. */
  private void addBesideASites(String origin, List<Upload> uploads, Set<String> siteFolders) {
    Map<String, List<Upload>> byFolder = new TreeMap<>();
    for (Upload upload : uploads) {
      String folder =
          siteFolders.stream()
              .filter(upload.name()::startsWith)
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      Upload inside = upload.named(upload.name().substring(folder.length()));
      if (inside.name().contains("/") || namesAStudent(inside)) {
        byFolder.computeIfAbsent(folder, key -> new ArrayList<>()).add(inside);
      } else if (!StudentFolders.isAboutTheClass(inside)) {
        ownerless.add(upload.name());
      }
    }
    byFolder.values().forEach(inside -> found.addAll(folders.read(origin, inside)));
  }

  private boolean namesAStudent(Upload file) {
    String stem = NameWords.stem(file.name());
    boolean mayBeAnAnswer =
        file.isZip() || LoadedFile.isOwn(file.name()) || owners.hasProblem(stem);
    return mayBeAnAnswer && !owners.in(stem).isEmpty();
  }

  /** Case counts in a site's ids, but not in the names that people type. */
  private static List<Student> merged(List<Student> students) {
    Map<List<String>, Student> byKey = new LinkedHashMap<>();
    for (Student student : students) {
      String id = student.naming() == Naming.FOLDERS ? "" : student.id();
      List<Upload> files = student.files().stream().filter(file -> !file.isEmptyFolder()).toList();
      byKey.merge(
          List.of(student.name().toLowerCase(Locale.ROOT), id),
          student.with(files),
          Student::mergedWith);
    }
    return List.copyOf(byKey.values());
  }
}
