// Ways in which the page could lose a user's work.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { eventually, example } from '../../client/test/support';
import { ADDRESS, click, line, linkTo, visit } from './visit';

const FIRST = 'ends-in-abb.dfa';
const gone = { state: 'detached' } as const;

async function note(page: Page, comment: string): Promise<void> {
  await page.locator('.cm-content').press('Control+Home');
  await page.keyboard.type(`# ${comment}\n`);
}

async function more(page: Page, item: RegExp, answer?: string): Promise<void> {
  await click(page, 'More');
  await page.locator('dialog').getByRole('button', { name: item }).click();
  if (answer === undefined) return;
  await page.locator('#dialog input').fill(answer);
  await page.keyboard.press('Enter');
}

/** By name, the first line of each stored file. */
async function expectStored(page: Page, expected: Record<string, string>): Promise<void> {
  await eventually(async () => {
    const all = await page.evaluate<[string, string][]>('Object.entries(localStorage)');
    const files = all.flatMap(([key, text]) =>
      key.startsWith('nerode:file:') ? [[key.slice(12), text.split('\n')[0]]] : [],
    );
    assert.deepEqual(Object.fromEntries(files), expected);
  });
}

async function expectOpen(page: Page, name: string): Promise<void> {
  await eventually(async () => assert.equal(await page.locator('#files').inputValue(), name));
}

/** A tab that is asleep hears nothing of the others. */
async function secondTab(page: Page, isAsleep = false): Promise<Page> {
  const tab = await page.context().newPage();
  if (isAsleep)
    await tab.addInitScript(`for (const type of ['storage', 'focus', 'visibilitychange'])
      addEventListener(type, (event) => event.stopImmediatePropagation());`);
  await tab.goto(ADDRESS);
  await tab.locator('#problems li').first().waitFor();
  return tab;
}

function fillStorage(page: Page): Promise<unknown> {
  return page.evaluate(`for (let size = 1 << 22, key = 0; size > 0; )
    try { localStorage.setItem('x' + key++, 'x'.repeat(size)); } catch { size >>= 1; }`);
}

/** Whether the browser asks before a reload. The answer is to stay. */
async function warnsOnLeaving(page: Page): Promise<boolean> {
  const asked = page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), true));
  const left = page.waitForEvent('load').then(() => false);
  for (const each of [asked, left]) each.catch(() => undefined);
  await page.evaluate('setTimeout(() => location.reload())');
  return Promise.race([asked, left]);
}

visit('undo works wherever the focus is, and after switching files', async (page) => {
  const stateC = page.locator('.state[data-name="C"]');
  assert.ok(await page.locator('#undo').isDisabled());
  await click(page, 'Merge equivalent states');
  await stateC.waitFor(gone);
  await page.keyboard.press('Control+z');
  await stateC.waitFor();
  await click(page, 'Redo');
  await stateC.waitFor(gone);

  await page.locator('#input').press('b');
  await page.keyboard.press('Control+z');
  assert.equal(await page.locator('#input').inputValue(), '', 'a box undoes its own typing');
  await page.locator('#input').fill('babb');
  await click(page, 'Keep');
  await line(page, '"babb"').waitFor();
  await page.keyboard.press('Control+z');
  await line(page, '"babb"').waitFor(gone);

  await click(page, 'New');
  await page.locator('#files').selectOption(FIRST);
  await click(page, 'Undo');
  await stateC.waitFor();
});

visit('a counterexample is shown as wrong, and kept with the right verdict', async (page) => {
  await page.locator('.cm-content').fill('start: p\naccept: p\np a -> p\nexpect equals /a?/\n');
  await click(page, 'Show in diagram');
  await page.locator('.outcome', { hasText: '⚠ It should be rejected, says line 4.' }).waitFor();
  await click(page, 'Keep');
  await line(page, 'expect rejects "aa"').waitFor();
});

visit('a deleted file comes back, with its history, and after a reload', async (page) => {
  await note(page, 'mine');
  await more(page, /^Delete/);
  await expectStored(page, { 'automaton.dfa': '' });
  await page.keyboard.press('Control+z');
  await expectStored(page, { 'automaton.dfa': '', [FIRST]: '# mine' });
  assert.ok(await page.locator('#undo').isEnabled());

  await more(page, /^Delete/);
  await page.locator('#news', { hasText: `${FIRST} is deleted` }).waitFor();
  await page.reload();
  await more(page, /^Bring back/);
  await line(page, '# mine').waitFor();
});

visit('two tabs follow each other', async (page) => {
  const other = await secondTab(page);
  await note(page, 'one');
  await line(other, '# one').waitFor();
  await note(other, 'two');
  await line(page, '# two').waitFor();
  await more(other, /^Rename/, 'both');
  await expectOpen(page, 'both.dfa');
  await expectStored(page, { 'both.dfa': '# two' });

  await more(other, /^Delete/);
  await page.locator('#news', { hasText: 'deleted in another tab' }).waitFor();
  await click(page, 'Bring it back');
  await other.locator('#files').selectOption('both.dfa');
  await line(other, '# one').waitFor();
});

