// Opens a JFLAP file as its diagram and verdicts, in place of its XML.
import * as vscode from 'vscode';
import { contentOf, nameOf, saveBeside } from '../commands/files';
import { messageOf } from '../../../client/src/messages';
import type { Server } from '../server/server';
import { DiagramController } from '../../../client/src/diagram/controller';
import type { ControllerMessage, View, ViewMessage } from '../../../client/src/diagram/messages';
import { labelReadings } from '../../../client/src/formats';
import type { Labels } from '../../../client/src/protocol';
import { fillWindow } from './lecture';
import { loadView } from './page';

export function registerJflapViewer(root: vscode.Uri, server: Server): vscode.Disposable {
  return vscode.window.registerCustomEditorProvider(
    'nerode.jflap',
    {
      openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
      resolveCustomEditor: ({ uri }, panel) => view(uri, panel, root, server),
    },
    { webviewOptions: { retainContextWhenHidden: true } },
  );
}

function view(
  file: vscode.Uri,
  panel: vscode.WebviewPanel,
  root: vscode.Uri,
  server: Server,
): void {
  const uri = file.toString();
  let failure = 'Reading…';
  let warnings: string[] = [];
  /** Absent until the user chooses. */
  let labels: Labels | undefined;
  let readings: View['readings'];
  const show = (message: ControllerMessage): void => {
    if (message.type === 'view') {
      message.view.diagram.canvas?.verdicts.unshift(...warnings);
      message.view.readings = readings;
    }
    void panel.webview.postMessage(message);
  };
  const controller = new DiagramController(
    {
      request: (method, params, signal) =>
        failure ? Promise.reject(new Error(failure)) : server.requestUntil(method, params, signal),
      show,
      save: (name, bytes) => saveBeside(file, name, bytes),
    },
    { uri },
  );
  const read = async (): Promise<void> => {
    try {
      const content = await contentOf(file);
      const asWritten = await server.request('nerode/import', { uri, content });
      const isAmbiguous = asWritten.warnings.some(({ meant }) => meant);
      labels = isAmbiguous ? labels : undefined;
      readings = isAmbiguous
        ? { options: labelReadings(asWritten), chosen: labels ?? 'exact' }
        : undefined;
      const imported = labels
        ? await server.request('nerode/import', { uri, content, labels })
        : asWritten;
      [failure, warnings] = ['', imported.warnings.map(({ message }) => message)];
      controller.follow({ uri, text: imported.text }, undefined, undefined);
    } catch (error) {
      failure = `${messageOf(error)}. "Reopen Editor With…" shows the XML.`;
      controller.refreshSoon();
    }
  };
  loadView(panel.webview, root);
  const folder = new vscode.RelativePattern(vscode.Uri.joinPath(file, '..'), '*');
  const watcher = vscode.workspace.createFileSystemWatcher(folder);
  const listeners = [
    watcher,
    watcher.onDidChange((changed) => nameOf(changed) === nameOf(file) && read()),
    panel.webview.onDidReceiveMessage((message: ViewMessage) => {
      switch (message.type) {
        case 'import':
          return vscode.commands.executeCommand('nerode.import', file, undefined, labels);
        case 'read-labels':
          labels = message.labels;
          return read();
        case 'lecture':
          return fillWindow(panel, message.isOn);
        default:
          controller.receive(message);
          return undefined;
      }
    }),
  ];
  panel.onDidDispose(() => {
    controller.abandon();
    vscode.Disposable.from(...listeners).dispose();
  });
  void read();
}
