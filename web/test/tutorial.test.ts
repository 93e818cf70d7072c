// Follows docs/tutorial.md, and takes its pictures.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { eventually, example } from '../../client/test/support';
import { click, line, OUTPUT, visit } from './visit';

const TUTORIAL = fs.readFileSync('docs/tutorial.md', 'utf8');

function block(language: string): string {
  return TUTORIAL.split(`\`\`\`${language}\n`)[1]?.split('```')[0] ?? '';
}

/** Only what the tutorial names can be clicked. */
async function follow(page: Page, button: string): Promise<void> {
  assert.ok(TUTORIAL.includes(`**${button}**`), `The tutorial does not name ${button}`);
  await click(page, button);
}

async function expectText(page: Page, text: string): Promise<void> {
  const stored = "localStorage.getItem('nerode:file:automaton.dfa')";
  await eventually(async () => assert.equal(await page.evaluate(stored), text));
}

visit(
  'the tutorial can be followed',
  async (page) => {
    const picture = (name: string) => page.screenshot({ path: `${OUTPUT}/tutorial-${name}.png` });
    await follow(page, 'New');
    await page.keyboard.type(block('dfa'));
    await expectText(page, example('tutorial/draft.dfa'));
    await page.locator('#problems', { hasText: 'begin and sawB are equivalent' }).waitFor();
    await page.locator('.edge[data-from="sawAB"][data-to="sawAB"]').waitFor({ state: 'attached' });
    await picture('written');

    await follow(page, 'Merge equivalent states');
    await page.locator('.state[data-name="sawB"]').waitFor({ state: 'detached' });
    await line(page, /^sawA +a/)
      .locator('.is-variable')
      .first()
      .hover();
    await page.locator('.hover', { hasText: /Differs from.*"b"/s }).waitFor();
    await picture('hover');

    await page.mouse.move(0, 0);
    await page.locator('.cm-content').press('Control+End');
    await page.keyboard.type(`\n${block('text')}`);
    await expectText(page, example('tutorial/merged.dfa'));
    await page.locator('#problems', { hasText: /"abb" is accepted.*1 edit from right/s }).waitFor();
    await follow(page, 'Show in diagram');
    await page.locator('#diagram', { hasText: 'should be rejected' }).waitFor();
    await picture('counterexample');

    await follow(page, 'Fixes…');
    await follow(page, 'Show which states to look at');
    await follow(page, 'Fixes…');
    await follow(page, 'Repair it with the fewest edits found');
    await line(page, 'sawAB b -> begin').waitFor();
    await page.locator('.inlay', { hasText: '✓' }).waitFor();
  },
  { viewport: { width: 1100, height: 620 } },
);
