import * as vscode from 'vscode';
import type { Command } from './command';
import { readMedia } from './files';

/** The file that each step of the walkthrough starts from. */
const FILES: Record<string, string | undefined> = {
  example: 'example.dfa',
  repair: 'walkthrough/repair.dfa',
};

/** For the walkthrough's buttons. It lays the window out so that all fits on a small laptop. */
export const tryOut: Command = {
  id: 'nerode.tryOut',
  async run({ extension, diagrams }, step) {
    const file = FILES[String(step)];
    const content = file && (await readMedia(extension, file));
    for (const bar of ['Sidebar', 'AuxiliaryBar'])
      await vscode.commands.executeCommand(`workbench.action.close${bar}`);
    const document = await vscode.workspace.openTextDocument({ language: 'dfa', content });
    await vscode.window.showTextDocument(document, {
      viewColumn: vscode.ViewColumn.Two,
      preview: false,
    });
    await diagrams.open(document);
  },
};
