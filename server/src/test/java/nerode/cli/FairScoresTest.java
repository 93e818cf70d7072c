package nerode.cli;

import static java.util.stream.Collectors.joining;
import static nerode.cli.Classroom.NEAR;
import static nerode.cli.Classroom.RIGHT;
import static nerode.cli.Classroom.objects;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nerode.cli.Classroom.Graded;
import nerode.testing.Plain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's rules of fair scores, on random problems and answers. */
class FairScoresTest {
  private static final int ANSWERS = 25;
  private static final List<String> REQUIREMENTS =
      List.of("dfa", "nfa", "complete", "minimal", "complete, minimal", "at most 5 states");

  private Classroom room;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  static LongStream seeds() {
    return LongStream.range(0, 10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRightLanguageNeverScoresBelowAWrongOne(long seed) throws IOException {
    Random random = new Random(seed * 7919);
    Plain goal = goal(random);
    room.task =
        problem("P1", goal)
            + "penalty: %d%%\nrequire: %s\n"
                .formatted(random.nextInt(101), REQUIREMENTS.get((int) seed % REQUIREMENTS.size()));
    Map<String, Boolean> isRight = new HashMap<>();
    for (int student = 0; student < ANSWERS; student++) {
      Plain answer = changed(goal, student % 3, random);
      isRight.put("s" + student, answer.hasLanguageOf(goal));
      String flaw = List.of("", "spare a -> q0\n", "q0 ε -> q0\n").get(random.nextInt(3));
      room.with("s" + student + "/p1.dfa", text(answer, "q") + flaw);
    }
    Map<String, Double> scores = scores(0);
    double leastForRight =
        scores.keySet().stream().filter(isRight::get).mapToDouble(scores::get).min().orElseThrow();
    assertThat(scores.keySet())
        .filteredOn(student -> !isRight.get(student))
        .isNotEmpty()
        .allMatch(student -> scores.get(student) <= leastForRight);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRightStatesBesideAWrongAnswerGainNothing(long seed) throws IOException {
    Random random = new Random(seed * 104_729);
    Plain goal = goal(random);
    room.task = problem("P1", goal) + (seed % 2 == 0 ? "" : "require: nfa\n");
    for (int student = 0; student < ANSWERS; student++) {
      String answer = text(student % 2 == 0 ? goal(random) : changed(goal, 2, random), "q");
      room.with("plain" + student + "/p1.dfa", answer);
      room.with(
          "padded" + student + "/p1.dfa", answer + text(goal, "r").replace("start: r0\n", ""));
    }
    Map<String, Double> scores = scores(0);
    assertThat(IntStream.range(0, ANSWERS))
        .allMatch(student -> scores.get("padded" + student) <= scores.get("plain" + student))
        .anyMatch(student -> scores.get("padded" + student) > 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void oneFileForAllProblemsEarnsOnlyWhereItIsRight(long seed) throws IOException {
    Random random = new Random(seed * 1_299_709);
    Plain first = goal(random);
    Plain second = changed(first, 1, random);
    while (second.hasLanguageOf(first)) {
      second = changed(first, 1, random);
    }
    room.task = problem("P1", first) + problem("P2", second);
    List<Plain> answers = new ArrayList<>();
    for (int student = 0; student < ANSWERS; student++) {
      answers.add(changed(first, student % 3, random));
      room.with("s" + student + "/p1.dfa", text(answers.get(student), "q"));
      room.with("s" + student + "/p2.dfa", text(answers.get(student), "r"));
    }
    List<Plain> goals = List.of(first, second);
    for (int problem = 0; problem < goals.size(); problem++) {
      Map<String, Double> scores = scores(problem);
      for (int student = 0; student < ANSWERS; student++) {
        assertThat(scores.get("s" + student))
            .isEqualTo(answers.get(student).hasLanguageOf(goals.get(problem)) ? 10 : 0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aScoreDoesNotDependOnTheFormat(long seed) throws IOException {
    Random random = new Random(seed * 15_485_863);
    Plain goal = goal(random);
    room.task =
        problem("P1", goal) + "require: " + REQUIREMENTS.get((int) seed % REQUIREMENTS.size());
    String file = room.write("answer.dfa", text(changed(goal, (int) seed % 3, random), "q"));
    Map<String, String> extensions =
        Map.of(
            "dfa", "dfa", "table", "txt", "json", "json", "jff", "jff", "dot", "gv", "tikz", "tex");
    extensions.forEach(
        (format, extension) ->
            room.with(
                "as-" + format + "/p1." + extension,
                CommandsTest.run("convert", file, "--to", format).out()));
    assertThat(scores(0)).hasSize(extensions.size());
    assertThat(Set.copyOf(scores(0).values())).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "require: regex, (a|b)*ab, 10",
    "require: regex, (a+b)*ab, 10",
    "require: regex, (a|b)*b, 0",
    "'', (a|b)*ab, 7.5",
    "'', (a+b)*ab, 7.5",
    "must: dfa, (a|b)*ab, 0"
  })
  void norDoesARegexs(String setting, String regex, double score) throws IOException {
    room.task = "dfa P1 = /(a|b)*ab/\npoints: 10\n" + setting;
    room.with("a/p1.txt", regex)
        .with("b/p1.dfa", "dfa P1 = /" + regex + "/")
        .with("c/p1.md", "`" + regex + "`")
        .with("d/p1.dfa", regex)
        .with(
            "e/p1.jff",
            "<structure><type>re</type><expression>" + regex + "</expression></structure>");
    assertThat(scores(0).values()).hasSize(5).containsOnly(score);
  }

  @Test
  void theWrongKindIsFlaggedAndEarnsNothingIfItMust() throws IOException {
    room.with("a/p1.dfa", "nfa N\nstart: p\naccept: r\np a, b -> p\np a -> q\nq b -> r\n");
    assertThat(room.grade().scores()).isEqualTo("a a 7.5");
    assertThat(room.grade().toLookAt()).singleElement().asString().contains("must: dfa");
    room.task = room.task.replace("credit", "must: dfa\ncredit");
    assertThat(room.grade().scores()).isEqualTo("a a 0");
  }

  @ParameterizedTest
  @CsvSource({
    "repair, 0, true",
    "repair, 1, true",
    "repair up to 1 edit, 1, false",
    "repair, 2, false",
    "repair up to 99 edits, 2, false"
  })
  void editsAreListedOnlyForANearMiss(String feedback, int answer, boolean areListed)
      throws IOException {
    room.task = "dfa P1 = /(a|b)*ab/\npoints: 10\nfeedback: " + feedback;
    room.with(
        "a/p1.dfa", List.of(NEAR, NEAR.replace("y a -> y", "y a -> x"), "start: s").get(answer));
    room.report();
    assertThat(room.read("students/a.html").contains("To make it right")).isEqualTo(areListed);
    assertThat(room.grade("--format", "gradescope").out().matches("(?s).*(go to|Add a).*"))
        .isEqualTo(areListed);
  }

  @Test
  void aStudentReadsNoFlagsAndNoStatesThatTheyNeverWrote() throws IOException {
    room.task = "dfa P1 = /(a|b)*ab/\npoints: 10\nfeedback: repair\nvisibility: after_due_date\n";
    room.task += "dfa P2 = /a/\npoints: 1\n";
    String jflap =
        "<structure><type>fa</type><automaton><state id='0' name='s'><initial/><final/></state>"
            + "<transition><from>0</from><to>0</to><read>a,b</read></transition></automaton></structure>";
    room.with("a/p1.jff", jflap).with("a/p2.dot", "digraph { x -> y [label=a] }");
    room.with("a/other.dot", "digraph { x -> y [label=a] }").with("a/spare.dfa", RIGHT).report();
    assertThat(room.read("index.html")).contains("--labels", "--start");
    JsonObject gradescope = room.grade("--format", "gradescope").json();
    assertThat(List.of(room.read("students/a.html").split("</style>", 2)[1], gradescope.toString()))
        .allSatisfy(text -> assertThat(text).contains("a,b").doesNotContain("--", "s_1", "s_2"));
    assertThat(objects(gradescope, "tests").stream().map(test -> "" + test.get("visibility")))
        .containsExactly("\"after_due_date\"", "null");
    assertThat(gradescope.get("output").getAsString()).contains("spare.dfa").doesNotContain("P1");
  }

  @Test
  void aWideAlphabetIsNotSpreadOut() throws IOException {
    String ring =
        IntStream.range(0, 300)
            .mapToObj(
                state ->
                    "q"
                        + state
                        + " a -> q"
                        + (state + 1) % 300
                        + "\nq"
                        + state
                        + " else -> q"
                        + state
                        + "\n")
            .collect(joining("", "alphabet: \" \"..\"\\ud7ff\"\nstart: q0\n", ""));
    room.task = "dfa P1\n" + ring + "accept: q0\npoints: 10\ncredit: 50%\n";
    assertThat(room.with("a/p1.dfa", ring + "accept: q0, q7").report().scores()).isEqualTo("a a 5");
  }

  private Map<String, Double> scores(int problem) throws IOException {
    Map<String, Double> scores = new HashMap<>();
    for (JsonObject student : room.grade().students()) {
      scores.put(
          student.get("id").getAsString(),
          objects(student, "problems").get(problem).get("score").getAsDouble());
    }
    return scores;
  }

  private static String problem(String name, Plain goal) {
    return "dfa " + name + "\n" + text(goal, "g") + "points: 10\ncredit: 90%, 60%, 30%\n";
  }

  /** A minimal, complete DFA of four states. */
  private static Plain goal(Random random) {
    while (true) {
      Plain dfa = new Plain(4, 2);
      dfa.starts.add(0);
      for (int state = 0; state < dfa.size; state++) {
        dfa.targets(state, 0).add(random.nextInt(dfa.size));
        dfa.targets(state, 1).add(random.nextInt(dfa.size));
      }
      random.ints(2, 0, dfa.size).forEach(dfa.accepting::add);
      if (dfa.classCount(true) == dfa.size) {
        return dfa;
      }
    }
  }

  private static Plain changed(Plain dfa, int edits, Random random) {
    Plain copy = Plain.of(dfa.toNfa());
    for (int edit = 0; edit < edits; edit++) {
      Set<Integer> targets = copy.targets(random.nextInt(dfa.size), random.nextInt(2));
      targets.clear();
      targets.add(random.nextInt(dfa.size));
    }
    return copy;
  }

  private static String text(Plain dfa, String prefix) {
    StringBuilder text = new StringBuilder("start: " + prefix + "0\n");
    text.append(
        dfa.accepting.stream().map(s -> prefix + s).collect(joining(", ", "accept: ", "\n")));
    for (int state = 0; state < dfa.size; state++) {
      for (int symbol = 0; symbol < 2; symbol++) {
        int target = dfa.targets(state, symbol).iterator().next();
        text.append(
            "%s %c -> %s\n".formatted(prefix + state, "ab".charAt(symbol), prefix + target));
      }
    }
    return text.toString();
  }

  @Test
  void aRightRegexInEitherNotationNeedsNoLook() throws IOException {
    room.task = "dfa P1 = /(a|b)*ab/\npoints: 10\nrequire: regex";
    Graded graded =
        room.with("a/p1.txt", "(a+b)*ab")
            .with(
                "b/p1.jff",
                "<structure><type>re</type><expression>(a|b)*ab</expression></structure>")
            .grade();
    assertThat(graded.scores()).isEqualTo("a a 10; b b 10");
    assertThat(graded.toLookAt()).isEmpty();
    assertThat(graded.out()).doesNotContain("misread").contains("Each + is read as union");
  }

  @Test
  void textAroundARegexGetsAdviceThatWorks() throws IOException {
    room.task = "dfa P1 = /(a|b)*ab/\npoints: 10\nrequire: regex";
    assertThat(room.with("a/p1.txt", "Flo Wu\nAnswer: (a|b)*ab\n").grade().toLookAt())
        .singleElement()
        .asString()
        .endsWith("just a regex on one line. Start any other line with #.");
    assertThat(room.with("a/p1.txt", "# Flo Wu\nAnswer: (a|b)*ab\n").grade().scores())
        .isEqualTo("a a 10");
  }
}
