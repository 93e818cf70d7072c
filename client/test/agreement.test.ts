// TeaVM's class library has faults that show only at run time, so nothing but this proves the port right.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { launchChromium } from './browser';
import { type Engine, jar, script, wasm } from './engines';
import { Recording } from './exchanges';

/** Whether a message has it yet depends on time. The repairs themselves are compared. */
function withoutDistance(answer: unknown): unknown {
  const distance =
    /\. ((At least )?\d+ edits? from right(, and at most [\d,]+)?|No repair of one edit was found)/g;
  return JSON.parse(JSON.stringify(answer ?? null).replace(distance, ''));
}

test('the builds without Java answer as the jar does', async (context) => {
  const reference = jar('-XX:TieredStopAtLevel=1');
  const recording = new Recording(reference);
  await recording.record().finally(() => reference.stop());
  const { sent, answers } = recording;
  context.diagnostic(
    `${sent.length} exchanges, of ${new Set(sent.map(({ method }) => method)).size} methods`,
  );
  assert.ok(
    answers.filter(({ messages }) => messages.some((each) => 'error' in each)).length <
      sent.length / 3,
  );

  const differences = async (name: string, engine: Engine): Promise<number> => {
    const played = await engine.play(sent).finally(() => engine.stop());
    const different = sent
      .map((message, index) => ({
        message,
        jar: answers[index]?.messages,
        [name]: played[index]?.messages,
      }))
      .filter((each) => !isDeepStrictEqual(withoutDistance(each.jar), withoutDistance(each[name])));
    fs.writeFileSync(`client/target/differences-${name}.json`, JSON.stringify(different, null, 1));
    return different.length;
  };
  const browser = await launchChromium();
  const counts = await Promise.all([
    differences('script', script()),
    wasm(browser).then((engine) => differences('wasm', engine)),
  ]).finally(() => browser.close());
  assert.deepEqual(counts, [0, 0], 'They are listed in client/target/differences-*.json');
});
