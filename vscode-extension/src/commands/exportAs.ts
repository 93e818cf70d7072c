import * as vscode from 'vscode';
import type { Exported, Format } from '../protocol';
import type { Server } from '../server/server';
import { type Command, withProgress } from './command';
import { showWarnings, sibling, writeAndShow } from './files';
import { type Target, targetAutomaton } from './target';

const FORMATS: (vscode.QuickPickItem & { format: Format; extension: string })[] = [
  { label: 'TikZ', description: 'for LaTeX', format: 'tikz', extension: 'tex' },
  { label: 'JFLAP', format: 'jff', extension: 'jff' },
  { label: 'Graphviz', description: 'DOT', format: 'dot', extension: 'dot' },
  { label: 'Mermaid', description: 'for Markdown', format: 'mermaid', extension: 'mmd' },
  { label: 'JSON', format: 'json', extension: 'json' },
  { label: 'Regular expression', format: 'regex', extension: 're' },
  { label: 'AT&T text', description: 'for OpenFst', format: 'att', extension: 'att' },
  { label: 'Nerode table', format: 'table', extension: 'table.dfa' },
  { label: 'Nerode list', format: 'dfa', extension: 'list.dfa' },
];

export const exportAs: Command = {
  id: 'nerode.exportAs',
  async run({ server }, uri, name) {
    const target = await targetAutomaton(server, uri, name);
    const choice = await vscode.window.showQuickPick(FORMATS, {
      title: `Export ${target.automaton} As…`,
      matchOnDescription: true,
    });
    if (!choice) return;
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
