import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { gzipSync, inflateRawSync } from 'node:zlib';
import { drawEvenOdd, Sketchpad } from '../../client/test/sketchpad';
import { boxOf, eventually, example } from '../../client/test/support';
import { ADDRESS, click, line, linkTo, OUTPUT, PAGE, visit } from './visit';

test('the page is at most 3 MB gzipped', () => {
  assert.ok(gzipSync(fs.readFileSync(PAGE)).length <= 3e6);
});

visit('the first merge is one click away', async (page) => {
  assert.equal(await page.locator('html').getAttribute('data-engine'), 'WebAssembly');
  await page.locator('.inlay', { hasText: 'C ≡ A' }).waitFor();
  await page.locator('.state').nth(4).waitFor();
  await page.screenshot({ path: `${OUTPUT}/first.png` });
  await line(page, /^B a/).locator('.is-variable').first().hover();
  await page.locator('.hover', { hasText: 'Differs from' }).waitFor();
  await click(page, 'Merge equivalent states');
  await page.locator('#problems .clean').waitFor();
  await page.locator('.state[data-name="C"]').waitFor({ state: 'detached' });
});

visit(
  'completion, fixes, rename and explanations work by keyboard',
  async (page) => {
    await click(page, 'New');
    await page.keyboard.type('start: idle\naccept: idle\nidle a -> i');
    await eventually(async () => {
      await page.locator('.cm-content').press('Control+Space');
      await page.locator('.cm-tooltip-autocomplete', { hasText: 'idle' }).waitFor();
      await page.locator('.cm-content').press('Tab');
      assert.equal(await line(page, 'idle a').textContent(), 'idle a -> idle');
    });
    await page.keyboard.type('\nidle -b-> idle');
    await page.locator('#problems .error').waitFor();
    await page.keyboard.press('Home');
    await click(page, 'Change to idle b -> idle');
    await line(page, 'idle b -> idle').waitFor();
    await page.locator('.cm-content').press('Control+End');
    await page.keyboard.press('F2');
    await page.locator('#dialog input').fill('<b>on</b>');
    await page.keyboard.press('Enter');
    await page.locator('.state .name', { hasText: '<b>on</b>' }).waitFor();
    await click(page, 'Explain');
    await page.locator('#explanation', { hasText: '<b>on</b>' }).waitFor();
    assert.equal(await page.locator('b').count(), 0);
  },
  { colorScheme: 'dark' },
);

visit('an automaton is drawn and exported', async (page) => {
  await click(page, 'New');
  await page.locator('.hint', { hasText: /^Double-click to add a state.$/ }).waitFor();
  await drawEvenOdd(new Sketchpad(page, page.locator('#diagram')));
  await click(page, 'Export');
  await click(page, /^TikZ/);
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Save')]);
  assert.match(
    fs.readFileSync(await download.path(), 'utf8'),
    /\\node\[state, accepting\] +\(q2\) at \(0, -1.5\)/,
  );
});

visit('machines with outputs are drawn and edited', async (page) => {
  const sketchpad = new Sketchpad(page, page.locator('#diagram'));
  await page.goto(linkTo(Buffer.from('start: p\np 0/0 -> q\nq 0/1 -> p\nq 1/0 -> p\n')));
  await line(page, 'p 0/0').click({ position: { x: 32, y: 8 } });
  await click(page, 'Make it a Mealy machine');
  await sketchpad.edge('q', 'p').locator('text', { hasText: '1 / 0' }).waitFor();
  await sketchpad.arrow('p', '1 / 1', 'p');
  await line(page, /p 1 ?\/ ?1 -> p/).waitFor();
  await page.screenshot({ path: `${OUTPUT}/mealy.png` });
  await page.locator('#present').click();
  await page.keyboard.type('00\n');
  await page.locator('#tape').waitFor();
  await page.keyboard.press('ArrowRight');
  await eventually(async () =>
    assert.deepEqual(await page.locator('#tape .cell').allTextContents(), ['0 / 0', '0']),
  );
  await page.keyboard.press('Escape');

  await page.goto(linkTo(Buffer.from('moore M\nstart: r\noutput: r = 0\nr a -> s\ns a -> r\n')));
  await sketchpad.state('r').locator('text', { hasText: '/ 0' }).waitFor();
  await sketchpad.state('s').focus();
  await page.keyboard.press('o');
  await sketchpad.answer('1');
  await line(page, 'output: r = 0, s = 1').waitFor();
});

