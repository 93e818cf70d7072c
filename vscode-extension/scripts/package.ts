// Builds target/nerode.vsix, or with --runtime target/nerode-PLATFORM.vsix, which holds Java too.
import { createVSIX } from '@vscode/vsce';
import fs from 'node:fs';
import path from 'node:path';
import { requireBuilt, runBuild, WORKERS } from '../../client/scripts/bundling';
import { bundle } from './bundle';
import { listing } from './listing';
import { hostTarget, linkRuntime } from './runtime';

const JAR = 'server/target/nerode.jar';
const PAGE = 'web/target/nerode.html';

/** What goes into the .vsix unchanged: its path there, and its source. */
const COPIED = {
  'language-configuration.json': 'vscode-extension/language-configuration.json',
  LICENSE: 'LICENSE',
  media: 'vscode-extension/media',
  dist: WORKERS,
  'media/example.dfa': 'examples/ends-in-abb.dfa',
  'media/notation.md': 'client/notation.md',
  'media/nerode.html': PAGE,
  'server/nerode.jar': JAR,
};

async function main(withRuntime: boolean): Promise<void> {
  requireBuilt(JAR);
  requireBuilt(WORKERS);
  requireBuilt(PAGE);
  const target = withRuntime ? hostTarget() : undefined;
  const name = target === undefined ? 'nerode' : `nerode-${target}`;
  const folder = path.resolve('vscode-extension/target', name);
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [to, from] of Object.entries(COPIED)) {
    fs.cpSync(from, path.join(folder, to), { recursive: true });
  }
  for (const [file, text] of Object.entries(listing(process.env.NERODE_REPOSITORY))) {
    fs.writeFileSync(path.join(folder, file), text);
  }
  fs.writeFileSync(path.join(folder, '.vscodeignore'), '.vscodeignore\n');
  await bundle(folder);
  if (withRuntime) linkRuntime(JAR, path.join(folder, 'runtime'));
  await createVSIX({
    cwd: folder,
    packagePath: `${folder}.vsix`,
    target,
    dependencies: false,
    allowMissingRepository: true,
  });
}

runBuild(() => main(process.argv.includes('--runtime')));
