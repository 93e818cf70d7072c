// What the build has put into the page.
import type { ServerFile } from '../../client/src/builtIn/builtIn';
import { byId } from '../../client/src/view/dom';
import { fromBase64 } from '../../client/src/messages';

/** By file name. */
declare const EXAMPLES: Record<string, string>;

/** In Markdown. */
declare const NOTATION: string;

/** An assignment. */
declare const EXAMPLE_SHEET: string;

/** Taken before anything has changed it. */
const ORIGINAL = document.documentElement.cloneNode(true) as HTMLElement;

export const examples = EXAMPLES;
export const exampleSheet = EXAMPLE_SHEET;
export const notation = NOTATION;

/** The page's own HTML, which it may not fetch. */
export function pageAsLoaded(): string {
  // eslint-disable-next-line no-restricted-properties -- It is only read, and has no text of the user.
  return `<!doctype html>\n${ORIGINAL.outerHTML}`;
}

export function notices(): string {
  return byId('notices', HTMLScriptElement).text;
}

export function serverFile(file: ServerFile): Promise<Uint8Array> {
  const { text } = byId(file, HTMLScriptElement);
  return Promise.resolve(
    file.endsWith('.wasm') ? fromBase64(text) : new TextEncoder().encode(text),
  );
}
