// Times the builds without Java beside the jar. Usage: npm run benchmark
import fs from 'node:fs';
import { launchChromium } from './browser';
import { type Engine, jar, type Message, script, wasm } from './engines';
import { CAPABILITIES } from './exchanges';

const RUNS = 5;
const STATES = 10_000;
const EDITS = 30;

function session(text: string, edits: number): Message[] {
  const uri = 'test:/timed.dfa';
  const change = (version: number): Message => ({
    jsonrpc: '2.0',
    method: 'textDocument/didChange',
    params: {
      textDocument: { uri, version },
      contentChanges: [
        {
          range: { start: { line: 2, character: 0 }, end: { line: 3, character: 0 } },
          text: `q0 a -> q${version}\n`,
        },
      ],
    },
  });
  return [
    { jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: CAPABILITIES } },
    {
      jsonrpc: '2.0',
      method: 'textDocument/didOpen',
      params: { textDocument: { uri, version: 1, text } },
    },
    ...Array.from({ length: edits }, (_, index) => change(index + 2)),
  ];
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

async function main(): Promise<void> {
  const browser = await launchChromium();
  const moves = Array.from(
    { length: STATES },
    (_, at) => `q${at} a -> q${(at + 1) % STATES}\nq${at} b -> q${(at * 7919 + 3) % STATES}\n`,
  );
  const large = session(`start: q0\naccept: q1, q77, q5000\n${moves.join('')}`, EDITS);
  const small = session(fs.readFileSync('examples/ends-in-abb.dfa', 'utf8'), 0);
  const engines: Record<string, () => Engine | Promise<Engine>> = {
    jar: () => jar(),
    wasm: () => wasm(browser),
    script,
  };
  const times = async (
    start: () => Engine | Promise<Engine>,
    messages: Message[],
  ): Promise<number[]> => {
    const engine = await start();
    const since = performance.now();
    const answers = (await engine.play(messages)).map(({ time }) => time);
    // A worker in Node loads before its first message is sent.
    if (start === script && messages === small) answers.splice(0, 2, performance.now() - since, 0);
    await engine.stop();
    return answers;
  };
  const rows: Record<
    string,
    { first: number; edit: number; firstRatio: string; editRatio: string }
  > = {};
  for (const [name, start] of Object.entries(engines)) {
    const firsts: number[] = [];
    for (let run = 0; run < RUNS; run++)
      firsts.push((await times(start, small)).reduce((a, b) => a + b));
    const [first, edit] = [
      Math.round(median(firsts)),
      Math.round(median((await times(start, large)).slice(2))),
    ];
    const base = rows.jar ?? { first, edit };
    rows[name] = {
      first,
      edit,
      firstRatio: (first / base.first).toFixed(2),
      editRatio: (edit / base.edit).toFixed(2),
    };
  }
  console.log(`Milliseconds to the first diagnostics, and for an edit at ${STATES} states`);
  console.table(rows);
  await browser.close();
}

void main();
