import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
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
    assert.equal(after.length, before.length);
    assert.ok(after.every((name) => !before.includes(name)));
  });
}

test('an archive that is cut short is not used, and is made again', needsShell, async (context) => {
  const installation = install(sandbox(context), WRITE_ARCHIVE);
  await warmUp(installation);
  const archive = /SharedArchiveFile=(\S+)/.exec(await commandLine(installation))?.[1] ?? '';
  fs.truncateSync(archive, 2);
  assert.doesNotMatch(await commandLine(installation), /SharedArchiveFile/);
  await warmUp(installation);
  assert.match(await commandLine(installation), /SharedArchiveFile/);
  assert.equal(fs.readFileSync(archive, 'utf8'), 'data\n');
});

test('a warm-up that fails leaves nothing behind', needsShell, async (context) => {
  const installation = install(sandbox(context), `${WRITE_ARCHIVE}\nexit 1`);
  await assert.rejects(warmUp(installation));
  assert.deepEqual(fs.readdirSync(installation.archives), []);
});

test('the archive is used where the path of the jar has a space', async (context) => {
  const folder = `${sandbox(context)}/Zoë Smith`;
  fs.mkdirSync(folder);
  fs.copyFileSync('server/target/nerode.jar', `${folder}/nerode.jar`);
  const home =
    process.env.JAVA_HOME ??
    /java\.home = (.*)/.exec(
      spawnSync('java', ['-XshowSettings:properties']).stderr.toString(),
    )?.[1];
  const java = `${home}/bin/java${process.platform === 'win32' ? '.exe' : ''}`;
  const launcher = await Launcher.of({
    java,
    jar: `${folder}/nerode.jar`,
    options: ['-Xlog:class+load:file=loaded.txt'],
    archives: `${folder}/archives`,
  });
  await launcher.prepareArchive(signal);
  const server = await launcher.spawn();
  server.stdin.end();
  await once(server, 'exit');
  assert.match(
    fs.readFileSync(`${folder}/loaded.txt`, 'utf8'),
    /nerode\.cli\.Main source: shared objects file/,
  );
});
