// The three ways to run the server, behind one interface.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import type { Browser } from 'playwright-core';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver-protocol/node';
import { WORKERS } from '../scripts/bundling';
import { spawnInNode } from '../src/builtIn/nodeThread';
import jvmFlags from '../../server/jvm-flags.json';

export interface Message {
  jsonrpc: '2.0';
  id?: number | string;
  method?: string;
  params?: unknown;
  result?: unknown;
}

/** What came back for one message, and how many milliseconds after the one before it. */
export interface Answer {
  messages: Message[];
  time: number;
}

export interface Engine {
  /** Sends each message once the one before has its answer, or its diagnostics. */
  play(messages: Message[]): Promise<Answer[]>;
  stop(): unknown;
}

interface Wire {
  send(message: Message): unknown;
  onMessage?: (message: Message) => void;
}

/** It also runs inside Chromium, so it uses nothing outside itself. */
async function play(wire: Wire, messages: Message[], since = performance.now()): Promise<Answer[]> {
  const answers: Answer[] = [];
  const revision = ['uri', 'version'];
  for (const sent of messages) {
    const received: Message[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise<void>((resolve) => {
      // No answer is a difference like any other.
      timer = setTimeout(resolve, 30_000);
      wire.onMessage = (message) => {
        // The search for a repair publishes a revision again, whenever it ends.
        const isDiagnostics = message.method?.endsWith('Diagnostics');
        if (
          isDiagnostics &&
          (sent.id !== undefined ||
            JSON.stringify(message.params, revision) !==
              JSON.stringify((sent.params as { textDocument: unknown }).textDocument, revision))
        )
          return;
        received.push(message);
        if (isDiagnostics || !message.method) resolve();
      };
      wire.send(sent);
    });
    clearTimeout(timer);
    answers.push({ messages: received, time: performance.now() - since });
    since = performance.now();
  }
  return answers;
}

export function jar(...options: string[]): Engine {
  const child = spawn(
    'java',
    [...jvmFlags, ...options, '-jar', 'server/target/nerode.jar', 'lsp'],
    { stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const writer = new StreamMessageWriter(child.stdin);
  const wire: Wire = { send: (message) => writer.write(message) };
  new StreamMessageReader(child.stdout).listen((message) => wire.onMessage?.(message as Message));
  return { play: (messages) => play(wire, messages), stop: () => child.kill() };
}

export function script(): Engine {
  const wire: Wire = { send: (message) => thread.post(JSON.stringify(message)) };
  let started: () => void;
  let failed: (error: Error) => void;
  const ready = new Promise<void>((resolve) => (started = resolve));
  const failure = new Promise<never>((_, reject) => (failed = reject));
  const thread = spawnInNode(
    fs.readFileSync(`${WORKERS}/scriptWorker.js`, 'utf8'),
    (json) => (json === '' ? started() : wire.onMessage?.(JSON.parse(json) as Message)),
    (reason) => failed(new Error(reason)),
  );
  thread.post('');
  return {
    play: (messages) => Promise.race([ready.then(() => play(wire, messages)), failure]),
    stop: () => thread.stop(),
  };
}

/** Each play is a session of its own, whose first time includes the start. */
export async function wasm(browser: Browser): Promise<Engine> {
  const page = await browser.newPage();
  page.on('console', (message) => console.error(message.text()));
  const session = (messages: Message[]): string => `new Promise((resolve, reject) => {
    const bytes = Uint8Array.from(atob("${fs.readFileSync(`${WORKERS}/server.wasm`, 'base64')}"), (c) => c.charCodeAt(0));
    const since = performance.now();
    const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(fs.readFileSync(`${WORKERS}/wasmWorker.js`, 'utf8'))}])));
    const wire = { send: (message) => worker.postMessage(JSON.stringify(message)) };
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.onmessage = ({ data }) => data ? wire.onMessage(JSON.parse(data))
      : resolve((${play.toString()})(wire, ${JSON.stringify(messages)}, since).then(JSON.stringify));
    worker.postMessage(bytes);
  })`;
  return {
    play: async (messages) =>
      JSON.parse(await page.evaluate<string>(session(messages))) as Answer[],
    stop: () => page.close(),
  };
}
