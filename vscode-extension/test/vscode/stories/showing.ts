import assert from 'node:assert/strict';
import { boxOf, eventually, example } from '../../../../client/test/support';
import { story } from '../story';
import { openDiagram } from '../workbench';

const NOTES = `# Notes

\`\`\`dfa hide-trap
dfa "<b>R</b>" = /(ab)*/
\`\`\`

\`\`\`dfa
start: "<i>" "
\`\`\`
`;

story('a Markdown preview draws its dfa fences', async (vscode) => {
  await vscode.open('notes.md', NOTES);
  await vscode.command('Markdown: Open Preview to the Side');
  const preview = vscode.webview();
  const image = preview.getByAltText('State diagram of <b>R</b>');
  const [, base64 = ''] = (await image.getAttribute('src'))?.split(',') ?? [];
  assert.equal(atob(base64).match(/class="state"/g)?.length, 2);
  await preview.getByText(/^Not drawn: /).waitFor();
  assert.equal(await preview.locator('b, i').count(), 0);
  await vscode.screenshot('markdown');
});

story('an NFA is converted and presented', async (vscode) => {
  const editor = await vscode.open('shown.dfa', example('third-from-last.dfa'));
  const diagram = await openDiagram(vscode);
  await editor.root.locator('.codelens-decoration a', { hasText: 'To regex' }).click();
  await diagram.locator('#regex').waitFor();
  await vscode.screenshot('to-regex');
  await diagram.getByRole('button', { name: 'NFA to DFA' }).click();
  await diagram.getByRole('button', { name: 'Add the DFA below' }).click();
  await diagram.locator('#summary', { hasText: 'DFA · 8 states' }).waitFor();
  await diagram.locator('#automaton').selectOption('ThirdFromLast');

  const width = async (): Promise<number> => (await boxOf(diagram)).width;
  await diagram.locator('#present').click();
  await vscode.page.locator('.part.statusbar').waitFor({ state: 'hidden' });
  await eventually(async () => assert.ok((await width()) > 1200));
  await diagram.locator('#input:focus').waitFor();
  await vscode.page.keyboard.type('abb\n');
  await diagram.locator('#tape').waitFor();
  await vscode.page.keyboard.press('ArrowRight');
  await diagram.locator('.state.run-0[data-name="first"]').waitFor();
  await vscode.screenshot('lecture');
  await vscode.page.keyboard.press('Escape');
  await eventually(async () => assert.ok((await width()) < 700));

  await diagram.getByRole('button', { name: 'NFA to DFA' }).click();
  await diagram.getByRole('button', { name: 'Show the steps' }).click();
  await vscode.page.locator('.tab', { hasText: 'Explain:' }).waitFor();
});
