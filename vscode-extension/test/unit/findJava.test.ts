import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { describeFailure, findJava, type JavaSearch } from '../../src/server/findJava';
import { fakeJava, needsShell, sandbox, writeScript } from './sandbox';

function search(root: string, setting: string, env: NodeJS.ProcessEnv = {}): Promise<JavaSearch> {
  return findJava({
    setting,
    bundled: `${root}/runtime`,
    env: { NERODE_JAVA_FOLDERS: `${root}/jvm`, ...env },
    home: root,
    platform: 'linux',
  });
}

test('the places are tried in order', needsShell, async (context) => {
  const root = sandbox(context);
  const homes = ['set', 'runtime', 'home', 'path', 'jvm/jdk-21', 'jvm/jdk-17'];
  const executables = homes.map((home) => fakeJava(`${root}/${home}`, '17.0.2'));
  for (const executable of executables) {
    const env = { JAVA_HOME: `${root}/home`, PATH: `${root}/none:${root}/path/bin` };
    assert.equal((await search(root, `${root}/set`, env)).java?.executable, executable);
    fs.rmSync(executable);
  }
});

test(
  'the setting is a home, a bin folder, a macOS bundle or an executable',
  needsShell,
  async (context) => {
    const root = sandbox(context);
    const executable = fakeJava(`${root}/my jdk/Contents/Home`, '21-ea');
    const home = `${root}/my jdk/Contents/Home`;
    for (const setting of [home, `${home}/bin`, executable, ` "${home}" `, '~/my jdk']) {
      assert.deepEqual(await search(root, setting), {
        java: { executable, version: 21 },
        rejected: [],
      });
    }
  },
);

test('an old or broken Java never hides a good one', needsShell, async (context) => {
  const root = sandbox(context);
  fakeJava(`${root}/old`, '1.8.0_292');
  writeScript(`${root}/broken/java`, 'exit 1');
  const good = fakeJava(`${root}/good`, '17');
  const env = { JAVA_HOME: `${root}/old`, PATH: `${root}/old/bin:${root}/broken:${root}/good/bin` };
  const { java, rejected } = await search(root, `${root}/typo`, env);
  assert.equal(java?.executable, good);
  assert.deepEqual(
    rejected.map(({ origin, reason }) => `${origin} ${reason}`),
    ['setting contains no Java', 'JAVA_HOME is Java 8', 'PATH does not run'],
  );
});

test('the release file spares starting Java, also through a link', needsShell, async (context) => {
  const root = sandbox(context);
  const real = writeScript(`${root}/jdk/bin/java`, 'exit 1');
  fs.writeFileSync(`${root}/jdk/release`, 'IMPLEMENTOR="X"\nJAVA_VERSION="25.0.1"\n');
  fs.symlinkSync(real, `${root}/java`);
  assert.deepEqual((await search(root, '', { PATH: root })).java, {
    executable: `${root}/java`,
    version: 25,
  });
});

test('a relative path is never run', needsShell, async (context) => {
  const root = sandbox(context);
  fakeJava(`${root}/workspace`, '17');
  const relative = path.relative('.', `${root}/workspace`);
  const { java, rejected } = await search(root, relative, {
    JAVA_HOME: relative,
    PATH: `${relative}/bin:`,
  });
  assert.equal(java, undefined);
  assert.equal(rejected[0]?.reason, 'is not an absolute path');
});

test('the failure says what was found', needsShell, async (context) => {
  const root = sandbox(context);
  assert.match(
    describeFailure((await search(root, '')).rejected),
    /Java 17 or newer, and found no Java/,
  );
  fakeJava(`${root}/jvm/eleven`, '11.0.20');
  assert.equal(
    describeFailure((await search(root, '')).rejected),
    `Nerode needs Java 17 or newer, but ${root}/jvm/eleven/bin/java (install folder) is Java 11.`,
  );
});
