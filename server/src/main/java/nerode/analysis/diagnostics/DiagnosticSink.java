package nerode.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.syntax.Located;
import nerode.syntax.Problem;
import nerode.text.Span;

/**
 * All of one automaton's diagnostics. A large file may have a million, so each is only worked out
 * when somebody reads it.
 */
public final class DiagnosticSink {
  private final Map<Code, List<Supplier<Diagnostic>>> reported = new EnumMap<>(Code.class);
  private final Set<Code> allowed = EnumSet.noneOf(Code.class);
  private boolean failed;

  public void allow(Code code) {
    allowed.add(code);
  }

  public boolean allows(Code code) {
    return allowed.contains(code);
  }

  public boolean hasErrors() {
    return failed;
  }

  public int count(Code code) {
    return reported.getOrDefault(code, List.of()).size();
  }

  public Diagnostic get(Code code, int index) {
    return requireNonNull(reported.get(code)).get(index).get();
  }

  /** By code, and then in the order in which they were reported. */
  public Stream<Diagnostic> matching(Predicate<Code> wanted) {
    return reported.entrySet().stream()
        .filter(entry -> wanted.test(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .map(Supplier::get);
  }

  /** The supplier may be called later, on any thread. */
  public void report(Code code, Supplier<Diagnostic> diagnostic) {
    failed |= code.severity() == Severity.ERROR;
    if (!allowed.contains(code)) {
      reported.computeIfAbsent(code, key -> new ArrayList<>()).add(diagnostic);
    }
  }

  /** All of one warning's code at once, one to a state, with no object for each. */
  public void reportAll(Code code, IntList states, IntFunction<Diagnostic> diagnostic) {
    if (!allowed.contains(code) && !states.isEmpty()) {
      reported.put(
          code,
          new AbstractList<>() {
            @Override
            public Supplier<Diagnostic> get(int index) {
              return () -> diagnostic.apply(states.get(index));
            }

            @Override
            public int size() {
              return states.size();
            }
          });
    }
  }

  public void report(Diagnostic diagnostic) {
    report(diagnostic.code(), () -> diagnostic);
  }

  public void report(Code code, int line, Problem problem) {
    report(
        new Diagnostic(
                problem.tooLarge() ? Code.TOO_LARGE : code, problem.on(line), problem.message())
            .fixedBy(problem.corrections()));
  }

  public void syntax(int line, Located place, String message) {
    report(new Diagnostic(Code.SYNTAX, place.on(line), message));
  }

  public void tooLarge(Span span, String what, LimitExceeded limit) {
    report(new Diagnostic(Code.TOO_LARGE, span, what + " is too large: " + limit.reason()));
  }
}