visit('two tabs that type at the same moment lose no letter', async (page) => {
  const other = await secondTab(page);
  const tabs = [
    { tab: page, place: 'Control+Home', typed: '#abcdef' },
    { tab: other, place: 'Control+End', typed: '#UVWXYZ' },
  ];
  for (const { tab, place } of tabs) await tab.locator('.cm-content').press(place);
  await Promise.all(tabs.map(({ tab, typed }) => tab.keyboard.type(typed, { delay: 60 })));
  await eventually(async () => {
    const stored = await page.evaluate<string>('Object.values(localStorage).join()');
    for (const { typed } of tabs) assert.ok(stored.includes(typed), `${typed} is lost`);
  });
});

visit('a stale tab overwrites nothing', async (page) => {
  const stale = await secondTab(page, true);
  const seenByStale = async (comment: string, name: string): Promise<void> => {
    await note(page, comment);
    await expectStored(stale, { [name]: `# ${comment}` });
  };
  await seenByStale('newer', FIRST);
  await more(stale, /^Delete/);
  await stale.locator('#toast', { hasText: 'was not deleted' }).waitFor();

  await seenByStale('newest', FIRST);
  await more(stale, /^Rename/, 'kept');
  await expectOpen(page, 'kept.dfa');
  await expectStored(page, { 'kept.dfa': '# newest' });

  await seenByStale('here', 'kept.dfa');
  await note(stale, 'there');
  await stale.locator('#news', { hasText: 'is now kept-2.dfa' }).waitFor();
  await expectStored(page, { 'kept.dfa': '# here', 'kept-2.dfa': '# there' });
});

visit('when storage is full it says so, loses nothing and warns on leaving', async (page) => {
  await note(page, 'saved');
  await fillStorage(page);
  await more(page, /^Rename/, 'elsewhere');
  await page.locator('#toast', { hasText: 'keeps its name' }).waitFor();
  await expectStored(page, { [FIRST]: '# saved' });

  await note(page, 'a line for which there is no room');
  await click(page, 'New');
  await page.locator('#files').selectOption(FIRST);
  await line(page, 'no room').waitFor();
  await page.locator('#toast').waitFor({ state: 'hidden' });
  assert.ok(await page.locator('#unsaved').isVisible());
  assert.ok(await warnsOnLeaving(page));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    click(page, `Download ${FIRST}`),
  ]);
  assert.match(fs.readFileSync(await download.path(), 'utf8'), /^# a line for which/);
  await page.screenshot({ path: 'web/target/page-test/storage-full.png' });

  await page.evaluate(
    `Object.keys(localStorage).filter((key) => key[0] === 'x').forEach((key) => localStorage.removeItem(key))`,
  );
  await note(page, 'room again');
  await page.locator('#unsaved').waitFor({ state: 'hidden' });
  assert.equal(await warnsOnLeaving(page), false);
  await line(page, 'no room').waitFor();
});

visit('with storage turned off, files live in the tab', async (page) => {
  await page.addInitScript(`for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { get() { throw new DOMException('No', 'SecurityError'); } });`);
  await page.reload();
  await page.locator('#unsaved').waitFor();
  await note(page, 'mine');
  await more(page, /^Rename/, 'mine');
  await click(page, 'New');
  await page.locator('#files').selectOption('mine.dfa');
  await line(page, '# mine').waitFor();
  assert.ok(await warnsOnLeaving(page));
});

visit(
  "a link has its name, survives punctuation, and brings back the reader's copy",
  async (page) => {
    const name = 'Übung (1) & more.nfa';
    await more(page, /^Rename/, name);
    await click(page, 'Share');
    const link = await page.locator('dialog[open] input').inputValue();
    await page.keyboard.press('Escape');
    await more(page, /^Delete/);

    await page.goto(`${link}).`);
    await expectOpen(page, name);
    await note(page, 'my answer');
    await more(page, /^Rename/, 'answer');
    await click(page, 'New');
    const later = await secondTab(page);
    await later.goto(`${link}]`);
    await later.locator('#news', { hasText: 'your edited copy' }).waitFor();
    await expectOpen(later, 'answer.dfa');
    await later.screenshot({ path: 'web/target/page-test/edited-copy.png' });
    await click(later, 'Open the original');
    await expectStored(later, {
      'automaton.dfa': '',
      'answer.dfa': '# my answer',
      [name]: example(FIRST).split('\n')[0] ?? '',
    });

    await page.goto(`${linkTo(Buffer.from('# with no name\n'))}.`);
    await expectOpen(page, 'shared.dfa');
    await line(page, '# with no name').waitFor();
  },
);
