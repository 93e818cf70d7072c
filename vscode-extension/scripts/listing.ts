// What a marketplace shows of the extension: its manifest, with the version, and its README.
import fs from 'node:fs';
import manifest from '../package.json';

/** Where the README has this comment, a listing with a repository shows the picture. */
const PICTURE = '<!-- picture -->';

/** @param repository such as `https://github.com/OWNER/NAME`; a checkout does not know its own */
export function listing(repository: string | undefined): Record<string, string> {
  const version = /<revision>(.+?)<\/revision>/.exec(fs.readFileSync('pom.xml', 'utf8'))?.[1];
  if (version === undefined) throw new Error('pom.xml has no <revision>.');
  const links = repository && {
    repository: { type: 'git', url: `${repository}.git` },
    homepage: `${repository}#readme`,
    bugs: { url: `${repository}/issues` },
  };
  // A marketplace shows only pictures that are on the web.
  const picture = repository
    ? `![An automaton as text, beside its diagram](${repository}/raw/v${version}/docs/images/diagram.png)`
    : '';
  return {
    'package.json': JSON.stringify({ ...manifest, version, ...links }, null, 2),
    'README.md': fs.readFileSync('vscode-extension/README.md', 'utf8').replace(PICTURE, picture),
  };
}
