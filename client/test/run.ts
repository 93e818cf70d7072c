// Runs the tests of some folders (`a,b`), or those of them that are named after the folders.
// Windows would not expand a pattern.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const ENDING = '.test.ts';
const [folders = '', ...wanted] = process.argv.slice(2);
const all = new Map(
  folders.split(',').flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((file) => file.endsWith(ENDING))
      .map((file) => [path.basename(file, ENDING), path.resolve(folder, file)] as const),
  ),
);
const load = createRequire(__filename);
for (const name of wanted.length > 0 ? wanted : all.keys()) {
  const file = all.get(name);
  if (file === undefined) throw new Error(`There is no ${name}${ENDING} in ${folders}.`);
  load(file);
}
