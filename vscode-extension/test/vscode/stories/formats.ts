import assert from 'node:assert/strict';
import fs from 'node:fs';
import { story } from '../story';
import { eventually, example } from '../../../../client/test/support';
import { type Workbench } from '../workbench';

const TOGGLE_SIDE_BAR = 'View: Toggle Primary Side Bar Visibility';

function read(file: string): string {
  return fs.readFileSync(file, 'utf8');
}

async function importFromExplorer(vscode: Workbench, name: string): Promise<void> {
  const { page } = vscode;
  const item = page.locator('.monaco-menu .action-item', { hasText: 'Import to .dfa' });
  await eventually(async () => {
    await page.keyboard.press('Escape');
    await page
      .locator('.explorer-folders-view .monaco-list-row', { hasText: name })
      .click({ button: 'right', timeout: 3000 });
    await item.hover({ timeout: 3000 });
    // A menu ignores a click that comes at once.
    await item.click({ delay: 200, timeout: 3000 });
    await item.waitFor({ state: 'detached', timeout: 3000 });
  });
}

story('Import to .dfa asks about labels, and before it replaces a file', async (vscode) => {
  // The name puts it first in the explorer, however many files other stories have left.
  const source = await vscode.view('0-homework.jff', example('grading/submissions/03.jff'));
  const target = source.replace(/jff$/, 'dfa');
  await vscode.command('File: Reveal Active File in Explorer View');

  await importFromExplorer(vscode, '0-homework.jff');
  await vscode.page.getByText('How are the labels of 0-homework.jff meant?').waitFor();
  await vscode.screenshot('import-labels');
  await vscode.pick('As lists');
  await vscode.page.locator('.tab', { hasText: '0-homework.dfa' }).waitFor();
  const asLists = read(target);
  assert.match(asLists, /^alphabet: 0, 1$/m);

  for (const answer of ['Cancel', 'Replace']) {
    assert.equal(read(target), asLists);
    await importFromExplorer(vscode, '0-homework.jff');
    await vscode.pick('Exactly as written');
    await vscode.dialog('already exists').getByRole('button', { name: answer }).click();
  }
  await eventually(() => assert.match(read(target), /^alphabet: ",", 0, 1$/m));
  await vscode.command(TOGGLE_SIDE_BAR);
});

story('Import to .dfa asks for a start state, and names what it cannot read', async (vscode) => {
  const graph = await vscode.open(
    'no-start.dot',
    'digraph {\n  on [peripheries=2]\n  on -> off [label=push]\n}\n',
  );
  await vscode.command('Nerode: Import to .dfa');
  await vscode.page.getByText('no-start.dot marks no start state').waitFor();
  await vscode.answer('on');
  await eventually(() => assert.match(read(graph.file.replace(/dot$/, 'dfa')), /^start: on$/m));
  await vscode.page.locator('.tab.active', { hasText: 'no-start.dfa' }).waitFor();

  await vscode.view('stack.jff', '<structure><type>pda</type></structure>\n');
  await vscode.command('Nerode: Import to .dfa');
  await vscode.notification('pushdown automaton').waitFor();
});

story('Export As… writes a file, and Copy as TikZ fills the clipboard', async (vscode) => {
  const editor = await vscode.open('exported.dfa', example('turnstile.dfa'));
  await vscode.command('Nerode: Copy as TikZ');
  await vscode.notification('Copied').waitFor();
  assert.match(
    await vscode.page.evaluate<string>('navigator.clipboard.readText()'),
    /\\node\[state, .*initial, accepting\] +\(locked\)/,
  );

  await vscode.command('Nerode: Export As…');
  await vscode.page.getByText('Export exported As…').waitFor();
  await vscode.answer('JFLAP');
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await vscode.notification('JFLAP has no symbols of several characters').waitFor();
  assert.match(read(editor.file.replace(/dfa$/, 'jff')), /<read>coin<\/read>/);
});

story("a course tool's .dfa file gets one error, and a fix that converts it", async (vscode) => {
  const editor = await vscode.open('course.dfa', '      a  b\n→ * s0 s1 s0 # even\n    s1 s0 s1\n');
  await eventually(async () => assert.equal(await editor.squiggles('error').count(), 1));
  await editor.goTo(1, 8);
  await editor.codeAction("Convert to Nerode's notation");
  await editor.squiggles('error').first().waitFor({ state: 'detached' });
  assert.match(await editor.save(), /^\| -> \* s0 \| s1 \| s0 \| +# even$/m);
});
