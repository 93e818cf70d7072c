package nerode.grading.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Tells whose each file is where no course site named them: there is a folder or a zip to a
 * student, a folder to a problem, or files such as {@code ana-p1.jff}.
 */
record StudentFolders(OwnerNames owners) {
  /**
   * A student for each file.
   *
   * @param origin the name of the folder or zip that they are in
   */
  List<Student> read(String origin, List<Upload> all) {
    List<Upload> uploads = all.stream().filter(upload -> !isAboutTheClass(upload)).toList();
    Set<String> folders = uploads.stream().map(Upload::topFolder).collect(Collectors.toSet());
    String only = folders.size() == 1 ? folders.iterator().next() : "";
    List<Upload> inside = uploads.stream().map(Upload::belowTopFolder).toList();
    if (areProblems(folders, uploads)) {
      return byProblemFolders(origin, uploads);
    } else if (!only.isEmpty() && (only.equals(origin) || isAClass(inside))) {
      return read(only, inside);
    } else if (OwnerNames.isAboutTheWork(only) && !OwnerNames.isAboutTheWork(origin)) {
      return read(origin, inside);
    }
    Map<String, List<Upload>> byFolder =
        uploads.stream()
            .collect(
                Collectors.groupingBy(
                    Upload::topFolder,
                    TreeMap::new,
                    Collectors.mapping(Upload::belowTopFolder, Collectors.toList())));
    if (areSections(byFolder)) {
      return byFolder.entrySet().stream()
          .flatMap(section -> read(section.getKey(), section.getValue()).stream())
          .toList();
    }
    return byStudent(origin, uploads);
  }

  private List<Student> byStudent(String origin, List<Upload> uploads) {
    UnaryOperator<String> ownerOf = ownerOfLooseFile(uploads);
    List<Student> students = new ArrayList<>();
    for (Upload upload : uploads) {
      students.add(
          upload.topFolder().isEmpty()
              ? student(ownerOf.apply(NameWords.stem(upload.name())), origin, upload)
              : student(upload.topFolder(), origin, upload.belowTopFolder()));
    }
    return students;
  }

  /**
   * Whether these are several students' files, as they are not if one has just a problem's name.
   */
  boolean isAClass(List<Upload> uploads) {
    Set<String> names =
        uploads.stream()
            .filter(upload -> upload.name().contains("/") || upload.isZip() || upload.isReadable())
            .map(upload -> owners.in(outermostName(upload)))
            .collect(Collectors.toSet());
    return names.size() > 1 && !names.contains("");
  }

  /** Brightspace lists its download in an index. */
  static boolean isAboutTheClass(Upload upload) {
    return upload.name().isEmpty()
        || (upload.topFolder().isEmpty()
            && (upload.name().equals("index.html") || upload.isReadme()));
  }

  /** Students may be numbered too, but then each has files for other problems. */
  private boolean areProblems(Set<String> folders, List<Upload> uploads) {
    return !folders.isEmpty()
        && folders.stream().allMatch(owners::isJustAProblem)
        && uploads.stream()
            .noneMatch(
                upload -> owners.disagree(upload.topFolder(), NameWords.stem(upload.fileName())));
  }

  /** Each has only folders with people's names, and no two have the same. */
  private boolean areSections(Map<String, List<Upload>> byFolder) {
    List<String> inner =
        byFolder.values().stream()
            .flatMap(inside -> inside.stream().map(Upload::topFolder).distinct())
            .toList();
    return byFolder.size() > 1
        && !byFolder.containsKey("")
        && !inner.contains("")
        && Set.copyOf(inner).size() == inner.size()
        && byFolder.values().stream().allMatch(this::isAClass);
  }

  private List<Student> byProblemFolders(String origin, List<Upload> uploads) {
    return uploads.stream()
        .filter(upload -> !isAboutTheClass(upload.belowTopFolder()))
        .map(upload -> student(owners.in(outermostName(upload.belowTopFolder())), origin, upload))
        .toList();
  }

  /**
   * The 1 of {@code ana_1.jff} is a problem if most files have one, and several names go with them.
   * That of {@code student_1.dfa} is not.
   */
  private UnaryOperator<String> ownerOfLooseFile(List<Upload> uploads) {
    List<String> stems =
        uploads.stream()
            .filter(upload -> upload.topFolder().isEmpty() && upload.isReadable())
            .map(upload -> NameWords.stem(upload.name()))
            .toList();
    List<String> numbered = stems.stream().filter(owners::hasProblem).toList();
    Set<String> names = numbered.stream().map(owners::besideNumber).collect(Collectors.toSet());
    boolean areOneStudents = names.equals(Set.of("")) && numbered.size() == stems.size();
    boolean areAClass =
        2 * numbered.size() > stems.size() && names.size() > 1 && !names.contains("");
    return areOneStudents || areAClass ? owners::besideNumber : owners::in;
  }

  private static String outermostName(Upload upload) {
    return upload.topFolder().isEmpty() ? NameWords.stem(upload.name()) : upload.topFolder();
  }

  private static Student student(String name, String otherwise, Upload upload) {
    return Student.named(name.isEmpty() ? otherwise : name).with(List.of(upload));
  }
}
