import * as vscode from 'vscode';
import type { Command } from './command';
import { readMedia } from './files';

export const newAutomaton: Command = {
  id: 'nerode.newAutomaton',
  async run({ extension }) {
    const content = await readMedia(extension, 'example.dfa');
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'dfa', content }),
    );
  },
};

export const newEmptyAutomaton: Command = {
  id: 'nerode.newEmptyAutomaton',
  async run({ diagrams }) {
    const document = await vscode.workspace.openTextDocument({ language: 'dfa' });
    await vscode.window.showTextDocument(document);
    await diagrams.open(document);
  },
};
