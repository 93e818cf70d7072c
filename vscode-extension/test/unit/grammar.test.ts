import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { type IGrammar, INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { grammar } from '../../src/language/grammar';

const loaded: Promise<IGrammar> = new Registry({
  onigLib: loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(
    () => ({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
  ),
  loadGrammar: () => Promise.resolve(undefined),
}).addGrammar(parseRawGrammar(JSON.stringify(grammar), 'dfa.json'));

/** A letter for each family of scopes. Punctuation has none. */
const LETTERS: [string, string][] = [
  ['comment', '#'],
  ['variable.other.state', 'S'],
  ['string.unquoted.symbol', 'y'],
  ['string.quoted', 'q'],
  ['string.regexp', 'r'],
  ['keyword.operator', 'o'],
  ['keyword', 'K'],
  ['storage', 'K'],
  ['entity.name.type', 'A'],
  ['support.function', 'f'],
  ['constant', 'c'],
  ['support.constant', 'c'],
];

/** The line with each character replaced by the letter of its innermost scope. */
async function paint(line: string): Promise<string> {
  const dfa = await loaded;
  const { tokens, ruleStack } = dfa.tokenizeLine(line, INITIAL);
  assert.equal(ruleStack.depth, 1, `"${line}" spills into the next line`);
  return tokens
    .map(({ startIndex, endIndex, scopes }) => {
      const letter = LETTERS.find(([prefix]) => scopes.at(-1)?.startsWith(prefix))?.[1] ?? ' ';
      return letter.repeat(line.slice(startIndex, endIndex).length);
    })
    .join('')
    .trimEnd();
}

/** Each line of source is followed by its painting. */
function paints(name: string, cases: string): void {
  test(name, async () => {
    const lines = cases.split('\n').slice(1, -1);
    const sources = lines.filter((_, index) => index % 2 === 0);
    const painted = await Promise.all(sources.map(async (line) => [line, await paint(line)]));
    assert.deepEqual(painted.flat(), lines);
  });
}

paints(
  'transitions in every form',
  String.raw`
q0 a, b -> q1
SS y  y oo SS
q0, a → q1;
SS  y o SS
q0: a..z, else -> {q1, q2}
SS  yooy  KKKK oo  SS  SS
(q0, a) -> ∅
 SS  y  oo c
δ(q0, ε) = q1
f SS  c  o SS
Delta(q0, a) = q1
fffff SS  y  o SS
q0 -> q1 : a, lambda
SS oo SS   y  cccccc
wait-ack 1.5->q'
SSSSSSSS yyyooSS
"{A, \"B}" "#" -> 's'
SSSSSccSSS qqq oo SSS
q0 "|" -> q1
SS qqq oo SS
q0 a
SS y
`,
);

paints(
  'keywords are not reserved',
  `
start 0 -> end
SSSSS y oo SSS
expect dfa -> else
SSSSSS yyy oo SSSS
accept: a -> b
SSSSSS  y oo S
start-up a
SSSSSSSS y
F a
S y
start: "->" # a -> b
KKKKK  SSSS ########
`,
);

paints(
  'declarations',
  `
alphabet: a, 0..9, " "
KKKKKKKK  y  yooy  qqq
Σ = {a, b}
K    y  y
Q = [q0 q1]
K    SS SS
Final states: ∅
KKKKKKKKKKKK  c
START q0
KKKKK SS
allow: dead-state
KKKKK  cccccccccc
δ:
K
\uFEFFstart:\u00A0“a b”
 KKKKK  SSSSS
`,
);

paints(
  'tables',
  `
|      | a, b | else |
         y  y   KKKK
|------|:-:|

| -> * A | {B, C} | - | ∅ | // end
  KK K S    S  S    c   c   ######
| state/input | a/b |
  SSSSS SSSSS   S S
`,
);

paints(
  'automata and expressions',
  String.raw`
nfa Name
KKK AAAA
dfa X = union(Y, star(star))
KKK A o fffff A  ffff AAAA
dfa X = map(Y, a = "01", b = ε)
KKK A o fff A  y o qqqq  y o c
dfa X = /(a|<coin>)*#\/[^a]{2}ε/ # note
KKK A o r royyyyyy orccccccooocr ######
`,
);

paints(
  'expectations',
  `
expect accepts "ab", ε, (coin, push)
KKKKKK KKKKKKK qqqq  c   yyyy  yyyy
expect equals /a|b/
KKKKKK KKKKKK rrorr
expect within complement(X)
KKKKKK KKKKKK ffffffffff A
expect minimal != C
KKKKKK SSSSSSS oo S
expect finite
KKKKKK KKKKKK
`,
);

paints(
  'a half-typed line spoils only itself',
  `
q0 "a -> q1
SS qqqqqqqq
expect equals /(a
KKKKKK KKKKKK r r
δ(
f
`,
);

test('a line of 20,000 items is painted to its end', async () => {
  const items = Array.from({ length: 20_000 }, () => 'q').join(',');
  assert.match(await paint(`states: ${items}`), /^K{6} {2}(S ){19999}S$/);
});
