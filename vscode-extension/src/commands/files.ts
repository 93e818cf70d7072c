// What importing and exporting share: choosing where a result goes, and telling its warnings.
import * as vscode from 'vscode';
import { messageOf, toBase64, withoutLinks } from '../../../client/src/messages';

const SHOWN_WARNINGS = 3;

export function nameOf(file: vscode.Uri): string {
  return file.path.slice(file.path.lastIndexOf('/') + 1);
}

export async function readMedia(extension: vscode.ExtensionContext, name: string): Promise<string> {
  const file = vscode.Uri.joinPath(extension.extensionUri, 'media', name);
  return new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
}

/** The file beside this one that has the same name and another extension. */
export function sibling(file: vscode.Uri, extension: string): vscode.Uri {
  return vscode.Uri.joinPath(file, '..', `${nameOf(file).replace(/\.[^.]*$/, '')}.${extension}`);
}

/** The wanted place if it is free, and otherwise what the user chooses; undefined to give up. */
export async function placeFor(wanted: vscode.Uri): Promise<vscode.Uri | undefined> {
  if (!(await exists(wanted))) return wanted;
  const elsewhere = 'Choose Another Name…';
  const answer = await vscode.window.showWarningMessage(
    `${nameOf(wanted)} already exists`,
    { modal: true },
    elsewhere,
    'Replace',
  );
  if (answer === elsewhere) return vscode.window.showSaveDialog({ defaultUri: wanted });
  return answer && wanted;
}

export async function writeAndShow(file: vscode.Uri, text: string): Promise<void> {
  await vscode.workspace.fs.writeFile(file, new TextEncoder().encode(text));
  await vscode.window.showTextDocument(file, { preview: false });
}

/** Asks where to save, and suggests a name in the folder of a file. */
export async function saveBeside(near: vscode.Uri, name: string, bytes: Uint8Array): Promise<void> {
  const folder =
    near.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(near, '..');
  const file = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
  });
  try {
    if (file) await vscode.workspace.fs.writeFile(file, bytes);
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
  }
}

/** Bytes in Base64, so that the server works out the encoding; but what the editor shows, if that is newer. */
export async function contentOf(file: vscode.Uri): Promise<string> {
  const edited = vscode.workspace.textDocuments.find(
    ({ uri, isDirty }) => isDirty && uri.toString() === file.toString(),
  );
  // The byte-order mark overrules an encoding that XML declares.
  return toBase64(
    edited
      ? new TextEncoder().encode(`\uFEFF${edited.getText()}`)
      : await vscode.workspace.fs.readFile(file),
  );
}

export function showWarnings(warnings: string[]): void {
  if (warnings.length === 0) return;
  const more = warnings.length - SHOWN_WARNINGS;
  const sentences = [
    ...warnings.slice(0, SHOWN_WARNINGS),
    ...(more > 0 ? [`And ${more} more`] : []),
  ];
  void vscode.window.showWarningMessage(withoutLinks(`${sentences.join('. ')}.`));
}

async function exists(file: vscode.Uri): Promise<boolean> {
  try {
    await vscode.workspace.fs.stat(file);
    return true;
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return false;
    throw error;
  }
}
