// Builds target/nerode.vsix and the web page, or with --runtime target/nerode-PLATFORM.vsix, which holds Java too.
import { createVSIX } from '@vscode/vsce';
import fs from 'node:fs';
import path from 'node:path';
import { bundle } from './bundle';
import { buildPage } from './page';
import { hostTarget, linkRuntime } from './runtime';

const JAR = '../server/target/nerode.jar';

/** What goes into the .vsix unchanged: its path there, and its source. */
const COPIED = {
  'package.json': 'package.json',
  'language-configuration.json': 'language-configuration.json',
  'README.md': 'README.md',
  LICENSE: '../LICENSE',
  media: 'media',
  'media/example.dfa': '../examples/ends-in-abb.dfa',
  'server/nerode.jar': JAR,
};

async function main(withRuntime: boolean): Promise<void> {
  if (!fs.existsSync(JAR)) {
    throw new Error(`${JAR} is missing: run "mvn package" in the project's root first.`);
  }
  const target = withRuntime ? hostTarget() : undefined;
  const name = target === undefined ? 'nerode' : `nerode-${target}`;
  const folder = path.resolve('target', name);
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [to, from] of Object.entries(COPIED)) {
    fs.cpSync(from, path.join(folder, to), { recursive: true });
  }
  fs.writeFileSync(path.join(folder, '.vscodeignore'), '.vscodeignore\n');
  await bundle(folder);
  if (withRuntime) linkRuntime(JAR, path.join(folder, 'runtime'));
  else await buildPage(path.join(folder, 'dist'));
  await createVSIX({
    cwd: folder,
    packagePath: `${folder}.vsix`,
    target,
    dependencies: false,
    allowMissingRepository: true,
  });
}

main(process.argv.includes('--runtime')).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
