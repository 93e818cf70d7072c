// Bundles the extension, the diagram's page and the TextMate grammar.
import { build, type BuildOptions } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { grammar } from '../src/language/grammar';

const common = {
  bundle: true,
  minify: true,
  keepNames: true,
  metafile: true,
  logLevel: 'warning',
} as const satisfies BuildOptions;

export async function bundle(folder: string): Promise<void> {
  const outdir = path.join(folder, 'dist');
  const host = await build({
    ...common,
    entryPoints: ['src/extension.ts'],
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    outdir,
  });

  const page = await build({
    ...common,
    entryPoints: { diagram: 'src/webview/main.ts' },
    target: 'es2022',

    outdir,
  });
  fs.writeFileSync(path.join(outdir, 'dfa.tmLanguage.json'), JSON.stringify(grammar));

  const inputs = [host, page].flatMap((result) => Object.keys(result.metafile.inputs));
  fs.writeFileSync(path.join(folder, 'ThirdPartyNotices.txt'), notices(inputs));
}

/** The licences of the npm packages that ended up in the bundles. */
function notices(inputs: string[]): string {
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
