import * as vscode from 'vscode';
import { EXPORTS } from '../../../client/src/formats';
import type { Exported, Format } from '../../../client/src/protocol';
import type { Server } from '../server/server';
import { type Command, withProgress } from './command';
import { showWarnings, sibling, writeAndShow } from './files';
import { type Target, targetAutomaton } from './target';

export const exportAs: Command = {
  id: 'nerode.exportAs',
  async run({ server, diagrams }, uri, name) {
    const target = await targetAutomaton(server, uri, name);
    const choice = await vscode.window.showQuickPick(EXPORTS, {
      title: `Export ${target.automaton} As…`,
      matchOnDescription: true,
    });
    if (!choice) return;
    if (choice.format === 'svg') {
      await diagrams.open(target.document, target.automaton, {
        type: 'open-export',
        format: 'svg',
      });
      return;
    }
    const { text, warnings } = await exported(server, target, choice.format);
    const { document } = target;
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
    const near = document.isUntitled
      ? folder && vscode.Uri.joinPath(folder, 'automaton')
      : document.uri;
    // The dialog asks before it replaces a file.
    const file = await vscode.window.showSaveDialog({
      title: `Export ${target.automaton}`,
      saveLabel: 'Export',
      defaultUri: near && sibling(near, choice.extension),
    });
    if (!file) return;
    await writeAndShow(file, text);
    showWarnings(warnings);
  },
};

export const copyAsTikz: Command = {
  id: 'nerode.copyAsTikz',
  async run({ server }, uri, name) {
    const { text, warnings } = await exported(
      server,
      await targetAutomaton(server, uri, name),
      'tikz',
    );
    await vscode.env.clipboard.writeText(text);
    void vscode.window.showInformationMessage(
      'Copied. The document needs \\usetikzlibrary{automata}.',
    );
    showWarnings(warnings);
  },
};

function exported(
  server: Server,
  { textDocument, automaton }: Target,
  format: Format,
): Promise<Exported> {
  return withProgress('Exporting…', (token) =>
    server.request('nerode/export', { textDocument, automaton, format }, token),
  );
}
