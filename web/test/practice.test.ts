import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { drawEvenOdd, Sketchpad } from '../../client/test/sketchpad';
import { ADDRESS, assertAccessible, click, linkTo, OUTPUT, visit } from './visit';
import { fingerprint } from '../src/fingerprint';

const HOMEWORK = `
dfa P1 = /(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*(b|(ab|ba)(aa|bb)*a)/
prompt: "An even number of <b>a</b>'s, and an odd number of b's."
points: 10
dfa P2 = /(a|b)*ab/
prompt: "The strings that end in ab."
points: 5
require: minimal
hints: states
`;
const NEAR = 'start: x\naccept: z\nx a -> y\nx b -> x\ny a -> y\ny b -> z\nz a -> y\nz b -> z';
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

function nerode(command: string, ...rest: string[]): string {
  const homework = `${OUTPUT}/homework.dfa`;
  fs.mkdirSync(OUTPUT, { recursive: true });
  fs.writeFileSync(homework, HOMEWORK);
  const java = ['-XX:TieredStopAtLevel=1', '-jar', 'server/target/nerode.jar'];
  const run = spawnSync('java', [...java, command, homework, ...rest], { encoding: 'utf8' });
  assert.notEqual(run.status, 2, run.stderr);
  return run.stdout.trim();
}

async function saved(page: Page, label: string | RegExp): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, label)]);
  const file = path.resolve(OUTPUT, download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

const shows = (page: Page, id: string, text: string): Promise<void> =>
  page.locator(`#${id}`, { hasText: text }).waitFor();

visit("practice goes from the teacher's link to the grade of the download", async (page) => {
  await page.goto(nerode('practice', '--page', ADDRESS));
  await shows(page, 'prompt', "<b>a</b>'s");
  const pad = new Sketchpad(page, page.locator('#diagram'));
  await drawEvenOdd(pad);
  await click(page, 'Check');
  await click(page, 'Next problem');

  await page.locator('.cm-content').focus();
  await page.keyboard.insertText(NEAR);
  await page.keyboard.press('Control+Enter');
  await shows(page, 'feedback', 'accepts "abb", which it should reject.');
  await page.locator('.state.run-0[data-name="z"]').waitFor();
  await shows(page, 'details', 'It should be rejected. But "abb" is accepted');
  assert.doesNotMatch(await page.locator('#practice').innerText(), /edit/);
  await page.getByRole('button', { name: 'Hint: how far off?' }).focus();
  await page.keyboard.press('Enter');
  await shows(page, 'feedback', '1 edit from right.');
  await page.keyboard.press('Enter');
  await page.locator('.state.suspect[data-name="z"]').waitFor();
  await assertAccessible(page);

  await page.reload();
  await page.getByRole('button', { name: 'P2, not right yet' }).waitFor();
  await shows(page, 'score', '1 of 2 right');
  const grades = nerode('grade', await saved(page, 'Download my answers'));
  assert.match(grades, /P1: 10 of 10: correct.*\n.*P2: 0 of 5: wrong: .*"abb"/);
  await click(page, 'Check');
  await page.locator('.state.run-0[data-name="z"]').waitFor();
});

visit(
  'practice on a phone, in pages made by the command and by the page',
  async (page) => {
    await page.goto(linkTo(Buffer.from(HOMEWORK.replace('An even', 'Any even'))));
    await page.locator('.cm-line', { hasText: 'Any even' }).waitFor();
    await click(page, 'More');
    const made = await saved(page, /^Make a practice page/);
    await page.goto(pathToFileURL(made).href);
    await shows(page, 'prompt', 'Any even');
    await page.getByRole('button', { name: 'P2, not started' }).tap();
    await page.locator('.cm-content').focus();
    await page.keyboard.insertText(NEAR);

    // A corrected prompt keeps the work.
    nerode('practice', '-o', made);
    await page.reload();
    await page.getByRole('button', { name: 'Check', exact: true }).tap();
    await page.locator('.state.run-0[data-name="z"]').waitFor();
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 375);
  },
  PHONE,
);

visit('a practice link that is damaged, too large or no sheet says so', async (page) => {
  const data = (text: string): string => deflateRawSync(text).toString('base64url');
  const signed = (text: string): string => `${text}# checksum ${fingerprint(text)}\n`;
  for (const [link, message] of [
    [`p1=${data(HOMEWORK).slice(0, 40)}`, 'cut short'],
    [`p1=${data('#'.repeat(3 << 20))}`, 'more than 2 MB'],
    [`p1=${data(signed(HOMEWORK).replace('prompt', 'Prompt'))}`, 'Copy it again'],
    [`p1=${data(signed('start: q\n'))}`, 'There is no problem'],
    ['p2=AA', 'newer Nerode'],
  ] as const) {
    await page.goto(`${ADDRESS}#${link}`);
    await shows(page, 'news', message);
  }
  await click(page, 'Examples');
  await click(page, /^Practice: twelve problems/);
  await shows(page, 'score', '0 of 12 right');
});

visit('practice in minimizing checks each step, and outlives a reload', async (page) => {
  await click(page, 'More');
  await click(page, /^Minimize this DFA by hand/);
  await click(page, 'A and E');
  await page.keyboard.press('Enter');
  await shows(page, 'reply', 'Right. E is accepting, and A is not.');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await click(page, 'a leads to a marked pair');
  await shows(page, 'reply', 'No. On a, A and D both go to B');
  await assertAccessible(page);

  await page.reload();
  await page.getByRole('button', { name: 'A and E, marked by ε' }).waitFor();
  await click(page, 'Partitions');
  for (const [round, state] of ['E', 'D', 'B'].entries()) {
    await page.locator('#steps').getByRole('button', { name: state, exact: true }).click();
    await click(page, 'Split off the chosen states');
    await shows(page, 'reply', 'Right.');
    await click(page, 'This round is complete');
    await shows(page, 'reply', `Round ${round} is complete`);
  }
  await click(page, 'This round is complete');
  await shows(page, 'reply', '{A, C}, {B}, {D}, {E}');

  await click(page, 'Tell two apart');
  await page.getByLabel('First state').selectOption('A');
  await page.getByLabel('Second state').selectOption('B');
  await page.getByLabel('A string that tells').fill('b');
  await page.keyboard.press('Enter');
  await shows(page, 'reply', 'The runs are A → C and B → D.');
  await page.getByLabel('Size of the next DFA').selectOption('8 states');
  await click(page, 'Another one');
  await page.locator('#transitions th', { hasText: 'H' }).waitFor();
  await click(page, 'Table of pairs');
  await page.locator('#figure img').waitFor();
});
