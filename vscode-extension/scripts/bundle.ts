// Bundles the extension, the diagram's view, the built-in server and the TextMate grammar.
import { build, type BuildOptions, type Metafile } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { grammar } from '../src/language/grammar';

const TEAVM = path.resolve('../web/target/server');

export const common = {
  bundle: true,
  minify: true,
  keepNames: true,
  metafile: true,
  target: 'es2022',
  logLevel: 'warning',
} as const satisfies BuildOptions;

export async function bundle(folder: string): Promise<void> {
  const outdir = path.join(folder, 'dist');
  const host = { ...common, format: 'cjs' as const, external: ['vscode'], outdir };
  const results = await Promise.all([
    build({ ...host, entryPoints: ['src/extension.ts'], platform: 'node', target: 'node20' }),
    build({ ...host, entryPoints: ['src/browser.ts'] }),
    build({ ...common, entryPoints: { diagram: 'src/webview/main.ts' }, outdir }),
    build({
      ...common,
      entryPoints: ['src/builtIn/wasmWorker.ts', 'src/builtIn/scriptWorker.ts'],
      alias: {
        'teavm:script': `${TEAVM}/classes.js`,
        'teavm:wasm-runtime': `${TEAVM}/classes.wasm-runtime.js`,
      },
      external: ['node:*'],
      keepNames: false,
      // TeaVM's output is not ours to tidy.
      logLevel: 'error',
      outdir,
    }),
  ]);
  fs.copyFileSync(`${TEAVM}/classes.wasm`, path.join(outdir, 'server.wasm'));
  fs.writeFileSync(path.join(outdir, 'dfa.tmLanguage.json'), JSON.stringify(grammar));
  fs.writeFileSync(
    path.join(folder, 'ThirdPartyNotices.txt'),
    notices(results.map(({ metafile }) => metafile)),
  );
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
  return [fs.readFileSync('scripts/notices.txt', 'utf8'), ...sections].join(
    `\n${'-'.repeat(80)}\n`,
  );
}
