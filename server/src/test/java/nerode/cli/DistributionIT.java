package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout. A quick build makes none. */
@EnabledIfSystemProperty(named = "nerode.distribution", matches = ".+")
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String ARCHIVE = System.getProperty("nerode.distribution");

  @TempDir private static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = Files.createDirectory(folder.resolve("with a space"));
    run(home, 0, "tar", "-xzf", ARCHIVE + ".tar.gz", "--strip-components=1");
  }

  @Test
  void gradesItsExampleThroughALink() throws Exception {
    Path link =
        Files.createSymbolicLink(folder.resolve("nerode"), Path.of("with a space/bin/nerode"));
    assertThat(
            run(
                home.resolve("examples/grading"),
                1,
                link.toString(),
                "grade",
                "reference.dfa",
                "submissions"))
        .contains("5 submissions: 1 correct");
  }

  @Test
  void buildsAnAutograderThatRunsInGradescopesFolders() throws Exception {
    Path root = Files.createDirectories(folder.resolve("autograder/submission")).getParent();
    run(
        home,
        0,
        "bin/nerode",
        "autograder",
        "examples/homework/homework.dfa",
        "--labels",
        "list",
        "-o",
        folder.resolve("autograder.zip").toString());
    try (var zip =
            FileSystems.newFileSystem(
                folder.resolve("autograder.zip"), Map.of("enablePosixFileAttributes", true));
        var entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, root.resolve("source" + entry));
      }
      for (String script : List.of("setup.sh", "run_autograder")) {
        Files.setPosixFilePermissions(
            Files.copy(root.resolve("source/" + script), root.resolve(script)),
            Files.getPosixFilePermissions(zip.getPath(script)));
      }
    }
    assertThat(root.resolve("setup.sh")).isExecutable();
    run(root, 0, "./run_autograder");
    assertThat(root.resolve("results/results.json")).content().startsWith("{\"score\":0,");
    Files.copy(
        home.resolve("examples/homework/submissions/studentc_103_9004_p1-1.dfa"),
        root.resolve("submission/p1.dfa"));
    Files.createSymbolicLink(
        root.resolve("submission/all.dfa"), root.resolve("source/assignment/homework.dfa"));
    run(root, 0, "./run_autograder");
    assertThat(root.resolve("results/results.json")).content().startsWith("{\"score\":7,");
  }

  @Test
  void classesComeFromAnArchiveThatFollowsTheJarAndIsNeverNeeded() throws Exception {
    String[] check = {
      "env", "JAVA_OPTS=-verbose:class", "bin/nerode", "check", "examples/table.dfa"
    };
    assertThat(run(home, 0, check)).contains("nerode.cli.Main source: shared objects file");
    Files.setLastModifiedTime(
        home.resolve("lib/nerode.jar"), FileTime.fromMillis(1_000_000_000_000L));
    assertThat(run(home, 0, check)).contains("nerode.cli.Main source: shared objects file");
    assertThat(run(home, 0, "env", "XDG_CACHE_HOME=/dev/null", "bin/nerode", "run", "re:a", "a"))
        .hasLineCount(1);
  }

  @Test
  void anArchiveThatIsCutShortIsMadeAgain() throws Exception {
    Path cache = folder.resolve("damaged");
    String[] check = {
      "env",
      "XDG_CACHE_HOME=" + cache,
      "JAVA_OPTS=-verbose:class",
      "bin/nerode",
      "check",
      "examples/table.dfa"
    };
    run(home, 0, check);
    try (var files = Files.walk(cache)) {
      Path archive = files.filter(file -> file.endsWith("classes.jsa")).findAny().orElseThrow();
      FileTime made = Files.getLastModifiedTime(archive);
      byte[] bytes = Files.readAllBytes(archive);
      assertThat(archive.toFile().setWritable(true)).isTrue();
      Files.write(archive, Arrays.copyOf(bytes, bytes.length / 2));
      Files.setLastModifiedTime(archive, made);
    }
    assertThat(run(home, 0, check)).contains("nerode.cli.Main source: shared objects file");
  }

  @Test
  void aJavaThatCannotRunItIsNoVerdict() throws Exception {
    Path stub = Files.createDirectories(folder.resolve("stub/bin")).resolve("java");
    Files.writeString(stub, "#!/bin/sh\necho Unable to locate a Java Runtime >&2\nexit 1\n");
    assertThat(stub.toFile().setExecutable(true)).isTrue();
    for (String setting : List.of("JAVA_HOME=" + folder.resolve("stub"), "JAVA_OPTS=-Xnonsense")) {
      assertThat(run(home, 2, "env", setting, "bin/nerode", "compare", "re:a", "re:a"))
          .contains("Java 17 or newer");
    }
  }

  @Test
  void aLocaleThatIsNotInstalledGarblesNoName() throws Exception {
    String script =
        "name=$(printf 'Zo\\303\\253.dfa'); cp examples/ends-in-abb.dfa $name; unset LC_ALL; export $1; bin/nerode check $name; rm $name";
    for (String setting : List.of("LANG=xx_XX.UTF-8", "LC_TIME=xx_XX.UTF-8")) {
      assertThat(run(home, 0, "sh", "-c", script, "-", setting)).contains("Zoë.dfa:11:1");
    }
  }

  @Test
  void takesArgumentsAsTheWindowsLaunchersPassThem() throws Exception {
    assertThat(
            run(
                home,
                0,
                "env",
                "NERODE_ARGUMENTS=run \"re:(0|1)*\" \"\"",
                "bin/nerode",
                "--arguments-in-variable"))
        .contains("is accepted");
  }

  @Test
  void completesCommandsAndFormats() throws Exception {
    String script =
        "source completion/nerode.bash; COMP_WORDS=(\"$@\"); COMP_LINE=\"$*\";"
            + " COMP_CWORD=$(($# - 1)); _complete_nerode 2>/dev/null; echo \"${COMPREPLY[*]}\"";
    assertThat(run(home, 0, "bash", "-c", script, "-", "nerode", "gra")).isEqualTo("grade\n");
    assertThat(run(home, 0, "bash", "-c", script, "-", "nerode", "convert", "--to", "ti"))
        .isEqualTo("tikz\n");
  }

  @Test
  void checkingNerodesNotationLoadsNoImporter() throws Exception {
    Files.writeString(home.resolve("slip.dfa"), "start: p\np a -> p\np b q\n");
    assertThat(run(home, 1, "env", "JAVA_OPTS=-verbose:class", "bin/nerode", "check", "slip.dfa"))
        .contains("nerode.formats.ForeignNotation")
        .doesNotContain("snakeyaml", "mxparser", "DotGraph");
  }

  @Test
  void theZipHasTheLaunchersAndTheNoticesNameEveryLibrary() throws Exception {
    try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
      assertThat(zip.stream().map(entry -> entry.getName().replaceFirst("[^/]*/", "")))
          .contains(
              "bin/nerode",
              "bin/nerode.cmd",
              "bin/nerode.ps1",
              "lib/nerode.jar",
              "LICENSE",
              "docs/teachers.md");
    }
    List<String> named =
        Files.readAllLines(home.resolve("THIRD-PARTY-NOTICES.txt")).stream()
            .takeWhile(line -> !line.startsWith("---"))
            .map(line -> line.substring(line.lastIndexOf(' ') + 1).replace('.', '/') + "/")
            .toList();
    try (ZipFile jar = new ZipFile(home.resolve("lib/nerode.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("nerode/"))
          .isNotEmpty()
          .allMatch(name -> named.stream().anyMatch(name::startsWith));
    }
  }

  private static String run(Path directory, int status, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}
