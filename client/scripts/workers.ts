// Wraps the server that TeaVM compiled in the workers that the page and the extension start.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { common, requireBuilt, runBuild, WORKERS } from './bundling';

const TEAVM = path.resolve('browser-server/target/server');

runBuild(async () => {
  requireBuilt(TEAVM);
  await build({
    ...common,
    entryPoints: ['client/src/builtIn/wasmWorker.ts', 'client/src/builtIn/scriptWorker.ts'],
    alias: {
      'teavm:script': `${TEAVM}/classes.js`,
      'teavm:wasm-runtime': `${TEAVM}/classes.wasm-runtime.js`,
    },
    external: ['node:*'],
    keepNames: false,
    // TeaVM's output is not ours to tidy.
    logLevel: 'error',
    outdir: WORKERS,
  });
  fs.copyFileSync(`${TEAVM}/classes.wasm`, `${WORKERS}/server.wasm`);
});
