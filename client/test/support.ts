import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright-core';

export const TIMEOUT_MS = Number(process.env.NERODE_TEST_TIMEOUT ?? 90) * 1000;

/** Retries an assertion until it holds. */
export async function eventually<T>(check: () => Promise<T> | T): Promise<T> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(150);
    }
  }
}

type Box = NonNullable<Awaited<ReturnType<Locator['boundingBox']>>>;

/** Tries again where the element is replaced between finding it and measuring it. */
export function boxOf(element: Locator): Promise<Box> {
  return eventually(async () => {
    const box = await element.boundingBox();
    assert.ok(box, 'The element is not on show');
    return box;
  });
}

export function example(name: string): string {
  return fs.readFileSync(`examples/${name}`, 'utf8');
}
