import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Locator } from 'playwright-core';
import { story } from '../story';
import { eventually, example } from '../../../../client/test/support';
import { type Editor, lineOf, OUTPUT, type Workbench } from '../workbench';

const ABB = example('ends-in-abb.dfa');

async function openBeside(
  vscode: Workbench,
  name: string,
  text: string,
): Promise<[Editor, Locator]> {
  const editor = await vscode.open(name, text);
  await vscode.page
    .locator('.editor-actions')
    .getByRole('button', { name: 'Open Diagram to the Side' })
    .click();
  const diagram = vscode.webview();
  await diagram.locator('.state').first().waitFor();
  return [editor, diagram];
}

/** Waits until the states that match the selector are exactly these. */
async function expectStates(diagram: Locator, selector: string, names: string[]): Promise<void> {
  await eventually(async () => {
    const found = await diagram.locator(`.state${selector} .name`).allTextContents();
    assert.deepEqual(found.sort(), names.toSorted());
  });
}

const state = (diagram: Locator, name: string): Locator =>
  diagram.locator(`.state[data-name="${name}"] .name`);

story('the diagram follows the cursor and the typing, and keeps its zoom', async (vscode) => {
  const [editor, diagram] = await openBeside(vscode, 'follow.dfa', ABB);
  await expectStates(diagram, '', ['A', 'B', 'C', 'D', 'E']);
  await expectStates(diagram, ':has(.start)', ['A']);
  await expectStates(diagram, ':has(.accepting)', ['E']);
  await expectStates(diagram, ':has(.group)', ['A', 'C']);

  await editor.goTo(lineOf(ABB, 'B a'));
  await expectStates(diagram, '.current', ['B']);
  await state(diagram, 'D').click();
  await editor.root.locator('.active-line-number', { hasText: `${lineOf(ABB, 'D a')}` }).waitFor();
  await expectStates(diagram, '.current', ['D']);

  const transform = (): Promise<string | null> =>
    diagram.locator('#scene').getAttribute('transform');
  const fitted = await transform();
  await diagram.locator('#zoom-out').click();
  const zoomed = await transform();
  assert.notEqual(zoomed, fitted);

  await editor.goTo(ABB.split('\n').length);
  await vscode.page.keyboard.type('Z a, b -');
  await diagram.locator('#notice', { hasText: 'Out of date' }).waitFor();
  await editor.root.locator('.codelens-decoration', { hasText: 'out of date' }).waitFor();
  await editor.line(/C\s≡\sA\s\?/).waitFor();
  await editor.squiggles('warning').first().waitFor();
  await expectStates(diagram, '', ['A', 'B', 'C', 'D', 'E']);
  await vscode.page.keyboard.type('> E');
  await expectStates(diagram, '.unreachable', ['Z']);
  await diagram.locator('#notice').waitFor({ state: 'hidden' });
  await diagram.locator('.edge', { hasText: 'a, b' }).waitFor({ state: 'attached' });
  assert.equal(await transform(), zoomed);
});

