// Works out what a command is about. A code lens passes a URI string and an automaton's name, a
// menu passes a Uri, and the command palette passes nothing.
import * as vscode from 'vscode';
import type { Automata, Position } from '../../../client/src/protocol';
import type { Server } from '../server/server';

export interface Target {
  document: vscode.TextDocument;
  textDocument: { uri: string };
  /** The automaton that the caller named, or else the one at the cursor. */
  automaton: string;
  /** All of the file's automata. */
  automata: Automata['automata'];
}

export async function targetAutomaton(
  server: Server,
  uri: unknown,
  name: unknown,
): Promise<Target> {
  const document = await targetDocument(uri);
  const textDocument = { uri: document.uri.toString() };
  const { automata, current } = await server.request('nerode/automata', {
    textDocument,
    position: cursorIn(document),
  });
  const automaton = typeof name === 'string' ? name : (current ?? automata[0]?.name);
  if (automaton === undefined) throw new Error('This file has no automaton yet.');
  return { document, textDocument, automaton, automata };
}

export async function targetDocument(uri: unknown): Promise<vscode.TextDocument> {
  if (typeof uri === 'string') return documentAt(vscode.Uri.parse(uri));
  if (uri instanceof vscode.Uri) return documentAt(uri);
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const document = [
    activeTextEditor?.document,
    ...visibleTextEditors.map((editor) => editor.document),
    // The walkthrough may cover the file that it has just opened.
    ...vscode.workspace.textDocuments.toReversed(),
  ].find((each) => each?.languageId === 'dfa');
  if (!document) throw new Error('Open a .dfa file first.');
  return document;
}

/** Opening a document again would keep it, and its problems, for minutes after its editor closes. */
export async function documentAt(uri: vscode.Uri): Promise<vscode.TextDocument> {
  const open = vscode.workspace.textDocuments.find(
    (each) => each.uri.toString() === uri.toString(),
  );
  return open ?? vscode.workspace.openTextDocument(uri);
}

export function editorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document === document);
}

export function cursorIn(document: vscode.TextDocument): Position | undefined {
  const cursor = editorOf(document)?.selection.active;
  return cursor && { line: cursor.line, character: cursor.character };
}
