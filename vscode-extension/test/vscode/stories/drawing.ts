import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Locator } from 'playwright-core';
import { drawEvenOdd, Sketchpad } from '../../../../client/test/sketchpad';
import { story } from '../story';
import { boxOf, eventually, example } from '../../../../client/test/support';
import { openDiagram } from '../workbench';

const labels = (diagram: Locator): Promise<string[]> =>
  diagram.locator('.edge text').allTextContents();

story('an automaton is drawn with the mouse in an empty file', async (vscode) => {
  const editor = await vscode.open('drawn.dfa', '');
  const diagram = await openDiagram(vscode);
  const pad = new Sketchpad(vscode.page, diagram);
  await drawEvenOdd(pad);
  await vscode.screenshot('drawing');
  assert.equal(
    await editor.save(),
    `states: q0, q1, q2, q3
start: q0
accept: q2

q0 a -> q1
q0 b -> q2
q1 a -> q0
q1 b -> q3
q2 a -> q3
q2 b -> q0
q3 a -> q2
q3 b -> q1

layout: q0 (0, 0), q1 (2, 0), q2 (0, 1.5), q3 (2, 1.5)
`,
  );
});

story(
  'gestures edit a table, move no other state, and are one step of undo each',
  async (vscode) => {
    const text = '|      | a | b |\n| -> A | B | A | # first\n|    B | B | C |\n|  * C | B | A |\n';
    const editor = await vscode.open('gestures.dfa', text);
    const diagram = await openDiagram(vscode);
    const pad = new Sketchpad(vscode.page, diagram);
    // By their names, since a long name makes all circles larger, and rounding then moves a centre.
    const places = (): Promise<unknown> =>
      Promise.all(['A', 'B'].map((name) => boxOf(pad.state(name).locator('.name'))));
    const before = await places();

    await pad.drag(
      await pad.middle(diagram.locator('.head[data-from="C"][data-to="A"]')),
      await pad.centre('C'),
    );
    await pad.edge('C', 'C').waitFor();
    await pad.edge('B', 'C').locator('text').dblclick();
    await pad.answer('b, c');
    await eventually(async () => assert.ok((await labels(diagram)).includes('b, c')));
    await pad.state('C').locator('.name').dblclick();
    await pad.answer('done');
    await pad.state('done').waitFor();
    assert.deepEqual(await places(), before);
    assert.match(await editor.save(), /# first\n.*\n\| +\* done \| B \| done \| - \|\n$/);

    const from = await pad.centre('done');
    await pad.drag(from, { x: from.x - 60, y: from.y + 120 });
    await editor.line('layout:').waitFor();
    assert.deepEqual(await places(), before);
    await diagram.getByRole('button', { name: 'Tidy' }).click();
    await editor.line('layout:').waitFor({ state: 'detached' });
    await diagram.locator('#canvas').press('Control+z');
    await editor.line('layout:').waitFor();

    await vscode.command('View: Focus First Editor Group');
    await vscode.command('Nerode: Export As…');
    await vscode.pick('Picture');
    await diagram.getByRole('button', { name: 'Save PNG' }).click();
    await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await eventually(() =>
      assert.equal(
        fs.readFileSync(`${vscode.server.workspace}/gestures.png`).toString('latin1', 1, 4),
        'PNG',
      ),
    );
  },
);

story(
  'with the focus in the diagram, undo goes all the way back and Ctrl+S saves',
  async (vscode) => {
    const text = 'states: p\nstart: p\naccept: p\np a -> p\n';
    const editor = await vscode.open('undone.dfa', text);
    const diagram = await openDiagram(vscode);
    const pad = new Sketchpad(vscode.page, diagram);
    const { keyboard } = vscode.page;
    const added = ['q0', 'q1', 'q2'];
    const savedAs = async (expected: RegExp): Promise<void> => {
      await vscode.page.locator('.tab.active', { hasText: 'Diagram' }).waitFor();
      await keyboard.press('Control+s');
      await eventually(() => assert.match(fs.readFileSync(editor.file, 'utf8'), expected));
    };
    for (const name of added) {
      await diagram.getByRole('button', { name: 'Add state' }).click();
      await pad.state(name).waitFor();
    }
    await savedAs(/^states: p, q0, q1, q2\n/);
    for (const name of [...added].reverse()) {
      await keyboard.press('Control+z');
      await pad.state(name).waitFor({ state: 'detached' });
    }
    await savedAs(/^states: p\n/);
    for (const key of ['Control+Shift+z', 'Control+y']) await keyboard.press(key);
    await pad.state('q1').waitFor();
    await savedAs(/^states: p, q0, q1\n/);

    await diagram.locator('#input').fill('aa');
    await diagram.locator('#keep').click();
    await editor.line('expect').waitFor();
    await keyboard.press('Control+z');
    await editor.line('expect').waitFor({ state: 'detached' });
    assert.equal(await pad.state('q1').count(), 1);
  },
);

story('an automaton is drawn by keyboard', async (vscode) => {
  const editor = await vscode.open('typed.dfa', 'dfa Keys\nstart: p\np a -> p\n');
  const diagram = await openDiagram(vscode);
  const pad = new Sketchpad(vscode.page, diagram);
  await pad.state('p').press('n');
  await pad.state('q0').press('a');
  await pad.state('q0').locator('.accepting').waitFor({ state: 'attached' });
  for (const label of ['a', 'b']) {
    await pad.state('p').press('t');
    await pad.state('q0').press('Enter');
    await pad.answer(label);
    if (label === 'a')
      await diagram.locator('#refusal', { hasText: 'change dfa to nfa' }).waitFor();
  }
  await pad.edge('p', 'q0').waitFor({ state: 'attached' });
  await pad.edge('p', 'p').press('Delete');
  await pad.edge('p', 'p').waitFor({ state: 'detached' });
  assert.equal(
    await editor.save(),
    'dfa Keys\nalphabet: a, b\nstates: p, q0\nstart: p\naccept: q0\np b -> q0\n',
  );
});

story('a failed expectation is shown in the diagram, and strings are kept', async (vscode) => {
  const editor = await vscode.open(
    'shown.dfa',
    'start: p\naccept: q\np a -> q\nq b -> p\nexpect equals /a(ba)?/\n',
  );
  await editor.squiggles('error').waitFor();
  await editor.goTo(5, 3);
  await editor.codeAction('Show in diagram');
  const diagram = vscode.webview();
  await diagram
    .locator('.outcome', { hasText: 'It should be rejected, says line 5. But "ababa" is accepted' })
    .waitFor();
  assert.equal(await diagram.locator('.outcome .accepted').count(), 0);
  await vscode.screenshot('counterexample');
  await diagram.locator('#keep').click();
  await editor.line(/rejects\s"ababa"/).waitFor();
  await diagram.locator('#input').fill('a, ab aba');
  await eventually(async () =>
    assert.deepEqual(await diagram.locator('#verdicts button').allTextContents(), [
      '✓ a',
      '✗ ab',
      '✓ aba',
    ]),
  );
  await vscode.screenshot('several-strings');
  await diagram.locator('#keep').click();
  await editor.line(/rejects\s"ab"/).waitFor();
  assert.match(await editor.save(), /expect accepts "a", "aba"\nexpect rejects "ab"\n$/);
});

story('help with a wrong automaton comes in steps', async (vscode) => {
  const slip =
    'start: x\naccept: z\nx a -> y\nx b -> x\ny a -> y\ny b -> z\nz a -> y\nz b -> y # seen ab\nexpect equals /(a|b)*ab/\n';
  const editor = await vscode.open('slip.dfa', slip);
  await editor.squiggles('error').waitFor();
  await editor.goTo(9, 17);
  await editor.codeAction('Show which states to look at');
  await editor.squiggles('info').waitFor();
  await vscode.webview().locator('.state.suspect[data-name="z"]').waitFor();
  await vscode.screenshot('repair-hint');
  await editor.goTo(9, 17);
  await editor.codeAction('Repair it with the fewest edits found');
  await editor.squiggles('error').waitFor({ state: 'detached' });
  assert.equal(await editor.save(), slip.replace('z b -> y', 'z b -> x'));
});

story('a JFLAP file opens as its diagram', async (vscode) => {
  await vscode.view('viewed.jff', example('grading/submissions/03.jff'));
  const diagram = vscode.webview();
  await diagram.locator('.finding', { hasText: '"0,1"' }).waitFor();
  await diagram.locator('.state').first().waitFor();
  await diagram.locator('#labels').selectOption('list');
  await diagram.locator('.edge', { hasText: '0, 1' }).first().waitFor({ state: 'attached' });
  await vscode.screenshot('jflap');
  await diagram.locator('#import').click();
  await vscode.page.locator('.view-line', { hasText: /^alphabet:\s0,\s1$/ }).waitFor();
  await vscode.page.locator('.view-line', { hasText: 'layout:' }).waitFor();
});

story('states in view are coloured in a file of more than 10,000 lines', async (vscode) => {
  const lines = Array.from({ length: 12_000 }, (_, at) => `q${at} a -> q${at + 1}`);
  const editor = await vscode.open(
    'long.dfa',
    ['start: q0', 'accept: q12000', ...lines].join('\n'),
  );
  await editor.root.locator('.view-line .mtkb', { hasText: 'q0' }).first().waitFor();
  await editor.goTo(12_002);
  await editor.root.locator('.view-line .mtku', { hasText: 'q12000' }).waitFor();
});
