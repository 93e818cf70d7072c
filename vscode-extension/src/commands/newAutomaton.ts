import fs from 'node:fs/promises';
import * as vscode from 'vscode';
import type { Command } from './command';

export const newAutomaton: Command = {
  id: 'nerode.newAutomaton',
  async run({ extension }) {
    const content = await fs.readFile(extension.asAbsolutePath('media/example.dfa'), 'utf8');
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'dfa', content }),
    );
  },
};
