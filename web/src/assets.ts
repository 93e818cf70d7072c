// What the build has put into the page.
import type { ServerFile } from '../../client/src/builtIn/builtIn';
import { byId } from '../../client/src/view/dom';
import { fromBase64 } from '../../client/src/messages';

/** By file name. */
declare const EXAMPLES: Record<string, string>;

/** In Markdown. */
declare const NOTATION: string;

export const examples = EXAMPLES;
export const notation = NOTATION;

export function notices(): string {
  return byId('notices', HTMLScriptElement).text;
}

export function serverFile(file: ServerFile): Promise<Uint8Array> {
  const { text } = byId(file, HTMLScriptElement);
  return Promise.resolve(
    file.endsWith('.wasm') ? fromBase64(text) : new TextEncoder().encode(text),
  );
}
