import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestContext } from 'node:test';

/** For tests whose stand-in for Java is a shell script. */
export const needsShell = { skip: process.platform === 'win32' };

/** A folder that is deleted when the test ends. */
export function sandbox(context: TestContext): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'nerode-')));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

export function writeScript(file: string, body: string): string {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return file;
}

/** A Java home whose executable only tells its version. */
export function fakeJava(home: string, version: string): string {
  return writeScript(
    path.join(home, 'bin', 'java'),
    `echo 'openjdk version "${version}" 2024-01-16' >&2`,
  );
}
