package nerode.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;
import nerode.ide.actions.Action;
import nerode.ide.actions.ActionId;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
import nerode.service.LanguageService;
import nerode.syntax.ParsedFile;
import nerode.testing.EveryFeature;
import nerode.testing.PlainTransducer;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OutputEditsTest {
  private static final LanguageService SERVICE = LanguageService.PATIENT;

  private static Machine machine(Snapshot snapshot) {
    assertThat(snapshot.diagnostics(Code::isMistakeInText))
        .as(snapshot.text().toString())
        .isEmpty();
    return Lookup.machine(snapshot.automata().get(0));
  }

  @Property(seed = "1", tries = 120)
  void everyActionKeepsEveryOutput(@ForAll long seed) {
    Random random = new Random(seed);
    PlainTransducer plain = PlainTransducer.random(random, 5, 3);
    Snapshot snapshot = Snapshot.of(plain.text(random), "m.dfa");
    plain.assertSameSteps(machine(snapshot), snapshot.text().toString());
    plain.assertSameSteps(
        machine(snapshot.after(SERVICE.format(snapshot), () -> false)), "formatting");
    Set<ActionId> changingTheMeaning =
        Set.of(ActionId.KEEP_APART, ActionId.RESOLVE_NAME, ActionId.FILL_IN_STATE);
    for (Action action :
        SERVICE.actions(snapshot, new Position(0, 0), snapshot.text().end(), false)) {
      String why = action.title() + " on\n" + snapshot.text();
      assertThatCode(() -> action.edits().get()).as(why).doesNotThrowAnyException();
      if (!changingTheMeaning.contains(action.id())) {
        plain.assertSameSteps(machine(snapshot.after(action.edits().get(), () -> false)), why);
      }
    }
  }

  @Property(seed = "2", tries = 200)
  void minimizingLeavesAMinimalMachine(@ForAll long seed) {
    Random random = new Random(seed);
    PlainTransducer plain = PlainTransducer.random(random, 8, 2);
    Snapshot snapshot = Snapshot.of(plain.text(random), "m.dfa");
    Minimize.Shape shape = List.of(Minimize.Shape.values()).get(random.nextInt(3));
    Machine minimized =
        machine(
            snapshot.after(
                SERVICE.minimize(snapshot, snapshot.automata().get(0), shape), () -> false));
    plain.assertSameSteps(minimized, snapshot.text().toString());
    boolean isComplete =
        shape == Minimize.Shape.COMPLETE
            || (shape == Minimize.Shape.AS_WRITTEN && machine(snapshot).facts().isComplete());
    Dfa minimal =
        isComplete
            ? Minimizer.complete(plain.toDfa(), Budget.standard())
            : Minimizer.partial(plain.toDfa(), Budget.standard());
    assertThat(minimized.states()).as(shape + "\n" + snapshot.text()).hasSize(minimal.stateCount());
  }

  @Property(seed = "3", tries = 300)
  void aGestureChangesJustWhatItNames(@ForAll long seed) {
    Random random = new Random(seed);
    PlainTransducer plain = PlainTransducer.random(random, 4, 3);
    Snapshot snapshot = Snapshot.of(plain.text(random), "m.dfa");
    int state = random.nextInt(plain.size());
    int symbol = random.nextInt(plain.symbols);
    int was = plain.targets[state][symbol];
    int to = random.nextInt(plain.size());
    int output = random.nextInt(4) - 1;
    String name = Character.toString('a' + symbol);
    List<AutomatonEdit> edits = new ArrayList<>();
    if (was >= 0) {
      edits.add(new AutomatonEdit.Redirect("q" + state, name, "q" + was, null));
    }
    edits.add(
        new AutomatonEdit.Redraw(
            "q" + state,
            List.of(name),
            false,
            null,
            "q" + to,
            plain.isMealy && output >= 0 ? Map.of(name, "x" + output) : Map.of()));
    if (!plain.isMealy) {
      edits.add(new AutomatonEdit.SetOutput("q" + state, output < 0 ? null : "x" + output));
    }
    plain.targets[state][symbol] = to;
    plain.outputs[state][plain.isMealy ? symbol : 0] = output;
    String why = edits + "\n" + snapshot.text();
    assertThatCode(() -> SERVICE.edit(snapshot, null, edits)).as(why).doesNotThrowAnyException();
    plain.assertSameSteps(
        machine(snapshot.after(SERVICE.edit(snapshot, null, edits), () -> false)), why);
  }

  @Property(seed = "4", tries = 60)
  void aChangedHeadingRereadsTheLinesUnderIt(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        PlainTransducer.random(random, 4, 2).text(random)
            + PlainTransducer.random(random, 4, 2).text(random);
    ParsedFile file = ParsedFile.of(SourceText.of(text));
    for (int round = 0; round < 8; round++) {
      List<String> lines = new ArrayList<>(file.text().toString().lines().toList());
      int line = random.nextBoolean() ? 0 : random.nextInt(lines.size());
      lines.set(
          line,
          List.of(
                  "mealy A",
                  "moore B",
                  "dfa C",
                  "nfa D",
                  "",
                  "p a/b -> q // c",
                  "p a / epsilon -> q")
              .get(random.nextInt(7)));
      file = file.reparse(SourceText.of(String.join("\n", lines)));
      ParsedFile fresh = ParsedFile.of(file.text());
      for (int at = 0; at < file.lineCount(); at++) {
        assertThat(file.statement(at).toString().replaceAll("id=\\d+", ""))
            .isEqualTo(fresh.statement(at).toString().replaceAll("id=\\d+", ""));
      }
    }
  }

  @Test
  void theGateRefusesAnEditThatChangesOnlyAnOutput() {
    for (String text :
        List.of(
            "mealy M\nstart: p\np a / x -> p\n", "moore M\nstart: p\noutput: p = x\np a -> p\n")) {
      Snapshot snapshot = Snapshot.of(text, "m.dfa");
      List<Edit> edits = snapshot.text().editsTo(SourceText.of(text.replace("x", "y")));
      assertThatThrownBy(() -> new EditGate(snapshot, () -> false).respelling(edits))
          .hasMessageContaining("would not have meant what was asked");
    }
  }

  @Property(seed = "5", tries = 20)
  void everyFeatureAnswers(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        PlainTransducer.random(random, 3, 2).text(random)
            + "expect \"ab\" gives (x0, x1)\nexpect equals M\n";
    int cut = random.nextInt(text.length());
    EveryFeature.ask(
        Snapshot.of(
            random.nextBoolean() ? text : text.substring(0, cut) + text.substring(cut + 1),
            "m.dfa"));
  }
}
