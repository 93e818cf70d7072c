package nerode.service;

import java.util.function.BooleanSupplier;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.formats.ForeignNotation;
import nerode.syntax.ParsedFile;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Analyses a document's versions one at a time, each with what it shares with the one before. */
public final class Reanalysis {
  private final Snapshot.Options options;
  private @Nullable ParsedFile lastParse;
  private @Nullable Snapshot lastSnapshot;

  Reanalysis(Snapshot.Options options) {
    this.options = options;
  }

  public Snapshot of(SourceText text, BooleanSupplier isAbandoned) {
    try {
      Limits.checkFileSize(text.length());
      // A parse is never abandoned: the next version needs nearly all of it.
      ParsedFile parse = lastParse == null ? ParsedFile.of(text) : lastParse.reparse(text);
      lastParse = parse;
      lastSnapshot = Snapshot.of(parse, options, lastSnapshot, isAbandoned);
      return ForeignNotation.flag(lastSnapshot);
    } catch (LimitExceeded | OutOfMemoryError e) {
      lastParse = null;
      lastSnapshot = null;
      return Snapshot.tooLarge(
          options, e instanceof LimitExceeded limit ? limit : LimitExceeded.ofMemory());
    }
  }
}
