// Runs the tests of a folder, or those that are named after it. Windows would not expand a pattern.
import fs from 'node:fs';
import { createRequire } from 'node:module';

const [folder = 'unit', ...wanted] = process.argv.slice(2);
const all = fs.readdirSync(`${__dirname}/${folder}`).filter((file) => file.endsWith('.test.ts'));
const load = createRequire(__filename);
for (const file of wanted.length > 0 ? wanted.map((name) => `${name}.test.ts`) : all)
  load(`./${folder}/${file}`);
