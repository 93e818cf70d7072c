import * as vscode from 'vscode';
import { ExplanationPanel } from '../explanation/panel';
import type { ExplainParams, Topics } from '../../../client/src/protocol';
import type { Server } from '../server/server';
import { type Command, withProgress } from './command';
import { chooseOther, withoutIcons } from './compareWith';
import { editorOf, type Target, targetAutomaton } from './target';

type Arguments = Pick<ExplainParams, 'states' | 'input' | 'with'>;

/** A window has one page, which each new explanation replaces. */
let shown: ExplanationPanel | undefined;

/** Kept for the next time, so that it can be varied. */
let lastInput = '';

export const explain: Command = {
  id: 'nerode.explain',
  async run({ server, extension }, uri, name, topic) {
    const target = await targetAutomaton(server, uri, name);
    const { document, textDocument, automaton } = target;
    const { topics, states } = await server.request('nerode/explainTopics', {
      textDocument,
      automaton,
    });
    const picked =
      topics.find((each) => each.topic === topic) ??
      (await vscode.window.showQuickPick(
        topics.map((each) => ({
          ...each,
          label: each.topic.replace(/^./, (first) => first.toUpperCase()) + (each.needs ? '…' : ''),
          description: each.summary,
        })),
        { title: `Explain ${automaton}`, placeHolder: 'Which method?', matchOnDescription: true },
      ));
    const rest = picked && (await askFor(picked.needs, server, target, states));
    if (!picked || !rest) return;

    const params = { textDocument, automaton, topic: picked.topic, ...rest };
    // Asked for before the page opens, so that a refusal leaves the window as it is.
    const first = await withProgress('Working it out…', (token) =>
      server.request('nerode/explain', params, token),
    );
    if (!editorOf(document)) await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
    const replaced = shown;
    shown = new ExplanationPanel(extension.extensionUri, server, params, replaced?.column);
    replaced?.dispose();
    await shown.show(first);
  },
};

/** Undefined where the user backs out. */
async function askFor(
  needs: Topics['topics'][number]['needs'],
  server: Server,
  target: Target,
  states: string[] | undefined,
): Promise<Arguments | undefined> {
  switch (needs) {
    case undefined:
      return {};
    case 'states': {
      const p = await askForState('The First State', states);
      if (p === undefined) return undefined;
      const others = states && states.length > 1 ? states.filter((each) => each !== p) : states;
      const q = await askForState(`The State to Test Against ${p}`, others);
      return q === undefined ? undefined : { states: [p, q] };
    }
    case 'input': {
      const input = await vscode.window.showInputBox({
        title: 'The String to Pump',
        prompt: 'Such as abb, or coin push where the symbols are words.',
        value: lastInput,
      });
      if (input === undefined) return undefined;
      lastInput = input;
      return { input };
    }
    case 'with': {
      const other = await chooseOther(server, target);
      return other && { with: other };
    }
  }
}

async function askForState(
  title: string,
  states: string[] | undefined,
): Promise<string | undefined> {
  if (!states) return vscode.window.showInputBox({ title, prompt: "Type the state's name." });
  const items = states.map((name) => ({ name, label: withoutIcons(name) }));
  return (await vscode.window.showQuickPick(items, { title }))?.name;
}
