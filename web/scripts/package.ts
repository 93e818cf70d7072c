// Builds web/target/nerode.html: one file that needs nothing else, and is allowed to fetch nothing.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { common, notices, requireBuilt, runBuild, WORKERS } from '../../client/scripts/bundling';

runBuild(async () => {
  requireBuilt(WORKERS);
  const read = (file: string): string => fs.readFileSync(file, 'utf8');
  const examples = fs
    .readdirSync('examples')
    .filter((name) => name.endsWith('.dfa'))
    .sort();
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ['web/src/main.ts'],
    define: {
      NOTATION: JSON.stringify(read('client/notation.md')),
      EXAMPLE_SHEET: JSON.stringify(read('examples/practice/first-course.dfa')),
      EXAMPLES: JSON.stringify(
        Object.fromEntries(examples.map((name) => [name, read(`examples/${name}`)])),
      ),
    },
    outdir: 'page',
    write: false,
  });
  const output = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  // In a script, these would end the element or hide its end. They occur only within strings.
  const inert = (source: string): string => source.replace(/<(?=\/script|!--)/gi, '\\x3C');
  const script = inert(output('.js'));
  const policy = [
    "default-src 'none'",
    // TeaVM's WebAssembly makes its links to JavaScript at run time.
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const data = {
    'server.wasm': fs.readFileSync(`${WORKERS}/server.wasm`, 'base64'),
    'wasmWorker.js': inert(read(`${WORKERS}/wasmWorker.js`)),
    'scriptWorker.js': inert(read(`${WORKERS}/scriptWorker.js`)),
    notices: inert(
      [
        read('LICENSE'),
        notices([metafile]),
        read('server/src/main/resources/META-INF/THIRD-PARTY-NOTICES.txt'),
      ].join('\n'),
    ),
  };
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="icon" href="data:image/svg+xml;base64,${fs.readFileSync('client/icon.svg', 'base64')}">
    <style>${output('.css')}</style>`;
  const blocks = Object.entries(data).map(
    ([id, text]) => `<script type="text/plain" id="${id}">${text}</script>\n`,
  );
  const body = `${blocks.join('')}<script>${script}</script>`;
  fs.mkdirSync('web/target', { recursive: true });
  fs.writeFileSync(
    'web/target/nerode.html',
    read('web/src/index.html')
      .replace('<!-- head -->', () => head)
      .replace('<!-- body -->', () => body),
  );
});
