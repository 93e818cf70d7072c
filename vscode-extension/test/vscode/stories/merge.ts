import assert from 'node:assert/strict';
import { story } from '../story';
import { eventually, example } from '../../../../client/test/support';
import { lineOf } from '../workbench';

story('equivalent states are shown, explained and merged', async (vscode) => {
  const text = example('ends-in-abb.dfa');
  const editor = await vscode.open('ends-in-abb.dfa', text);
  await editor.squiggles('warning').waitFor();
  await editor.line(/^C\sa\s->\sB\s+C\s≡\sA/).waitFor();

  await editor.goTo(lineOf(text, 'A a'));
  await vscode.command('Show or Focus Hover');
  const hover = vscode.page.locator('.monaco-hover:visible', { hasText: 'Equivalent to C' });
  await hover.waitFor();
  assert.deepEqual(await hover.locator('tbody tr').allInnerTexts(), [
    'B\t"bb"\tB',
    'D\t"b"\tD',
    'E\tε\tE',
  ]);
  await vscode.screenshot('hover');

  await editor.goTo(lineOf(text, 'C a'));
  await editor.codeAction('Merge equivalent states', () => vscode.screenshot('quick-fix'));
  await editor.squiggles('warning').waitFor({ state: 'detached' });
  const merged = text.replace(/^C .*\n/gm, '').replaceAll('-> C', '-> A');
  await eventually(async () => assert.equal(await editor.save(), merged));
});
