package nerode.lsp;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.OptionNames;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.service.LanguageService;
import nerode.text.Position;
import nerode.text.Refusal;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * A request about a document: its parameters, and the snapshot that it is answered from.
 *
 * @param with the open document that its {@code with} names, if there is one
 */
record Request(
    JsonObject params,
    Revision revision,
    @Nullable Revision with,
    Snapshot snapshot,
    Client client,
    Host host,
    LanguageService service) {
  String uri() {
    return revision.uri;
  }

  @Nullable String string(String... path) {
    return Json.string(params, path);
  }

  /** False where it is absent. */
  boolean flag(String name) {
    return Json.flag(Json.at(params, name), false);
  }

  String required(String name) {
    return Router.required(string(name), name);
  }

  /** The automaton that it names, or else the first. */
  AnalyzedSection automaton() {
    return Lookup.automaton(snapshot, string("automaton"));
  }

  Machine machine() {
    return Lookup.machine(automaton());
  }

  Position position() {
    return position("position");
  }

  /** The position, where it is optional. */
  @Nullable Position cursor() {
    return Json.at(params, "position").isJsonNull() ? null : position();
  }

  Position from() {
    return position("range", "start");
  }

  Position to() {
    return position("range", "end");
  }

  /** The language in its {@code with}. */
  Language other() {
    String regex = string("with", "regex");
    if (regex != null) {
      return service.reading().regex(regex);
    }
    Snapshot other =
        with != null ? with.snapshot.join() : fromFile(requireNonNull(string("with", "uri")));
    return Lookup.machine(Lookup.automaton(other, string("with", "automaton")));
  }

  private Snapshot fromFile(String uri) {
    String name = Convert.fileName(uri);
    try (InputStream input = FormatFeatures.open(Json.at(params, "with"), host)) {
      LoadedFile file =
          service
              .reading()
              .read(input, new Snapshot.Options(name), ImportOptions.DEFAULT)
              .started(OptionNames.PLAIN);
      Imported imported = file.imported();
      if (imported != null && !imported.warnings().isEmpty()) {
        client.send(
            "window/showMessage",
            new MessageParams(
                MessageType.Warning,
                name
                    + " may have been misread. \"Import to .dfa\" shows where, and asks what was meant."));
      }
      return file.snapshot();
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal("Cannot read " + name + ": " + e.getMessage());
    }
  }

  private Position position(String... path) {
    return snapshot.text().clamp(Json.position(params, path));
  }
}