story('the diagram runs a string, tells states apart, merges them and saves', async (vscode) => {
  const [editor, diagram] = await openBeside(vscode, 'interact.dfa', ABB);
  const input = diagram.locator('#input');
  await input.fill('abb');
  await diagram.locator('.outcome', { hasText: '"abb" is accepted' }).waitFor();
  await expectStates(diagram, '.run-0', ['E']);
  for (const [key, name] of [
    ['ArrowUp', 'D'],
    ['ArrowUp', 'B'],
    ['ArrowUp', 'A'],
    ['Enter', 'B'],
  ] as const) {
    await input.press(key);
    await expectStates(diagram, '.run-0', [name]);
  }

  await diagram.locator('#minimal').check();
  await expectStates(diagram, '', ['A', 'B', 'D', 'E']);
  await diagram.locator('#minimal').uncheck();

  await state(diagram, 'C').click();
  await state(diagram, 'B').click({ modifiers: ['Shift'] });
  await diagram.locator('#verdict', { hasText: '"bb"' }).waitFor();
  await diagram.locator('.outcome', { hasText: 'B → D → E' }).waitFor();
  await diagram.locator('.outcome', { hasText: 'C → C → C' }).waitFor();

  await state(diagram, 'A').click({ modifiers: ['Shift'] });
  await diagram.locator('#merge').click();
  await expectStates(diagram, '', ['A', 'B', 'D', 'E']);
  assert.doesNotMatch(await editor.save(), /^C /m);

  await diagram.locator('#save').click();
  await diagram.locator('.preview img').waitFor();
  await diagram.getByRole('button', { name: 'Copy', exact: true }).click();
  await diagram.getByRole('button', { name: 'Copied' }).waitFor();
  await vscode.screenshot('export');
  await diagram.getByRole('button', { name: 'Save SVG' }).click();
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await eventually(() => {
    const svg = fs.readFileSync(`${vscode.server.workspace}/interact.svg`, 'utf8');
    assert.match(svg, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*>E<\/text>/s);
    assert.doesNotMatch(svg, /var\(|halo/);
    fs.writeFileSync(`${OUTPUT}/saved.svg`, svg);
  });
});

story('the diagram shows an NFA, a defined automaton, and part of a large one', async (vscode) => {
  const text = `nfa Guess
start: p
accept: r
p a, b -> p
p a -> q
q ε -> r

dfa Word = /[a-z_][a-z0-9_]*/

dfa Large = /(a|b)*a(a|b){9}/
`;
  const [editor, diagram] = await openBeside(vscode, 'several.dfa', text);
  await diagram.locator('#input').fill('ba');
  await expectStates(diagram, '.run-0', ['p', 'q', 'r']);
  await vscode.screenshot('diagram-nfa');
  await diagram.locator('#input').press('Escape');

  await editor.goTo(8);
  await diagram.locator('.edge', { hasText: 'a..z' }).first().waitFor({ state: 'attached' });
  await vscode.screenshot('diagram-defined');

  await diagram.locator('#automaton').selectOption('Large');
  await diagram.locator('#notice', { hasText: /of 1,024 states.*q0/ }).waitFor();
  await vscode.screenshot('diagram-large');
  await state(diagram, 'q7').click();
  await diagram.locator('#notice', { hasText: 'around q7' }).waitFor();
});

story(
  'the diagram works by keyboard, follows the active file, and outlives a reload',
  async (vscode) => {
    const [editor, diagram] = await openBeside(vscode, 'keys.dfa', ABB);
    await diagram.locator('.state[data-name="A"]').press('Enter');
    await expectStates(diagram, '.current', ['A']);
    await vscode.page.keyboard.press('Tab');
    await vscode.page.keyboard.press('Shift+Enter');
    await expectStates(diagram, '.run-1', ['E']);
    await vscode.page.keyboard.press('ArrowLeft');
    await expectStates(diagram, '.run-1', ['D']);
    await vscode.page.keyboard.press('Escape');
    await expectStates(diagram, '.selected', []);

    await editor.goTo(1);
    await vscode.open('other.dfa', 'start: x\naccept: y\nx 0 -> y\n');
    await expectStates(diagram, '', ['x', 'y']);
    await Promise.all([
      vscode.page.waitForEvent('load'),
      vscode.command('Developer: Reload Window'),
    ]);
    await expectStates(diagram, '', ['x', 'y']);
  },
);

story('names are text in the diagram and in hovers', async (vscode) => {
  const names = ['<img src=x onerror=alert(1)>', 'state%"q', 'a\\N\\', '&amp; {x|y}', '**[b](c)**'];
  const quoted = names.map((name) => JSON.stringify(name));
  const chain = quoted.slice(1).map((name, at) => `${quoted[at] ?? ''} "<b>" -> ${name}`);
  const text = [...chain, `start: ${quoted[0] ?? ''}`, `accept: ${quoted.at(-1) ?? ''}`].join('\n');
  const [editor, diagram] = await openBeside(vscode, 'names.dfa', text);
  await expectStates(diagram, '', names);
  await diagram.locator('#input').fill('<b>');
  await diagram.locator('.outcome', { hasText: names[0] }).waitFor();
  assert.equal(await diagram.locator('img, b').count(), 0);

  await editor.goTo(1, 3);
  await vscode.command('Show or Focus Hover');
  const hover = vscode.page.locator('.monaco-hover:visible', { hasText: names[0] });
  await hover.getByText('**[b](c)**').first().waitFor();
  assert.equal(await hover.locator('img, table a').count(), 0);
  await vscode.screenshot('diagram-names');
});

story('names that break other tools are drawn as they are', async (vscode) => {
  const text = fs.readFileSync('server/src/test/resources/cases/awkward-names.dfa', 'utf8');
  const declared = /^states: (.*), normal$/m.exec(text)?.[1] ?? '';
  const [, diagram] = await openBeside(vscode, 'awkward-names.dfa', text);
  await expectStates(diagram, '', [...(JSON.parse(`[${declared}]`) as string[]), 'normal']);
  await vscode.screenshot('diagram-awkward');
});

story('the diagram takes its colours from the theme', async (vscode) => {
  const [, diagram] = await openBeside(vscode, 'themes.dfa', `${ABB}Z a, b -> E\n`);
  await state(diagram, 'A').click();
  await state(diagram, 'B').click({ modifiers: ['Shift'] });
  await diagram.locator('#verdict').waitFor();
  const themes = {
    'Default Light Modern': 'vscode-light',
    'Default High Contrast': 'vscode-high-contrast',
    'Default High Contrast Light': 'vscode-high-contrast-light',
    'Default Dark Modern': 'vscode-dark',
  };
  const inks = new Set<unknown>();
  for (const [theme, kind] of Object.entries(themes)) {
    vscode.configure({ 'workbench.colorTheme': theme });
    await eventually(async () =>
      assert.equal(await diagram.getAttribute('data-vscode-theme-kind'), kind),
    );
    const frame = await (await diagram.elementHandle()).ownerFrame();
    inks.add(await frame?.evaluate('getComputedStyle(document.querySelector(".name")).fill'));
    await vscode.screenshot(`diagram-${kind}`);
  }
  assert.equal(inks.size, 4);
});
