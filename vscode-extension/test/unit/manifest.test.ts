import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import manifest from '../../package.json';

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

test('the lock file names no registry', () => {
  assert.doesNotMatch(fs.readFileSync('package-lock.json', 'utf8'), /"resolved"/);
});
