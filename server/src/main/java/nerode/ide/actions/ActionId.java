package nerode.ide.actions;

import java.util.Set;
import java.util.function.Consumer;
import nerode.analysis.diagnostics.Code;

/**
 * Every code action, with the diagnostics that bring it up, in the order in which they are listed.
 */
public enum ActionId {
  DEFINE_BY_REGEX(DefineByRegex::offer, Scope.DIAGNOSTIC, Code.SYNTAX),
  CONVERT_NOTATION(
      ConvertNotation::offer,
      Scope.DIAGNOSTIC,
      Code.FOREIGN_NOTATION,
      Code.SUSPICIOUS_TABLE,
      Code.SYNTAX,
      Code.NONDETERMINISTIC),
  APPLY_CORRECTION(ApplyCorrection::offer, Scope.DIAGNOSTIC, Code.values()),
  CORRECT_SYNTAX(CorrectSyntax::offer, Scope.DIAGNOSTIC, Code.SYNTAX),
  DECLARE_OUTPUTS(
      DeclareOutputs::offer,
      Scope.DIAGNOSTIC,
      Code.SYNTAX,
      Code.SUSPICIOUS_TABLE,
      Code.FOREIGN_NOTATION),
  MOVE_UNDER_HEADING(
      MoveUnderHeading::offer, Scope.DIAGNOSTIC, Code.MISPLACED_DECLARATIONS, Code.MISSING_START),
  CHOOSE_START(ChooseStart::offer, Scope.DIAGNOSTIC, Code.MISSING_START, Code.MULTIPLE_STARTS),
  FILL_IN_STATE(FillInState::offer, Scope.DIAGNOSTIC, Code.UNDEFINED_STATE, Code.UNFINISHED),
  RESOLVE_NAME(
      ResolveName::offer,
      Scope.DIAGNOSTIC,
      Code.UNREACHABLE_STATE,
      Code.UNDECLARED_STATE,
      Code.UNDEFINED_STATE,
      Code.UNFINISHED,
      Code.UNKNOWN_SYMBOL,
      Code.UNKNOWN_AUTOMATON),
  REMOVE_CLASH(
      RemoveClash::offer,
      Scope.DIAGNOSTIC,
      Code.NONDETERMINISTIC,
      Code.CONFLICTING_OUTPUTS,
      Code.DUPLICATE_TRANSITION),
  MAKE_NFA(MakeNfa::offer, Scope.DIAGNOSTIC, Code.NONDETERMINISTIC, Code.MULTIPLE_STARTS),
  REMOVE_STATE(RemoveState::offer, Scope.DIAGNOSTIC, Code.UNREACHABLE_STATE, Code.DEAD_STATE),
  REMOVE_UNREACHABLE(RemoveUnreachable::offer, Scope.AUTOMATON, Code.UNREACHABLE_STATE),
  MERGE_STATES(MergeStates::offer, Scope.STATE, Code.EQUIVALENT_STATES, Code.BISIMILAR_STATES),
  KEEP_APART(KeepApart::offer, Scope.DIAGNOSTIC, Code.EQUIVALENT_STATES),
  APPLY_SMALLEST_REPAIR(ApplySmallestRepair::offer, Scope.DIAGNOSTIC, Code.EXPECTATION_FAILED),
  WRITE_OUT_DFA(WriteOutDfa::offer, Scope.AUTOMATON),
  MINIMIZE_AUTOMATON(MinimizeAutomaton::offer, Scope.AUTOMATON, Code.EQUIVALENT_STATES),
  COMPLETE_WITH_TRAP(CompleteWithTrap::offer, Scope.AUTOMATON, Code.INCOMPLETE),
  SWITCH_NOTATION(SwitchNotation::offer, Scope.AUTOMATON),
  SWITCH_KIND(SwitchKind::offer, Scope.AUTOMATON),
  NUMBER_STATES(NumberStates::offer, Scope.AUTOMATON),
  ALLOW_CODE(AllowCode::offer, Scope.DIAGNOSTIC, Code.allowable().toArray(Code[]::new)),
  FIX_ALL(FixAll::offer, Scope.FILE);

  /**
   * Whether it works from what the automaton means, so that it must wait while that is in doubt.
   */
  boolean needsMeaning() {
    return switch (this) {
      case REMOVE_CLASH, REMOVE_STATE, FILL_IN_STATE, KEEP_APART, APPLY_SMALLEST_REPAIR -> true;
      default -> scope == Scope.STATE || scope == Scope.AUTOMATON;
    };
  }

  /** What an action is about. One on a state or a valid automaton needs no diagnostic. */
  enum Scope {
    DIAGNOSTIC,
    STATE,
    AUTOMATON,
    FILE
  }

  @SuppressWarnings("ImmutableEnumChecker") // A static method has no state.
  final Consumer<Offer> producer;

  final Scope scope;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  final Set<Code> codes;

  ActionId(Consumer<Offer> producer, Scope scope, Code... codes) {
    this.producer = producer;
    this.scope = scope;
    this.codes = Set.of(codes);
  }
}
