// What the bundles of the page and of the extension have in common.
import type { BuildOptions, Metafile } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';

/** Holds the built-in server: `server.wasm`, `wasmWorker.js` and `scriptWorker.js`. */
export const WORKERS = 'client/target/workers';

export const common = {
  bundle: true,
  minify: true,
  keepNames: true,
  metafile: true,
  target: 'es2022',
  logLevel: 'warning',
} as const satisfies BuildOptions;

/** Runs a build script, and ends it with the cause alone if it fails. */
export function runBuild(build: () => Promise<void>): void {
  build().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
}

export function requireBuilt(file: string): void {
  if (!fs.existsSync(file)) throw new Error(`${file} is missing: run "mvn package" first.`);
}

/** The licences of the npm packages that ended up in some bundles. */
export function notices(bundles: Metafile[]): string {
  const inputs = bundles.flatMap((metafile) => Object.keys(metafile.inputs));
  const packages = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const sections = [...packages].sort().map((folder) => {
    const { name, version, license } = JSON.parse(
      fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
    ) as { name: string; version: string; license: string };
    const file = fs.readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
    const text = file === undefined ? '' : fs.readFileSync(path.join(folder, file), 'utf8');
    return `${name} ${version} (${license})\n\n${text}`;
  });
  return [fs.readFileSync('client/scripts/notices.txt', 'utf8'), ...sections].join(
    `\n${'-'.repeat(80)}\n`,
  );
}
