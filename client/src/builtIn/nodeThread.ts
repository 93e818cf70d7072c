import { Worker } from 'node:worker_threads';
import { messageOf } from '../messages';
import type { Spawn } from './builtIn';

/** Gives Node's worker the two names that a browser's has. */
const AS_IN_A_BROWSER = `{
  const { parentPort } = require('node:worker_threads');
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  parentPort.on('message', (data) => globalThis.onmessage({ data }));
}`;

export const spawnInNode: Spawn = (source, onMessage, onError) => {
  const worker = new Worker(AS_IN_A_BROWSER + source, { eval: true });
  worker.on('message', onMessage).on('error', (error) => onError(messageOf(error)));
  return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() };
};
