package nerode.service;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.LabelList;
import nerode.formats.common.MealyLabel;
import nerode.model.Arrow;
import nerode.model.MachineWriter;
import nerode.model.RegexLanguage;
import nerode.text.Encoding;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** The part of {@link LanguageService} that makes snapshots and languages of what users give it. */
public final class ReadingService {
  ReadingService() {}

  /** Whether a file's name says that it is in Nerode's own notation. */
  public boolean isOwn(String fileName) {
    return LoadedFile.isOwn(fileName);
  }

  public boolean isReadable(String fileName) {
    return LoadedFile.isReadable(fileName);
  }

  /** A file of any format. */
  public LoadedFile read(InputStream input, Snapshot.Options options, ImportOptions choices)
      throws IOException {
    return LoadedFile.read(input, options, choices);
  }

  public LoadedFile readAsInEditor(InputStream input, Snapshot.Options options) throws IOException {
    return LoadedFile.asInEditor(input, options);
  }

  public Snapshot analyse(SourceText text, Snapshot.Options options) {
    return Snapshot.of(text, options);
  }

  /** For a document that is being edited. */
  public Reanalysis reanalysis(Snapshot.Options options) {
    return new Reanalysis(options);
  }

  /** What stands in for a file that is past a limit. */
  public Snapshot tooLarge(Snapshot.Options options, LimitExceeded limit) {
    return Snapshot.tooLarge(options, limit);
  }

  public RegexLanguage regex(String text) {
    return RegexLanguage.parse(text);
  }

  /** A file with its minimal complete DFA. */
  public LoadedFile asFile(RegexLanguage regex) {
    List<String> lines = MachineWriter.asList(regex.machine(regex.alphabet(), Budget.standard()));
    return new LoadedFile(Snapshot.of(String.join("\n", lines) + "\n", "regex"), Encoding.UTF_8);
  }

  /** What was typed on an arrow. */
  public List<Arrow.Part> label(String typed, boolean isMealy) {
    return isMealy
        ? MealyLabel.read(typed, LabelList::loose)
        : List.of(new Arrow.Part(LabelList.loose(typed), null));
  }

  public @Nullable String output(String typed) {
    return MealyLabel.output(typed);
  }
}
