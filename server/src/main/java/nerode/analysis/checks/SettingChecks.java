package nerode.analysis.checks;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Rubric;
import nerode.model.Machine;
import nerode.syntax.Problem;
import nerode.syntax.Setting;
import nerode.syntax.Setting.Requirement;
import nerode.text.Ids;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The mistakes in the lines that say how a problem is graded. They leave its language as it is. */
public final class SettingChecks {
  private SettingChecks() {}

  public static void run(AnalyzedSection automaton, DiagnosticSink sink) {
    Map<Integer, Setting> settings = automaton.section().settings();
    if (settings.isEmpty()) {
      return;
    }
    Rubric rubric = Rubric.of(automaton.section());
    boolean hasPoints =
        settings.values().stream().anyMatch(setting -> setting.kind() == Setting.Kind.POINTS);
    Set<Setting.Kind> seen = EnumSet.noneOf(Setting.Kind.class);
    settings.forEach(
        (line, setting) -> {
          boolean isRepeated = !seen.add(setting.kind()) && !setting.kind().mayBeRepeated();
          Problem problem = misplaced(setting, isRepeated, hasPoints);
          if (problem == null && rubric != null) {
            problem = contradiction(setting, rubric, automaton.machine());
          }
          if (problem != null) {
            sink.report(Code.INVALID_SETTING, line, problem);
          }
        });
  }

  private static @Nullable Problem misplaced(
      Setting setting, boolean isRepeated, boolean hasPoints) {
    if (isRepeated) {
      return Problem.at(
          setting.keyword(), "This automaton has a " + Ids.of(setting.kind()) + " line already");
    } else if (setting.problem() == null && !hasPoints) {
      return Problem.at(
          setting.keyword(),
          "Only an automaton with points is graded. Add a line such as "
              + Setting.Kind.POINTS.example());
    }
    return setting.problem();
  }

  private static @Nullable Problem contradiction(
      Setting setting, Rubric rubric, @Nullable Machine machine) {
    double before = 100;
    for (Setting.Value value : setting.values()) {
      Requirement requirement =
          setting.kind().listsRequirements() ? Ids.find(value.word(), Requirement.values()) : null;
      String why = requirement == null ? null : whyNot(requirement, rubric, machine);
      if (machine != null && machine.hasOutputs() && isOnlyForLanguages(setting, requirement)) {
        why = "This is only for automata without outputs";
      } else if (setting.kind() == Setting.Kind.CREDIT) {
        why = whyNoCredit(value.number(), before, rubric);
      }
      if (why != null) {
        return Problem.at(value, why);
      }
      before = value.number();
    }
    return null;
  }

  private static boolean isOnlyForLanguages(Setting setting, @Nullable Requirement requirement) {
    return setting.kind() == Setting.Kind.CREDIT
        || requirement == Requirement.NFA
        || requirement == Requirement.REGEX;
  }

  private static @Nullable String whyNoCredit(double share, double before, Rubric rubric) {
    if (rubric.requires(Requirement.REGEX)) {
      return "A regex has no distance in edits, so it can earn no credit";
    }
    return share > before ? "More edits cannot earn more credit than fewer" : null;
  }

  private static @Nullable String whyNot(
      Requirement requirement, Rubric rubric, @Nullable Machine machine) {
    if (requirement != Requirement.REGEX && rubric.requires(Requirement.REGEX)) {
      return "A regex is required, and this is asked only of an automaton";
    } else if (requirement == Requirement.DFA && rubric.requires(Requirement.NFA)) {
      return "Require either dfa or nfa. With nfa, a DFA will do too";
    } else if (requirement == Requirement.MINIMAL && rubric.requires(Requirement.NFA)) {
      return "Only a DFA can be required to be minimal. Give a number, as in at most 5 states";
    } else if (requirement == Requirement.STATES
        && rubric.requires(Requirement.DFA)
        && machine != null
        && !machine.isNfa()) {
      int fewest =
          rubric.requires(Requirement.COMPLETE)
              ? machine.facts().minimalSizeWithTrap()
              : machine.facts().minimalSizeWithoutTrap();
      return fewest > rubric.mostStates()
          ? "No answer can meet this: it takes " + Prose.count(fewest, "state")
          : null;
    }
    return null;
  }
}
