import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import manifest from '../../package.json';
import { listing } from '../../scripts/listing';

const { commands, configuration } = manifest.contributes;

test('the manual lists every command and setting', () => {
  const manual = fs.readFileSync('docs/vscode.md', 'utf8');
  const names = [...commands.map(({ title }) => title), ...Object.keys(configuration.properties)];
  assert.deepEqual(
    names.filter((name) => !manual.includes(name)),
    [],
  );
});

test('a workspace cannot choose the Java executable or its arguments', () => {
  const scopes = Object.entries(configuration.properties)
    .filter(([name]) => name.startsWith('nerode.java.'))
    .map(([, setting]) => ('scope' in setting ? setting.scope : 'window'));
  assert.deepEqual(new Set(scopes), new Set(['machine']));
});

test('a listing has the version, and links and a picture once the repository is known', () => {
  const repository = 'https://example.org/owner/nerode';
  const files = listing(repository);
  const listed = JSON.parse(files['package.json'] ?? '') as { version: string; bugs: object };
  assert.match(listed.version, /^\d+\.\d+\.\d+$/);
  assert.deepEqual(listed.bugs, { url: `${repository}/issues` });
  const picture = new RegExp(`${repository}/raw/v${listed.version}/(.+?)\\)`);
  assert.ok(fs.existsSync(picture.exec(files['README.md'] ?? '')?.[1] ?? ''));
  assert.doesNotMatch(Object.values(listing(undefined)).join(), /"repository"|!\[/);
});

test('the lock file names no registry', () => {
  assert.doesNotMatch(fs.readFileSync('package-lock.json', 'utf8'), /"resolved"/);
});
