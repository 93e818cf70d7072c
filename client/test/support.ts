import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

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

export function example(name: string): string {
  return fs.readFileSync(`examples/${name}`, 'utf8');
}
