// What an empty file shows: the three ways to begin.
import * as vscode from 'vscode';

const HINT = 'Type, draw or paste an automaton';
const LENSES = [
  { title: 'Show the notation', command: 'nerode.showNotation' },
  { title: 'Draw in the diagram', command: 'nerode.openDiagram' },
  { title: 'Import a file', command: 'nerode.import' },
];

export function welcomeInEmptyFiles(): vscode.Disposable {
  const top = new vscode.Range(0, 0, 0, 0);
  const isEmpty = (document: vscode.TextDocument): boolean =>
    document.languageId === 'dfa' && document.lineCount === 1 && document.lineAt(0).text === '';
  const hint = vscode.window.createTextEditorDecorationType({
    after: {
      contentText: HINT,
      color: new vscode.ThemeColor('editorGhostText.foreground'),
      fontStyle: 'italic',
    },
  });
  const decorate = (): void => {
    for (const editor of vscode.window.visibleTextEditors)
      editor.setDecorations(hint, isEmpty(editor.document) ? [top] : []);
  };
  decorate();
  return vscode.Disposable.from(
    hint,
    vscode.window.onDidChangeVisibleTextEditors(decorate),
    vscode.workspace.onDidOpenTextDocument(decorate),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId === 'dfa') decorate();
    }),
    vscode.languages.registerCodeLensProvider('dfa', {
      provideCodeLenses: (document) =>
        isEmpty(document) ? LENSES.map((command) => new vscode.CodeLens(top, command)) : [],
    }),
  );
}
