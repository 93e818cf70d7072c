import * as vscode from 'vscode';
import type { Command } from './command';

export const showNotation: Command = {
  id: 'nerode.showNotation',
  async run({ extension }) {
    const reference = vscode.Uri.joinPath(extension.extensionUri, 'media', 'notation.md');
    await vscode.commands.executeCommand('markdown.showPreviewToSide', reference);
  },
};
