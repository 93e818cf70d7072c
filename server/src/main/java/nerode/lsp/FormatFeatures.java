package nerode.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import nerode.analysis.Snapshot;
import nerode.diagram.DiagramSubject;
import nerode.formats.ExportFormat;
import nerode.formats.LoadedFile;
import nerode.formats.common.Exported;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.Labels;
import nerode.formats.common.OptionNames;
import nerode.formats.common.PictureOptions;
import nerode.formats.common.Warning;
import nerode.model.MachineWriter;
import nerode.service.LanguageService;
import nerode.text.Fields;
import nerode.text.Ids;
import nerode.text.Refusal;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The requests {@code nerode/import} and {@code nerode/export}. Neither writes a file. */
final class FormatFeatures {
  private static final int MOST_LISTED = 1000;

  private FormatFeatures() {}

  static void register(Workspace workspace, Host host) {
    workspace.onRequest("nerode/export", FormatFeatures::export);
    workspace
        .router()
        .onRequest(
            "nerode/import",
            params -> CompletableFuture.supplyAsync(() -> importFile(params, host), host));
  }

  private static Exported export(Request request) {
    ExportFormat format = Ids.find(request.required("format"), ExportFormat.values());
    if (format == null) {
      throw Failures.error(
          ResponseErrorCode.InvalidParams, "Nerode has no format " + request.required("format"));
    }
    DiagramSubject subject =
        request.service().subject(request.automaton(), request.flag("minimal"));
    return request
        .service()
        .export(
            format,
            subject.machine(),
            subject.places(DiagramFeatures.pinned(request)),
            List.of(MachineWriter.heading(subject.machine())),
            OptionNames.PLAIN,
            new PictureOptions(
                request.flag("hideTrap"), request.flag("marks"), DiagramFeatures.room(request)));
  }

  private static Object importFile(JsonObject params, Host host) {
    String uri = Router.required(Json.string(params, "uri"), "uri");
    String name = Convert.fileName(uri);

    ImportOptions options =
        new ImportOptions(labels(Json.string(params, "labels")), Json.string(params, "start"));
    LoadedFile file;
    try (InputStream input = open(params, host)) {
      file = LanguageService.PATIENT.reading().read(input, new Snapshot.Options(name), options);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal("Cannot import " + name + ": " + e.getMessage());
    }
    Imported imported = file.imported();
    boolean isOwn =
        imported == null
            && (LanguageService.PATIENT.reading().isOwn(name)
                || !file.snapshot().automata().isEmpty());
    if (isOwn && Json.flag(Json.at(params, "own"), false)) {
      return Fields.of(
          "text",
          file.snapshot().text().toString(),
          "warnings",
          List.of(),
          "startChoices",
          List.of());
    } else if (imported == null) {
      throw new Refusal(name + " is in no format that Nerode imports");
    }
    List<?> warnings =
        imported.warnings().stream().limit(MOST_LISTED).map(FormatFeatures::fields).toList();
    return Fields.of(
        "text",
        imported.text(),
        "warnings",
        warnings,
        "startChoices",
        imported.startChoices().stream().limit(MOST_LISTED).toList());
  }

  /** The bytes of a file's {@code content}, or else those at its {@code uri}. */
  static InputStream open(JsonElement file, Host host) throws IOException {
    String content = Json.string(file, "content");
    return content != null
        ? new ByteArrayInputStream(Base64.getDecoder().decode(content))
        : host.open(Router.required(Json.string(file, "uri"), "uri"));
  }

  private static @Nullable Labels labels(@Nullable String id) {
    Labels labels = id == null ? null : Ids.find(id, Labels.values());
    if (id != null && labels == null) {
      throw Failures.error(
          ResponseErrorCode.InvalidParams, "labels is exact, list, symbol or mealy");
    }
    return labels;
  }

  private static Object fields(Warning warning) {
    String meant = warning.meant() == null ? null : Ids.of(warning.meant());
    return Fields.of(
        "line",
        warning.line(),
        "message",
        warning.message(),
        "label",
        warning.label(),
        "meant",
        meant);
  }
}
