// Bundles the extension, the diagram's view and the TextMate grammar.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { common, notices } from '../../client/scripts/bundling';
import { grammar } from '../src/language/grammar';

const SOURCE = 'vscode-extension/src';

export async function bundle(folder: string): Promise<void> {
  const outdir = path.join(folder, 'dist');
  const host = { ...common, format: 'cjs' as const, external: ['vscode'], outdir };
  const results = await Promise.all([
    build({ ...host, entryPoints: [`${SOURCE}/extension.ts`], platform: 'node', target: 'node20' }),
    build({ ...host, entryPoints: [`${SOURCE}/browser.ts`] }),
    build({ ...common, entryPoints: { diagram: `${SOURCE}/webview/main.ts` }, outdir }),
  ]);
  fs.writeFileSync(path.join(outdir, 'dfa.tmLanguage.json'), JSON.stringify(grammar));
  fs.writeFileSync(
    path.join(folder, 'ThirdPartyNotices.txt'),
    notices(results.map(({ metafile }) => metafile)),
  );
}
