package nerode.grading.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      P1 P2 P10   | P1   | p1.jff; Problem 1.jff; Q1.JFF; dfa1.jff; hw2p1.jff; P1/answer.jff; p01.jff; 1.jff; #1.jff
      P1 P2 P10   | P1   | HW2_Q1.jff; hw2-1.jff; ana_1.jff; AnaLiP1.jff; p1v2.jff; p1 (2).jff; q1 copy 2.jff; p1.jff.txt
      P1 P2 P10   | P1   | question_1_final.jff; dfa2_q1.jff; Exercício 1.jff; hw 2/1.jff; p1.zip/x.jff; 20261234_1.jff
      P1 P2 P10   | P1   | hw2problem1.jff; Q1 - Copy (2).jff; assignment2_task1.dfa; q1_dfa.jff; P2/p1.jff; q1
      P1 P2 P10   | P1   | Copy of 1.jff; Copy of Copy of 1 (2).jff
      P1 P2 P10   | P10  | p10.jff; Q10.jff; p 010.jff
      P1 P2 P10   |      | step1.jff; hw1.jff; answer (1).jff; p1b.jff; q3.jff; ends in 1.jff; mod2.jff; v2.jff; 2.1.jff
      P1 P2 P10   |      | q1_q2.jff; q7_dfa1.jff; P2/dfa1.jff; 2026-01-02.jff; lab 1.jff; Untitled 2.jff; q1-b.jff; p12.jff; nfa2dfa.jff
      q01a q01b   | q01a | q01_a.jff; 1a.jff; Q1-A.jff; Problem 1 (a).jff; q1/a.jff; hw3_1a.jff; question 1 part a.jff; 1.a.jff
      q01a q01b   |      | q1.jff; a.jff; q1c.jff; q11a.jff; q1ab.jff
      P1 P1a      | P1a  | p1-a.jff; q1a.jff
      P1 P1a      | P1   | p1.jff; q1.jff; p1-answer.jff
      1 3         | 3    | q3 (1).jff; hw1_q3.jff; hw_1_3.jff; even-3.jff; 3.jff; 3(1).jff
      E1_2 E12    | E1_2 | ex1.2.jff; 1-2.jff; e1_2.jff
      dfa1 nfa1 nfa2 |   | 1.jff; q1.jff; dfa2.jff
      dfa1 nfa1 nfa2 | nfa2 | NFA 2.jff; q2.jff
      hw2p1 hw2p2 | hw2p1 | p1.jff; HW2_P1.jff; q1.jff
      Even NotEven | Even | even.jff; ana-EVEN.jff; hw2even.jff
      Even NotEven | NotEven | not_even.jff; noteven.jff
      Even NotEven |     | seven.jff; uneven.jff; even2.jff; 1.jff
      L L'        | L'   | L'.jff
      """)
  void aNameRefersToAProblem(String problems, String meant, String paths) {
    FileNames names =
        new FileNames(new ProblemNames(List.of(problems.split(" ", -1))), Student.named("liana"));
    for (String path : paths.split("; ", -1)) {
      assertThat(names.problemsOf(new Upload(path, path, () -> new byte[0])).problems())
          .as(path)
          .isEqualTo(meant == null ? List.of() : List.of(meant));
    }
  }
}
