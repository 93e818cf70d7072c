import type { Spawn } from './builtIn';

interface BrowserWorker {
  onmessage: (event: { data: string }) => void;
  onerror: (event: { message?: string; preventDefault(): void }) => void;
  postMessage(message: unknown): void;
  terminate(): void;
}

/** The extension is compiled without a browser's types. */
declare const Worker: new (url: string) => BrowserWorker;

/** From a blob, as neither a page on disk nor VS Code's web host may load a worker by its address. */
export const spawnInBrowser: Spawn = (source, onMessage, onError) => {
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onError(event.message ?? 'The worker could not start.');
  };
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
};
