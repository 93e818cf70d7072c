import assert from 'node:assert/strict';
import { story } from '../story';
import { eventually, example } from '../../../../client/test/support';

const TURNSTILE = `alphabet: coin, push
start: locked
accept: locked
locked coin -> open
locked push -> locked
open push -> locked
`;

story('completion offers the symbol that a state lacks', async (vscode) => {
  const editor = await vscode.open('completion.dfa', TURNSTILE);
  await editor.squiggles('info').waitFor();
  await editor.goTo(7);
  await vscode.page.keyboard.type('open ');
  await vscode.page.keyboard.press('Control+Space');
  await vscode.page
    .locator('.suggest-widget .monaco-list-row.focused', { hasText: 'coin' })
    .waitFor();
  await vscode.page.keyboard.press('Tab');
  await editor.line(/^open\scoin/).waitFor();
});

story('rename quotes a name that needs it', async (vscode) => {
  const editor = await vscode.open('rename.dfa', TURNSTILE);
  await editor.squiggles('info').waitFor();
  await editor.goTo(6, 2);
  await vscode.page.keyboard.press('F2');
  const box = vscode.page.locator('.rename-box input');
  await box.fill('wide open');
  await box.press('Enter');
  await editor.line(/wide\sopen/).waitFor();
  assert.equal(await editor.save(), TURNSTILE.replaceAll('open', '"wide open"'));
});

story('formatting aligns the arrows', async (vscode) => {
  const editor = await vscode.open('format.dfa', TURNSTILE);
  await editor.squiggles('info').waitFor();
  await vscode.command('Format Document');
  await eventually(async () => {
    const transitions = (await editor.save()).split('\n').filter((line) => line.includes('->'));
    assert.deepEqual(
      transitions.map((line) => line.indexOf('->')),
      [12, 12, 12],
    );
  });
});

story('the code lens opens the diagram and minimizes', async (vscode) => {
  const editor = await vscode.open('lens.dfa', example('ends-in-abb.dfa'));
  const lens = editor.root.locator('.codelens-decoration');
  await lens.getByText(/5\sstates\s·\s4\swhen\sminimal/).waitFor();
  await lens.getByText('Diagram').click();
  await vscode.webview().locator('.state').nth(4).waitFor();
  await lens.getByText('Minimize', { exact: true }).click();
  await lens.getByText(/^4\sstates/).waitFor();
  await vscode.webview().locator('.state').nth(4).waitFor({ state: 'detached' });
});

story('settings switch the hints and the lens off at once', async (vscode) => {
  const editor = await vscode.open('settings.dfa', example('ends-in-abb.dfa'));
  const extras = [editor.line('≡'), editor.root.locator('.codelens-decoration')];
  for (const extra of extras) await extra.waitFor();
  vscode.configure({ 'nerode.inlayHints.enabled': false, 'nerode.codeLens.enabled': false });
  for (const extra of extras) await extra.waitFor({ state: 'detached' });
});

story('start, accepting, dead and other states, and symbols, differ in colour', async (vscode) => {
  const text =
    'start: first\naccept: last\nfirst x -> middle\nfirst y -> trap\nmiddle x -> last\ntrap x -> trap\n';
  const editor = await vscode.open('colours.dfa', text);
  await eventually(async () => {
    const classes = await Promise.all(
      ['first', 'middle', 'last', 'trap', 'x'].map((word) =>
        editor.root
          .locator('.view-line')
          .getByText(word, { exact: true })
          .first()
          .getAttribute('class'),
      ),
    );
    assert.equal(new Set(classes.map((names) => /mtk\d+/.exec(names ?? '')?.[0])).size, 5);
  });
  await vscode.screenshot('colours');
});
