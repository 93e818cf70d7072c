import assert from 'node:assert/strict';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { type Installation, Launcher } from '../../src/server/launcher';
import { needsShell, sandbox, writeScript } from './sandbox';

const WRITE_ARCHIVE =
  'for a; do case $a in -XX:ArchiveClassesAtExit=*) echo data >"${a#*=}";; esac; done';
const { signal } = new AbortController();

function install(root: string, script: string): Installation {
  fs.writeFileSync(`${root}/nerode.jar`, 'one');
  const java = writeScript(`${root}/java`, `echo "$@"\n${script}`);
  return { java, jar: `${root}/nerode.jar`, options: ['-Xmx1g'], archives: `${root}/archives` };
}

async function commandLine(installation: Installation): Promise<string> {
  return text((await (await Launcher.of(installation)).spawn()).stdout);
}

async function warmUp(installation: Installation): Promise<void> {
  await (await Launcher.of(installation)).prepareArchive(signal);
}

test('the first start has no archive, and the next one has', needsShell, async (context) => {
  const installation = install(sandbox(context), WRITE_ARCHIVE);
  assert.match(await commandLine(installation), /^-Xlog:disable .* -Xmx1g -jar \S+ lsp --stdio\n$/);
  await warmUp(installation);
  assert.match(await commandLine(installation), / -XX:SharedArchiveFile=\S+\.jsa -jar /);
  assert.equal(await (await Launcher.of(installation)).discardArchive(), true);
  assert.doesNotMatch(await commandLine(installation), /SharedArchiveFile/);
});

for (const changed of ['jar', 'java'] as const) {
  test(`a new ${changed} replaces the archive`, needsShell, async (context) => {
    const installation = install(sandbox(context), WRITE_ARCHIVE);
    await warmUp(installation);
    const before = fs.readdirSync(installation.archives);
    fs.appendFileSync(installation[changed], '\n');
    assert.doesNotMatch(await commandLine(installation), /SharedArchiveFile/);
    await warmUp(installation);
    const after = fs.readdirSync(installation.archives);
    assert.equal(after.length, 1);
    assert.notDeepEqual(after, before);
  });
}

test('a warm-up that fails leaves nothing behind', needsShell, async (context) => {
  const installation = install(sandbox(context), `${WRITE_ARCHIVE}\nexit 1`);
  await assert.rejects(warmUp(installation));
  assert.deepEqual(fs.readdirSync(installation.archives), []);
});
