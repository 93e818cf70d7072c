import * as vscode from 'vscode';
import { labelReadings } from '../../../client/src/formats';
import type { Imported, ImportParams, Labels } from '../../../client/src/protocol';
import type { Server } from '../server/server';
import type { Command } from './command';
import { withoutIcons } from './compareWith';
import { contentOf, nameOf, placeFor, showWarnings, sibling, writeAndShow } from './files';

const EXTENSIONS = 'jff jflap dot gv tex tikz mmd mermaid att csv tsv json yaml yml py md'.split(
  ' ',
);
const SHOWN_LABELS = 4;

export const importFile: Command = {
  id: 'nerode.import',
  // The explorer passes the file that was clicked, and then all that are selected.
  // The JFLAP viewer adds the reading of labels that was chosen in it.
  async run({ server }, clicked, selected, labels) {
    const given = Array.isArray(selected) ? (selected as unknown[]) : [clicked];
    const files = given.filter((each) => each instanceof vscode.Uri);
    for (const file of files.length > 0 ? files : await chooseFiles()) {
      if (!(await importOne(server, file, labels as Labels | undefined))) return;
    }
  },
};

async function chooseFiles(): Promise<vscode.Uri[]> {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const active =
    tab instanceof vscode.TabInputCustom ? tab.uri : vscode.window.activeTextEditor?.document.uri;
  if (active && EXTENSIONS.some((each) => active.path.toLowerCase().endsWith(`.${each}`))) {
    return [active];
  }
  const chosen = await vscode.window.showOpenDialog({
    title: 'Import to .dfa',
    openLabel: 'Import',
    canSelectMany: true,
    filters: { Automata: EXTENSIONS, 'All files': ['*'] },
  });
  return chosen ?? [];
}

/** False where the user backs out. */
async function importOne(server: Server, file: vscode.Uri, chosen?: Labels): Promise<boolean> {
  const content = await contentOf(file);
  const params: ImportParams = { uri: file.toString(), content, labels: chosen };
  let result = await server.request('nerode/import', params);
  if (!chosen && result.warnings.some(({ meant }) => meant)) {
    const labels = await askForLabels(file, result);
    if (!labels) return false;
    params.labels = labels;
  }
  if (result.startChoices.length > 0) {
    const picked = await vscode.window.showQuickPick(
      result.startChoices.map((name) => ({ name, label: withoutIcons(name) })),
      { title: `${nameOf(file)} marks no start state. Which is it?`, ignoreFocusOut: true },
    );
    if (!picked) return false;
    params.start = picked.name;
  }
  if (params.labels !== undefined || params.start !== undefined) {
    result = await server.request('nerode/import', params);
  }
  const target = await placeFor(sibling(file, 'dfa'));
  if (!target) return false;
  await writeAndShow(target, result.text);
  showWarnings(result.warnings.map(({ message }) => message));
  return true;
}

async function askForLabels(file: vscode.Uri, imported: Imported): Promise<Labels | undefined> {
  const doubtful = imported.warnings.flatMap(({ label }) => (label ? [JSON.stringify(label)] : []));
  const picked = await vscode.window.showQuickPick(labelReadings(imported), {
    title: `How are the labels of ${nameOf(file)} meant?`,
    placeHolder: `It has ${doubtful.slice(0, SHOWN_LABELS).join(', ')}${doubtful.length > SHOWN_LABELS ? ', …' : ''}`,
    ignoreFocusOut: true,
  });
  return picked?.labels;
}
