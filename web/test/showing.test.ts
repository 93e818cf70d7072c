import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { boxOf, eventually, example } from '../../client/test/support';
import { assertAccessible, click, line, OUTPUT, visit } from './visit';

const shows = (page: Page, selector: string, hasText: string | RegExp): Promise<void> =>
  page.locator(selector, { hasText }).first().waitFor();
const picture = (page: Page, name: string): Promise<Buffer> =>
  page.screenshot({ path: `${OUTPUT}/${name}.png` });

/** The examples in the reference's table, which together are one file. */
function notationExamples(): string {
  const rows = fs.readFileSync('client/notation.md', 'utf8').matchAll(/^\| `(.*?)` \|/gm);
  const lines = [...rows].map(([, code = '']) => code.replaceAll('\\|', '|'));
  return lines.join('\n').replace('nfa Guess', 'nfa Guess\nstart: p');
}

visit(
  'a new file is sketched calmly',
  async (page) => {
    await click(page, 'New');
    await page.locator('#welcome').waitFor();
    await page.keyboard.type('start: p');
    await shows(page, '#next', 'Next, add the transitions from p');
    await shows(page, '#spoken', 'Line 1: Next');
    assert.equal(await page.locator('#problems li').count(), 1);
    assert.equal(await page.locator('#problems .primary').count(), 0);

    await page.keyboard.insertText('\naccept: p, q\np a -> q\nq a -> p\n');
    await shows(page, '#problems .warning', 'are equivalent');
    await page.keyboard.insertText('p b -');
    await shows(page, '#problems .out-of-date', 'are equivalent');
    await shows(page, '.inlay', 'p ≡ q ?');
    await shows(page, '#lens', '1 when minimal · out of date');
    await picture(page, 'out-of-date');
    await assertAccessible(page);
    await page.keyboard.press('Control+Home');
    await page.locator('.inlay').first().waitFor({ state: 'detached' });
    await page.locator('#problems .out-of-date').waitFor({ state: 'detached' });

    await page.locator('.cm-content').fill(notationExamples());
    await shows(page, '#lens', '4 automata');
    await shows(page, '#problems', 'Next, ');
    assert.equal(await page.locator('#problems .error').count(), 0);

    await click(page, 'New');
    await click(page, 'Show the notation');
    await picture(page, 'new');
    await assertAccessible(page);
    assert.equal(await page.evaluate('notation.scrollHeight > notation.clientHeight'), false);
  },
  { colorScheme: 'dark' },
);

visit(
  'an automaton is exported, presented and converted',
  async (page) => {
    const clipboard = (): Promise<string> => page.evaluate('navigator.clipboard.readText()');
    const copySvg = async (): Promise<string> => {
      await page.evaluate("navigator.clipboard.writeText('')");
      await click(page, /^(Copy SVG|Copied)$/);
      return eventually(async () => {
        assert.match(await clipboard(), /^<svg/);
        return clipboard();
      });
    };
    await click(page, 'Export…');
    assert.doesNotMatch(await copySvg(), /≡/);
    await picture(page, 'export');
    await assertAccessible(page);
    await page.getByLabel('Mark equivalent').check();
    assert.match(await copySvg(), /≡1/);
    await click(page, 'Copy');
    const types = 'navigator.clipboard.read().then(([item]) => item.types)';
    await eventually(async () => assert.deepEqual(await page.evaluate(types), ['image/png']));
    await page.keyboard.press('Escape');

    await page.locator('#canvas').press('Tab');
    await page.locator('.state[data-name="A"]:focus').waitFor();
    await page.keyboard.press('p');
    await page.keyboard.type('ab, abb\n');
    await shows(page, '.state.run-0', /^A/);
    for (const key of ['ArrowRight', 'PageDown']) await page.keyboard.press(key);
    await shows(page, '.outcome', 'Rejected');
    for (const key of ['Space', 'Space', 'Space']) await page.keyboard.press(key);
    await shows(page, '.state.run-0', /^D/);
    assert.equal(await page.locator('.outcome, .state .group').count(), 0);
    await picture(page, 'lecture');
    await assertAccessible(page);
    await page.keyboard.type('ba\n');
    assert.equal(await page.locator('#input').inputValue(), 'ba');
    await page.keyboard.press('Escape');
    await page.locator('#present:focus').waitFor();

    await page.getByRole('separator', { name: 'Width of the text' }).press('ArrowLeft');
    assert.equal(Math.round((await boxOf(page.locator('#text'))).width), 615);
    await click(page, 'Minimize');
    await page.locator('#details .primary').waitFor();
    await picture(page, 'minimize');
    await assertAccessible(page);
    await click(page, 'Minimize the text');
    await shows(page, '#lens', '4 states · minimal');

    await page.locator('.cm-content').fill(example('third-from-last.dfa'));
    await click(page, 'NFA to DFA');
    await click(page, 'Add the DFA below');
    await shows(page, '#summary', 'DFA · 8 states');
    await line(page, '"{first,second,wait}"').waitFor();

    await page.locator('.cm-content').fill('(ab)*');
    await click(page, 'Change to dfa R = /(ab)*/');
    await page.getByLabel('Hide trap').first().check();
    await shows(page, '#summary', '1 trap hidden');
    await click(page, 'To regex');
    await shows(page, '#regex', /^\(ab\)\*$/);
    await click(page, 'Show the steps');
    await shows(page, '#explanation h1', /regex|elimination/i);
    await assertAccessible(page);
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);
