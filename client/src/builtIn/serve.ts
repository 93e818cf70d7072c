// The inside of the worker. Its first message starts it, and it answers that with an empty one.
import type * as Server from 'teavm:script';

/** After this much work, messages that wait are taken in first: they may make the rest needless. */
const SLICE_MS = 10;

interface WorkerScope {
  postMessage(json: string): void;
  onmessage(event: { data: unknown }): void;
}

export function serve(load: (first: unknown) => Promise<typeof Server>): void {
  const scope = globalThis as unknown as WorkerScope;
  scope.onmessage = ({ data: first }) =>
    void load(first).then(
      (server) => listen(server, scope),
      // Only an error that is thrown reaches the worker's owner.
      (error: unknown) =>
        setTimeout(() => {
          throw error;
        }),
    );
}

function listen(server: typeof Server, scope: WorkerScope): void {
  let isScheduled = false;
  const flush = (): void => {
    for (let json = server.next(); json !== ''; json = server.next()) scope.postMessage(json);
  };
  const schedule = (): void => {
    if (!isScheduled) setTimeout(work);
    isScheduled = true;
  };
  const work = (): void => {
    const end = performance.now() + SLICE_MS;
    let hasMore: boolean;
    isScheduled = false;
    do {
      hasMore = server.work();
      flush();
    } while (hasMore && performance.now() < end);
    if (hasMore) schedule();
  };
  scope.onmessage = ({ data }) => {
    server.receive(data as string);
    flush();
    schedule();
  };
  scope.postMessage('');
}
