import assert from 'node:assert/strict';
import { story } from '../story';
import { example } from '../../../../client/test/support';
import { type Workbench } from '../workbench';

const AWKWARD = `nfa Odd
start: "<b>x</b>"
accept: "[l](command:a)"
"<b>x</b>" "|" -> "<b>x</b>", "$a$ \`"
"$a$ \`" "*" -> "[l](command:a)"
`;

async function explain(vscode: Workbench, topic: RegExp): Promise<void> {
  await vscode.webview().getByRole('button', { name: 'Another topic…' }).click();
  await vscode.pick(topic);
}

story('Explain… opens from the code lens, follows edits and gives LaTeX', async (vscode) => {
  const editor = await vscode.open('explain.dfa', example('ends-in-abb.dfa'));
  await editor.root.locator('.codelens-decoration a', { hasText: 'Explain' }).click();
  await vscode.pick(/^Partitions/);
  const page = vscode.webview();
  await page.getByText('P2 = {A, C} {B} {D} {E}').waitFor();
  await vscode.screenshot('explain-partitions');

  await editor.goTo(1);
  await vscode.page.keyboard.type('accept: C, $\n');
  await page.getByText(/Out of date.*has errors/).waitFor();
  await vscode.screenshot('explain-out-of-date');
  for (let left = ', $\n'.length; left > 0; left--) await vscode.page.keyboard.press('Backspace');
  await vscode.page.keyboard.type(' ');
  await page.getByText('P0 = {A, B, D} {C, E}').waitFor();
  assert.equal(await page.locator('#notice').count(), 0);

  await page.getByRole('button', { name: 'LaTeX' }).click();
  await vscode.page.locator('.view-line', { hasText: 'documentclass' }).waitFor();
});

story('Explain… asks for states, a string or another automaton', async (vscode) => {
  await vscode.open('explain-arguments.dfa', example('ends-in-abb.dfa'));
  const page = vscode.webview();
  await vscode.command('Nerode: Explain…');
  await vscode.pick(/^Closure/);
  await vscode.pick(/^A/);
  await vscode.pick(/^C/);
  await page.getByText('so A and C are equivalent').waitFor();
  await vscode.screenshot('explain-closure');

  await explain(vscode, /^Pumping/);
  await vscode.answer('ababb');
  await page.getByText('With u = "a", v = "ba" and w = "bb"').waitFor();

  await explain(vscode, /^Morphism/);
  await vscode.pick('A regex…');
  await vscode.answer('(a|b)*abb');
  await page.getByText('It is an F-map and a B-map').waitFor();

  await explain(vscode, /^Table/);
  await page.getByRole('heading', { name: 'The triangle' }).scrollIntoViewIfNeeded();
  await vscode.screenshot('explain-table');
  assert.equal(await vscode.page.locator('.tab', { hasText: 'Explain:' }).count(), 1);
});

story('Explain… keeps names as text, and names its limit', async (vscode) => {
  await vscode.open('explain-awkward.dfa', AWKWARD);
  await vscode.command('Nerode: Explain…');
  await vscode.pick(/^Subsets/);
  const page = vscode.webview();
  await page.getByRole('cell', { name: '{"$a$ `", "<b>x</b>"}', exact: true }).first().waitFor();
  await page.getByRole('columnheader', { name: '"|"', exact: true }).first().waitFor();
  assert.equal(await page.locator('main :is(a, b, .katex)').count(), 0);
  await vscode.screenshot('explain-awkward');

  await vscode.open('explain-large.dfa', 'dfa Large = /a{50}/\n');
  await vscode.command('Nerode: Explain…');
  await vscode.pick(/^Table/);
  await vscode.notification('limit of 40 states').waitFor();
});
