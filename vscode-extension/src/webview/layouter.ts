import type { Layout, LayoutAnswer, Sketch } from './geometry';

/** Put in by the build. */
declare const LAYOUT_WORKER_SOURCE: string;

const TIME_LIMIT_SECONDS = 15;

/** Runs Graphviz off the page's thread, one sketch at a time, and remembers the last answer. */
export class Layouter {
  private readonly source = URL.createObjectURL(
    new Blob([LAYOUT_WORKER_SOURCE], { type: 'text/javascript' }),
  );
  private worker = new Worker(this.source);
  private last: { key: string; layout: Promise<Layout> } | undefined;

  /** Must not be called again until its promise has settled. */
  layOut(sketch: Sketch): Promise<Layout> {
    const key = JSON.stringify(sketch);
    if (this.last?.key !== key) this.last = { key, layout: this.ask(sketch) };
    return this.last.layout;
  }

  private async ask(sketch: Sketch): Promise<Layout> {
    let timer: number | undefined;
    const answer = await new Promise<LayoutAnswer>((resolve) => {
      timer = window.setTimeout(
        () => resolve({ error: `it took more than ${TIME_LIMIT_SECONDS} seconds` }),
        TIME_LIMIT_SECONDS * 1000,
      );
      this.worker.onmessage = ({ data }: MessageEvent<LayoutAnswer>) => resolve(data);
      this.worker.onerror = ({ message }) => resolve({ error: message });
      this.worker.postMessage(sketch);
    });
    clearTimeout(timer);
    if ('layout' in answer) return answer.layout;
    // Graphviz is either still busy or in an unknown state.
    this.worker.terminate();
    this.worker = new Worker(this.source);
    throw new Error(`The diagram could not be laid out: ${answer.error}.`);
  }
}
