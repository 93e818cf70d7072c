// Runs the stories in real VS Code, in one process so that they can share a window.
// Usage: npm run test:vscode [-- STORY…], where STORY is a file of stories/ without its ending.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { OUTPUT } from './workbench';

const all = fs.readdirSync(`${__dirname}/stories`).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`No such story: ${unknown.join(', ')}. There are: ${all.join(', ')}.`);
  process.exit(2);
}

// Exiting runs the handlers that end code-server.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));

fs.rmSync(OUTPUT, { recursive: true, force: true });
fs.mkdirSync(OUTPUT, { recursive: true });
const load = createRequire(__filename);
for (const name of wanted) load(`./stories/${name}.ts`);
