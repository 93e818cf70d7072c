// Starts the server that needs no Java, in a worker: as WebAssembly, or where that fails as JavaScript.
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  type Message,
  type MessageReader,
  type MessageWriter,
} from 'vscode-languageserver-protocol';

export type ServerFile = 'server.wasm' | 'wasmWorker.js' | 'scriptWorker.js';

export interface Thread {
  post(message: unknown): void;
  stop(): void;
}

/** Starts a worker from its source. */
export type Spawn = (
  source: string,
  onMessage: (json: string) => void,
  onError: (reason: string) => void,
) => Thread;

/** A server that runs, of either kind. */
export interface Connection {
  reader: MessageReader;
  writer: MessageWriter;
  /** Resolves when the server has ended, with what it last said or how it ended. */
  ended: Promise<string>;
  /** Whether it ends by itself when it is asked to. */
  exits: boolean;
  kill(): void;
}

export async function startBuiltIn(
  read: (file: ServerFile) => Promise<Uint8Array>,
  spawn: Spawn,
): Promise<Connection & { engine: 'WebAssembly' | 'JavaScript' }> {
  const source = async (file: ServerFile): Promise<string> =>
    new TextDecoder().decode(await read(file));
  try {
    return {
      ...(await start(spawn, await source('wasmWorker.js'), await read('server.wasm'))),
      engine: 'WebAssembly',
    };
  } catch {
    return { ...(await start(spawn, await source('scriptWorker.js'), '')), engine: 'JavaScript' };
  }
}

function start(spawn: Spawn, source: string, first: unknown): Promise<Connection> {
  return new Promise((started, failed) => {
    const reader = new Reader();
    let end: (reason: string) => void;
    const ended = new Promise<string>((resolve) => (end = resolve));
    const stop = (reason: string): void => {
      thread.stop();
      reader.close();
      end(reason);
      failed(new Error(reason));
    };
    const kill = (): void => stop('It was stopped.');
    const thread = spawn(
      source,
      (json) =>
        json === ''
          ? started({ reader, writer: new Writer(thread), ended, exits: false, kill })
          : reader.deliver?.(JSON.parse(json) as Message),
      stop,
    );
    thread.post(first);
  });
}

class Reader extends AbstractMessageReader {
  deliver: DataCallback | undefined;

  listen(callback: DataCallback): Disposable {
    this.deliver = callback;
    return { dispose: () => (this.deliver = undefined) };
  }

  close(): void {
    this.fireClose();
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly thread: Thread) {
    super();
  }

  write(message: Message): Promise<void> {
    this.thread.post(JSON.stringify(message));
    return Promise.resolve();
  }

  end(): void {
    this.dispose();
  }
}
