// Makes a practice sheet of an assignment: a link to the web page, or a copy of that page.
import * as vscode from 'vscode';
import { withoutLinks } from '../../../client/src/messages';
import type { Sheet } from '../../../client/src/practiceProtocol';
import { sheetLink, sheetPage } from '../../../client/src/sheets';
import type { Server } from '../server/server';
import { type Command, withProgress } from './command';
import { readMedia, saveBeside } from './files';
import { targetDocument } from './target';

/** Matches `https://example.edu/nerode.html`. */
const ADDRESS = /^(?:https?|file):\/\S+$/i;
const LAST_ADDRESS = 'practicePage';

export const copyPracticeLink: Command = {
  id: 'nerode.copyPracticeLink',
  async run({ server, extension }, uri) {
    const { text, notes } = await sheetOf(server, await targetDocument(uri));
    const address = await vscode.window.showInputBox({
      title: 'Copy a Practice Link',
      prompt: 'The address at which your students find nerode.html.',
      placeHolder: 'https://example.edu/nerode.html',
      value: extension.globalState.get<string>(LAST_ADDRESS),
      ignoreFocusOut: true,
      validateInput: (typed) =>
        ADDRESS.test(typed.trim()) ? undefined : 'Give the whole address, with https://.',
    });
    if (address === undefined) return;
    await extension.globalState.update(LAST_ADDRESS, address.trim());
    await vscode.env.clipboard.writeText(await sheetLink(address.trim(), text));
    void vscode.window.showInformationMessage(withoutLinks(`Copied. ${notes.join(' ')}`));
  },
};

export const savePracticePage: Command = {
  id: 'nerode.savePracticePage',
  async run({ server, extension }, uri) {
    const document = await targetDocument(uri);
    const { text, notes } = await sheetOf(server, document);
    const page = await sheetPage(await readMedia(extension, 'nerode.html'), text);
    await saveBeside(document.uri, 'practice.html', new TextEncoder().encode(page));
    void vscode.window.showInformationMessage(withoutLinks(notes.join(' ')));
  },
};

function sheetOf(server: Server, { uri }: vscode.TextDocument): Promise<Sheet> {
  return withProgress('Making the sheet…', (token) =>
    server.request('nerode/sheet', { textDocument: { uri: uri.toString() } }, token),
  );
}
