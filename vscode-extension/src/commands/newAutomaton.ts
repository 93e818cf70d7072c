import * as vscode from 'vscode';
import type { Command } from './command';

export const newAutomaton: Command = {
  id: 'nerode.newAutomaton',
  async run({ extension }) {
    const content = new TextDecoder().decode(
      await vscode.workspace.fs.readFile(
        vscode.Uri.joinPath(extension.extensionUri, 'media', 'example.dfa'),
      ),
    );
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'dfa', content }),
    );
  },
};
