package nerode.ide.actions;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.automata.LimitExceeded;
import nerode.edit.EditGate.Checked;
import nerode.formats.ForeignNotation;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.Labels;
import nerode.formats.common.Warning;
import nerode.text.Refusal;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * {@code convert-notation}: converts another tool's text, once for each reading that its labels may
 * have.
 *
 * <pre>{@code
 * -> * p (a-> p)
 * +start: p
 * +accept: p
 * +p a -> p
 * }</pre>
 */
final class ConvertNotation {
  private static final String TITLE = "Convert to Nerode's notation";

  private ConvertNotation() {}

  static void offer(Offer offer) {
    Snapshot snapshot = offer.snapshot();
    boolean isTable = offer.diagnostic().code() != Code.FOREIGN_NOTATION;
    boolean isPlainClash =
        offer.diagnostic().code() == Code.NONDETERMINISTIC && !snapshot.has(Code.SUSPICIOUS_TABLE);
    if (isPlainClash || (isTable && offer.section().tables().at(offer.from().line()) == null)) {
      return;
    }
    Imported imported;
    try {
      imported = read(snapshot, null);
    } catch (Refusal | LimitExceeded e) {
      // The diagnostic gives the cause.
      return;
    }
    if (offer.diagnostic().code() == Code.SUSPICIOUS_TABLE
        && isStillSuspicious(imported, snapshot)) {
      return;
    }
    List<Labels> readings =
        imported.warnings().stream()
            .map(Warning::meant)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    offer.add(
        isTable ? "Rewrite the table in Nerode's layout" : TITLE,
        readings.isEmpty(),
        () -> edits(offer, imported));
    for (Labels labels : readings) {
      offer.add(
          TITLE + ", reading labels as " + reading(labels),
          false,
          () -> edits(offer, read(snapshot, labels)));
      // A label that looks like a list probably is one; a word in JFLAP may well be a string.
      Collections.rotate(offer.actions(), labels == Labels.LIST ? 1 : 0);
    }
  }

  private static String reading(Labels labels) {
    return switch (labels) {
      case LIST -> "lists";
      case MEALY -> "inputs and outputs";
      case SYMBOL, EXACT -> "symbols";
    };
  }

  private static Imported read(Snapshot snapshot, @Nullable Labels labels) {
    try {
      return ForeignNotation.read(snapshot, new ImportOptions(labels, null));
    } catch (IOException e) {
      throw new Refusal("Cannot convert this file: " + e.getMessage());
    }
  }

  private static Checked edits(Offer offer, Imported imported) {
    String newline = offer.snapshot().text().newline();
    return offer.gate().translating(SourceText.of(imported.text().replace("\n", newline)));
  }

  private static boolean isStillSuspicious(Imported rewritten, Snapshot before) {
    Snapshot after = Snapshot.of(SourceText.of(rewritten.text()), before.options());
    return after.count(Code.SUSPICIOUS_TABLE) >= before.count(Code.SUSPICIOUS_TABLE);
  }
}
