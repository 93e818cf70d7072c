// Opens a JFLAP file as its diagram and verdicts, in place of its XML.
import * as vscode from 'vscode';
import { contentOf, nameOf, saveBeside } from '../commands/files';
import { messageOf } from '../../../client/src/messages';
import type { Server } from '../server/server';
import { DiagramController } from '../../../client/src/diagram/controller';
import type { ControllerMessage, ViewMessage } from '../../../client/src/diagram/messages';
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
  const show = (message: ControllerMessage): void => {
    if (message.type === 'view') message.view.diagram.canvas?.verdicts.unshift(...warnings);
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
      const imported = await server.request('nerode/import', { uri, content });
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
      if (message.type === 'import') void vscode.commands.executeCommand('nerode.import', file);
      else controller.receive(message);
    }),
  ];
  panel.onDidDispose(() => {
    controller.abandon();
    vscode.Disposable.from(...listeners).dispose();
  });
  void read();
}
