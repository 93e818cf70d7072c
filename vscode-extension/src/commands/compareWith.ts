import * as vscode from 'vscode';
import type { Automata, Comparand } from '../../../client/src/protocol';
import type { Server } from '../server/server';
import { type Command, withProgress } from './command';
import { contentOf } from './files';
import { documentAt, type Target, targetAutomaton } from './target';

const LISTED_FILES = 200;

interface Choice extends vscode.QuickPickItem {
  /** Asks whatever else is needed; undefined where the user backs out. */
  choose?(): Promise<Comparand | undefined> | Comparand;
}

/** Kept for the next time, so that a typing mistake can be mended. */
let lastRegex = '';

export const compareWith: Command = {
  id: 'nerode.compareWith',
  async run({ server }, uri, name) {
    const target = await targetAutomaton(server, uri, name);
    const { textDocument, automaton } = target;
    const other = await chooseOther(server, target);
    if (!other) return;
    const { equal, summary } = await withProgress('Comparing…', (token) =>
      server.request('nerode/compare', { textDocument, automaton, with: other }, token),
    );
    // A dialog: a notification would cut the sentences short, and vanish.
    void vscode.window.showInformationMessage(
      equal ? 'The languages are equal' : 'The languages differ',
      { modal: true, detail: summary.join('\n') },
    );
  },
};

/** Undefined where the user backs out. */
export async function chooseOther(server: Server, target: Target): Promise<Comparand | undefined> {
  const choice = await vscode.window.showQuickPick(choices(server, target), {
    title: `Compare ${target.automaton} With…`,
    placeHolder: 'Another automaton, a file or a regex',
  });
  return choice?.choose?.();
}

async function choices(server: Server, target: Target): Promise<Choice[]> {
  const siblings = target.automata.filter(({ name }) => name !== target.automaton);
  const files = (await vscode.workspace.findFiles('**/*.{dfa,nfa}', undefined, LISTED_FILES))
    .filter((file) => file.toString() !== target.textDocument.uri)
    .sort((a, b) => a.path.localeCompare(b.path));
  const separator = (label: string): Choice => ({
    label,
    kind: vscode.QuickPickItemKind.Separator,
  });
  return [
    separator('this file'),
    ...siblings.map((each) => ({ ...item(each), choose: () => ({ automaton: each.name }) })),
    separator(''),
    { label: '$(regex) A regex…', choose: askForRegex },
    { label: '$(folder-opened) A file…', choose: () => askForFile(server, target) },
    separator('workspace'),
    ...files.map((file) => ({
      label: withoutIcons(vscode.workspace.asRelativePath(file)),
      choose: () => automatonIn(server, file),
    })),
  ];
}

async function askForRegex(): Promise<Comparand | undefined> {
  const typed = await vscode.window.showInputBox({
    title: 'Compare With a Regex',
    prompt: 'Union is |, and <coin> is a symbol of several characters.',
    placeHolder: '(a|b)*abb',
    value: lastRegex,
  });
  if (!typed) return undefined;
  lastRegex = typed;
  return { regex: typed.trim().replace(/^\/(.*)\/$/, '$1') };
}

async function askForFile(server: Server, target: Target): Promise<Comparand | undefined> {
  const { uri, isUntitled } = target.document;
  const [file] =
    (await vscode.window.showOpenDialog({
      title: 'Compare With a File',
      openLabel: 'Compare',
      defaultUri: isUntitled ? undefined : vscode.Uri.joinPath(uri, '..'),
    })) ?? [];
  return file && automatonIn(server, file);
}

async function automatonIn(server: Server, file: vscode.Uri): Promise<Comparand | undefined> {
  const uri = file.toString();
  // Opening hands the server the text, whichever file system it is on.
  const document = await documentAt(file);
  if (document.languageId !== 'dfa') return { uri, content: await contentOf(file) };
  const { automata } = await server.request('nerode/automata', { textDocument: { uri } });
  // VS Code may close the document again before it is compared.
  const content = await contentOf(file);
  if (automata.length < 2) return { uri, content };
  const picked = await vscode.window.showQuickPick(automata.map(item), {
    title: `Which automaton of ${vscode.workspace.asRelativePath(file)}?`,
  });
  return picked && { uri, content, automaton: picked.name };
}

function item({
  name,
  kind,
  line,
}: Automata['automata'][number]): vscode.QuickPickItem & { name: string } {
  return { name, label: withoutIcons(name), description: `${kind}, line ${line + 1}` };
}

/** In a label, `$(name)` would become an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([\w~-]+\)/g, '\\$&');
}
