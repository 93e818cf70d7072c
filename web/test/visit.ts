import axe from 'axe-core';
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from '../../client/test/browser';
import { TIMEOUT_MS } from '../../client/test/support';

export const PAGE = 'web/target/nerode.html';
export const ADDRESS = pathToFileURL(path.resolve(PAGE)).href;
export const OUTPUT = 'web/target/page-test';

let browser: Promise<Browser> | undefined;
after(async () => (await browser)?.close());

/** A visit from disk and offline, in which nothing may be fetched and nothing may throw. */
export function visit(
  name: string,
  steps: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
): void {
  test(name, async () => {
    const context = await (
      await (browser ??= launchChromium())
    ).newContext({ viewport: { width: 1366, height: 768 }, offline: true, ...options });
    const page = await context.newPage();
    const faults: string[] = [];
    page.setDefaultTimeout(TIMEOUT_MS);
    page.on(
      'request',
      (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    page.on('pageerror', ({ message }) => faults.push(message));
    try {
      await page.goto(ADDRESS);
      await page.locator('#problems li').first().waitFor();
      await steps(page);
      assert.doesNotMatch((await page.locator('#toast').textContent()) ?? '', /checker stopped/);
    } finally {
      await page.screenshot({ path: `${OUTPUT}/${name.replace(/\W+/g, '-')}.png` });
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}

export const click = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole('button', { name, exact: true }).first().click();
export const line = (page: Page, text: string | RegExp): ReturnType<Page['locator']> =>
  page.locator('.cm-line', { hasText: text }).first();
export const linkTo = (bytes: Buffer): string =>
  `${ADDRESS}#v1=${deflateRawSync(bytes).toString('base64url')}`;

/** Fails with what axe-core finds on the page as it is now. */
export async function assertAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'] })",
  );
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.join(' ')}`)),
    [],
  );
}