visit("another tool's file is opened, in any encoding", async (page) => {
  const buffer = Buffer.from(`\uFEFF${example('grading/submissions/03.jff')}`, 'utf16le');
  await page.locator('#picker').setInputFiles({ name: 'mine.jff', mimeType: 'text/xml', buffer });
  await click(page, /^As lists/);
  await line(page, 'nfa mine').waitFor();
});

visit('work survives a reload, and a link replaces nothing', async (page) => {
  await page.locator('.cm-content').press('Control+Home');
  await page.keyboard.type('# mine, é\n');
  await click(page, 'Share');
  const [, data = ''] = (await page.locator('#dialog input').inputValue()).split(
    /#v1=|&name=ends-in-abb\.dfa$/,
  );
  assert.match(data, /^[\w-]+$/);
  assert.equal(
    inflateRawSync(Buffer.from(data, 'base64url')).toString(),
    `# mine, é\n${example('ends-in-abb.dfa')}`,
  );
  await page.reload();
  await line(page, '# mine').waitFor();

  await page.goto(linkTo(Buffer.from('start: "<img src=x>"\n')));
  await page.locator('.state .name', { hasText: '<img src=x>' }).waitFor();
  await page.locator('#files').selectOption('ends-in-abb.dfa');
  await line(page, '# mine').waitFor();
  for (const [link, cause] of [
    [linkTo(Buffer.alloc(200 << 20, 'a')), 'more than 2 MB'],
    [`${ADDRESS}#v1=${data.slice(0, 40)}`, 'damaged'],
  ] as const) {
    await page.goto(link);
    await page.locator('#toast', { hasText: cause }).waitFor();
  }
  await line(page, '# mine').waitFor();
});

visit('typing goes on during a blow-up', async (page) => {
  await page.locator('.cm-content').fill('dfa Huge = /(a|b)*a(a|b){40}/\n');
  await page.keyboard.type('# still');
  assert.equal(await page.locator('#problems', { hasText: 'too large' }).count(), 0);
  // Slowly enough that requests wait on some versions of the text, and then are cancelled.
  await page.keyboard.type(' typing and typing', { delay: 200 });
  await line(page, '# still typing').waitFor();
  await page.locator('#problems', { hasText: 'too large' }).waitFor();
});

visit(
  'on a phone it is drawn in by touch',
  async (page) => {
    await page.screenshot({ path: `${OUTPUT}/phone-text.png` });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 390);
    await page.getByRole('button', { name: 'Diagram', exact: true }).tap();
    const pad = new Sketchpad(page, page.locator('#diagram'));
    const canvas = await pad.middle(page.locator('#canvas'));
    for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(canvas.x + 140, canvas.y + 150);
    const [from, to] = [await pad.centre('F'), await pad.centre('A')];
    const touch = await page.context().newCDPSession(page);
    for (const [type, touchPoints] of [
      ['touchStart', [{ x: from.x - 24, y: from.y }]],
      ['touchMove', [canvas]],
      ['touchMove', [to]],
      ['touchEnd', []],
    ] as const)
      await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [...touchPoints] });
    await pad.answer('a');
    await pad.edge('F', 'A').waitFor({ state: 'attached' });

    await page.setViewportSize({ width: 844, height: 390 });
    await eventually(async () => {
      const { height } = await boxOf(page.locator('#canvas'));
      assert.ok(height > 250, `Held sideways, the diagram is ${height} pixels high`);
    });
  },
  { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true },
);
