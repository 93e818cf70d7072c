package nerode.ide.actions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.formats.ForeignNotation;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.Labels;
import nerode.formats.common.Warning;
import nerode.text.Edit;
import nerode.text.Refusal;
import nerode.text.SourceText;

/** Converts a file in another tool's notation, once for each reading that its labels may have. */
final class ForeignFixes {
  private static final String TITLE = "Convert to Nerode's notation";

  private ForeignFixes() {}

  static List<Action> of(Snapshot snapshot, Diagnostic diagnostic) {
    Imported imported;
    try {
      imported = ForeignNotation.read(snapshot, ImportOptions.DEFAULT);
    } catch (IOException | LimitExceeded e) {
      // The diagnostic gives the cause.
      return List.of();
    }
    List<Labels> readings =
        imported.warnings().stream()
            .map(Warning::meant)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    Action plain = Action.fix(TITLE, diagnostic, () -> edits(snapshot, imported));
    List<Action> actions =
        new ArrayList<>(List.of(readings.isEmpty() ? plain.asPreferred() : plain));
    for (Labels labels : readings) {
      actions.add(
          Action.fix(
              TITLE + ", reading labels as " + (labels == Labels.LIST ? "lists" : "symbols"),
              diagnostic,
              () -> edits(snapshot, reread(snapshot, labels))));
    }
    return actions;
  }

  private static Imported reread(Snapshot snapshot, Labels labels) {
    try {
      return ForeignNotation.read(snapshot, new ImportOptions(labels, null));
    } catch (IOException e) {
      throw new Refusal("Cannot convert this file: " + e.getMessage());
    }
  }

  private static List<Edit> edits(Snapshot snapshot, Imported imported) {
    SourceText text = snapshot.text();
    return text.editsTo(SourceText.of(imported.text().replace("\n", text.newline())));
  }
}
